import { entriesOf } from "../diagnostics/entries.js";
import { refuse } from "../errors.js";
import { scopeOf } from "../scope-of.js";
import { whenAll } from "../thenable.js";
import { entryWireOf } from "../wire/entry.js";
import { peek, type Reader } from "../wire/recipe.js";
import { typeSymbolOf } from "../wire/type-symbol.js";
import type { TypeWire, WireImport } from "../wire/types.js";

/** A list that plug-ins add to. Importing it gives their instances. */
export interface WireCollection<T> extends WireImport<T[]> {
  /** Something to apply, which imports the wire and enters it into the collection. */
  add<M extends T>(wire: TypeWire<M>): TypeWire<M>;
}

/** A collection: `[]` until members are applied, then in that order, a parent's before a scope's. */
export function collectionOf<T>(name: string): WireCollection<T> {
  if (!name || typeof name !== "string") refuse("collectionOf", "give the collection a name.");
  const type = typeSymbolOf(name);
  const collection: Reader & Pick<WireCollection<T>, "add"> = {
    kind: "collection",
    type,
    add: (wire) => entryWireOf(type.symbol, wire),
    read: (context) =>
      whenAll(
        entriesOf(scopeOf(context, name), type.symbol).map(({ wire }) => peek(context, wire.type)),
        (values) => values,
      ),
  };
  return Object.freeze(collection) as unknown as WireCollection<T>;
}
