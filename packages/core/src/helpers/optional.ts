import type { Scope } from "../engine/model.js";
import { hasKey, isBound } from "../engine/scope.js";
import { scopeOf } from "../scope-of.js";
import { peek, type Reader, type WireData } from "../wire/recipe.js";
import type { AnyTypeSymbol, TypeWire, WireImport } from "../wire/types.js";
import { wireDataOf } from "../wire/wire-data.js";

/** An import that binds nothing and gives `undefined` while the wire is unbound. */
export function optional<T>(wire: TypeWire<T>): WireImport<T | undefined> {
  const data = wireDataOf(wire, "optional");
  const reader: Reader = {
    kind: "optional",
    type: data.type,
    read(context) {
      const type = boundTypeOf(scopeOf(context, "optional"), data);
      return type && peek(context, type);
    },
  };
  return Object.freeze(reader) as unknown as WireImport<T | undefined>;
}

/** Like any import, an optional one stands for a binding that has one of its keys. */
function boundTypeOf(scope: Scope, { type, keys }: WireData): AnyTypeSymbol | undefined {
  if (isBound(scope, type)) return type;
  const key = keys.find((each) => hasKey(scope, each));
  return key ? ({ symbol: type.symbol, key } as AnyTypeSymbol) : undefined;
}
