export { wirePlugin } from "./plugin.js";
export { provideWires } from "./provide-wires.js";
export { useContainer, useTypeWire } from "./use.js";
export { useTypeWireRef, type WireRef } from "./use-ref.js";
