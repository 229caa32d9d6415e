export { ResolutionContextProvider, useContainer } from "./provider.js";
export { useTypeWire } from "./use-type-wire.js";
export { WireScope } from "./wire-scope.js";
