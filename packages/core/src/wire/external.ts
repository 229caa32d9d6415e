import { refuse } from "../errors.js";
import { labelOf } from "./recipe.js";
import type { NativeKey, TypeWire } from "./types.js";
import { checkedKey, Wire } from "./wire.js";

export class ExternalWire extends Wire {
  override exposedAs(): never {
    refuse(
      labelOf(this.type.symbol),
      "an external wire binds nothing to expose. Expose a wire that imports it.",
    );
  }
}

const byName = new Map<NativeKey, Wire>();
const byObject = new WeakMap<object, Wire>();

/** Stands for what the application has bound under a native key. */
export function externalWireOf<T>(key: NativeKey<T>): TypeWire<T> {
  checkedKey("externalWireOf", key);
  const known = (Object(key) === key ? byObject : byName) as Map<NativeKey, Wire>;
  if (!known.has(key)) {
    const label = labelOf(key);
    const type = { symbol: typeof key === "symbol" ? key : Symbol(label), key };
    const create = (): never =>
      refuse(label, "an external wire has no original creator. Wrap it in a wire that imports it.");
    const recipe = { create, needs: [], external: true };
    known.set(key, new ExternalWire(Object.freeze(type), undefined, recipe, [key]));
  }
  return known.get(key) as TypeWire<unknown> as TypeWire<T>;
}
