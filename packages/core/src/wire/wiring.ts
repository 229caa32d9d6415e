import { refuse } from "../errors.js";
import { idOf, type WireData } from "./recipe.js";
import type { AnyTypeWireGroup, NativeKey, Wiring } from "./types.js";
import { Wire } from "./wire.js";

/** The wires in some wiring, one per type: a later one takes an earlier one's place and keys. */
export function wiresOf(wiring: Wiring, nextArgument?: unknown): readonly WireData[] {
  if (typeof nextArgument === "object")
    refuse(typeof wiring, "expected a wire or a group, or one array.");
  if ((wiring as Partial<WireData>)?.recipe) return [wiring as unknown as WireData];
  // A group's wires have been through here.
  if ((wiring as AnyTypeWireGroup)?.wires) return (wiring as AnyTypeWireGroup).wires as never;
  if (Array.isArray(wiring) && wiring.length === 1) return wiresOf(wiring[0]);
  const byId = new Map<NativeKey, WireData>();
  const add = (item: unknown): void => {
    const list = (item as { wires?: unknown })?.wires ?? item;
    if (Array.isArray(list)) {
      for (const member of list) add(member);
      return;
    }
    const wire = item as WireData;
    if (!wire?.recipe) refuse(typeof item, "expected a wire or a group, or one array.");
    const earlier = byId.get(idOf(wire.type));
    // An external wire binds nothing, so it must not push out the wire that supplies it.
    if (earlier && wire.recipe.external) return;
    byId.set(
      idOf(wire.type),
      earlier?.keys.some((key) => !wire.keys.includes(key))
        ? new Wire(wire.type, wire.scope, wire.recipe, [
            ...new Set([...earlier.keys, ...wire.keys]),
          ])
        : wire,
    );
  };
  add(wiring);
  return [...byId.values()];
}
