import { labelOf } from "./recipe.js";
import type { AnyTypeSymbol, NativeKey, TypeWire } from "./types.js";
import { Wire } from "./wire.js";
import { wireDataOf } from "./wire-data.js";

interface Place {
  readonly type: AnyTypeSymbol;
  readonly keys: readonly NativeKey[];
  readonly entries: WeakMap<object, Wire>;
}

const places = new WeakMap<AnyTypeSymbol, Map<NativeKey, Place>>();

/**
 * A wire that enters `wire` into a list, registered under `key` if one is given. It imports `wire`
 * by type, so replacing that wire keeps the entry, and entering it twice gives one entry.
 */
export function entryWireOf<T>(list: NativeKey, wire: TypeWire<T>, key?: NativeKey): TypeWire<T> {
  const member = wireDataOf(wire, labelOf(list));
  const byList = places.get(wire.type) ?? new Map<NativeKey, Place>();
  const place = byList.get(list) ?? {
    type: Object.freeze({ symbol: Symbol(labelOf(list)) }),
    keys: key ? [key] : [],
    entries: new WeakMap(),
  };
  const create = (values: unknown): unknown => (values as unknown[])[0];
  const recipe = { create, takesImports: true, needs: [member], entryOf: list, asIs: true };
  const entry = place.entries.get(wire) ?? new Wire(place.type, "transient", recipe, place.keys);
  places.set(wire.type, byList.set(list, place));
  place.entries.set(wire, entry);
  return entry as TypeWire<unknown> as TypeWire<T>;
}
