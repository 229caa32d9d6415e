// With this, the build puts all that the main entry needs into one file, which loads sooner.

export { appOver, isApp, wiringOfValues } from "./app/application.js";
export { containerOf, isScope } from "./app/container-of.js";
export { adapterOf, ContainerAdapter } from "./host/adapter.js";
export { expectSilentChanges, nativeChanged } from "./host/changes.js";
export { cycleThrough } from "./host/native-cycle.js";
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
export { builtInstanceOf } from "./host/provider.js";
export {} from "./index.js";
export { closeInPlace, closeWires, holdsWires, inTurn, openWiresOf } from "./port-kit/closing.js";
export type { WireParameterDecorator, WirePropertyDecorator } from "./port-kit/decorator.js";
export { containerWireOf, injectionKeyOf, nativeScopeOf, qualifiedKeyOf } from "./port-kit/keys.js";
export { afterCall, wrapMethod } from "./port-kit/methods.js";
export { loadWires } from "./port-kit/module.js";
export { multiBindingsOf } from "./port-kit/multi.js";
export { contextOf, placeWire } from "./port-kit/placed-wire.js";
export { requireMembers } from "./port-kit/private-members.js";
export { checkpointOf, dropInstances, forgetInstances } from "./port-kit/rewind.js";
export { sourceOf, type WireSource } from "./port-kit/source.js";
export { type UnfoldedWire, unfold } from "./port-kit/unfold.js";
export { type PlannedWire, planOf } from "./survey/plan.js";
export { compareWiring } from "./ui/compare.js";
export { onWiringChange, type TrackedLookup, trackLookup } from "./ui/tracking.js";
export { labelOf } from "./wire/recipe.js";
export { isolateSingletons } from "./work/isolate-singletons.js";
export { type HoldOptions, lifeOf, type ScopeLife } from "./work/life.js";
export { stopWires } from "./work/stop-wires.js";
