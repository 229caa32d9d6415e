export { ResolutionContextProvider, useContainer } from "./provider.js";
export { useTypeWire, useTypeWires } from "./use-type-wire.js";
export { WireScope } from "./wire-scope.js";
