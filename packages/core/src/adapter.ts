export { ContainerAdapter } from "./host/adapter.js";
export type { WireParameterDecorator, WirePropertyDecorator } from "./host/decorator.js";
export { injectionKeyOf, nativeScopeOf, qualifiedKeyOf } from "./host/keys.js";
export { loadWires } from "./host/module.js";
export { multiBindingsOf } from "./host/multi.js";
export { cycleThrough } from "./host/native-cycle.js";
export type { ContainerPort, NativeLookup, PlainKey, PortedKey, Provide } from "./host/port.js";
export { afterCall, checkpointOf, dropInstances } from "./host/rewind.js";
export { onWiringChange, type TrackedLookup, trackLookup } from "./integration/tracking.js";
