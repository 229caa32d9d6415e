export { adapterOf, ContainerAdapter } from "./host/adapter.js";
export { expectSilentChanges, nativeChanged } from "./host/changes.js";
export { closeInPlace, closeWires, holdsWires, inTurn, openWiresOf } from "./host/closing.js";
export type { WireParameterDecorator, WirePropertyDecorator } from "./host/decorator.js";
export { containerWireOf, injectionKeyOf, nativeScopeOf, qualifiedKeyOf } from "./host/keys.js";
export { afterCall, wrapMethod } from "./host/methods.js";
export { loadWires } from "./host/module.js";
export { multiBindingsOf } from "./host/multi.js";
export { cycleThrough } from "./host/native-cycle.js";
export { contextOf, placeWire } from "./host/placed.js";
export type {
  ContainerPort,
  KeyPort,
  LookupOrigin,
  NativeLookup,
  PlainKey,
  PortedKey,
  Provide,
  Registration,
} from "./host/port.js";
export { requireMembers } from "./host/private-members.js";
export { builtInstanceOf } from "./host/provider.js";
export { checkpointOf, dropInstances, forgetInstances } from "./host/rewind.js";
export { sourceOf, type WireSource } from "./host/source.js";
export { type UnfoldedWire, unfold } from "./host/unfold.js";
export { compareWiring } from "./integration/compare.js";
export { containerOf, isScope } from "./integration/containers.js";
export { type HoldOptions, lifeOf, type ScopeLife } from "./integration/life.js";
export { isolateSingletons, stopWires } from "./integration/lifecycle.js";
export { type PlannedWire, planOf } from "./integration/plan.js";
export { onWiringChange, type TrackedLookup, trackLookup } from "./integration/tracking.js";
export { labelOf } from "./wire/recipe.js";
