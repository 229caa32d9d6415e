import { hasKey, isBound } from "../engine/scope.js";
import { scopeOf } from "../scope-of.js";
import { idOf, type OwnContext, peek, type Reader, type TypeData } from "../wire/recipe.js";
import type { NativeKey, TypeWire, WireImport } from "../wire/types.js";
import { wireDataOf } from "../wire/wire-data.js";

/** An import that binds nothing and gives `undefined` while the wire is unbound. */
export function optional<T>(wire: TypeWire<T>): WireImport<T | undefined> {
  const data = wireDataOf(wire, "optional");
  const { type, keys, recipe } = data;
  const reader: Reader = {
    kind: "optional",
    type,
    wire: data,
    read(context) {
      if (has(context, idOf(type), true)) return peek(context, type);
      // Like any import, an optional one stands for a binding that has one of its keys.
      const key = keys.find((each) => has(context, each));
      return key && peek(context, { symbol: type.symbol, key, asIs: recipe.asIs } as TypeData);
    },
  };
  return Object.freeze(reader) as never;
}

/** The context is a container when a wire's `creator` is called by hand. */
function has(context: object & Partial<OwnContext>, key: NativeKey, asId?: boolean): boolean {
  if (context.has) return context.has(key, asId);
  return (asId ? isBound : hasKey)(scopeOf(context, "optional"), key);
}
