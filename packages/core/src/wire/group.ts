import { bindIn, getFrom, getSyncFrom } from "./context.js";
import type {
  AnyTypeWire,
  AnyTypeWireGroup,
  BindingContext,
  InferWireType,
  ResolutionContext,
  TypeWire,
  TypeWireGroup,
  Wiring,
} from "./types.js";
import { wiresOf } from "./wiring.js";

/** Groups wires. A later wire of the same type takes the earlier one's place. */
export function typeWireGroupOf<W extends AnyTypeWire>(
  wires: readonly W[],
): TypeWireGroup<InferWireType<W>>;
/** Groups wires whose values are all a `T`. */
export function typeWireGroupOf<T>(wires: readonly TypeWire<T>[]): TypeWireGroup<T>;
export function typeWireGroupOf(wiring: Wiring, more?: unknown): AnyTypeWireGroup {
  const wires = Object.freeze(wiresOf(wiring, more)) as unknown as readonly AnyTypeWire[];
  const group: AnyTypeWireGroup = {
    wires,
    apply: (context: BindingContext) => bindIn(context, group),
    withExtraWires: (extra) => typeWireGroupOf([group, ...extra] as never),
    getAllInstances: (context: ResolutionContext) =>
      Promise.all(wires.map((wire) => getFrom(context, wire.type))),
    getAllInstancesSync: (context: ResolutionContext) =>
      wires.map((wire) => getSyncFrom(context, wire.type)),
  };
  return Object.freeze(group);
}

/** One group of the wires of several, later groups overriding earlier ones. */
export function combineWireGroups<G extends AnyTypeWireGroup>(
  groups: readonly G[],
): TypeWireGroup<InferWireType<G["wires"][number]>>;
/** Combines groups whose values are all a `T`. */
export function combineWireGroups<T>(groups: readonly TypeWireGroup<T>[]): TypeWireGroup<T>;
export function combineWireGroups(groups: Wiring, more?: unknown): AnyTypeWireGroup {
  return typeWireGroupOf(wiresOf(groups, more) as never);
}
