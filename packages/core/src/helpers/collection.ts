import { entriesOf } from "../engine/list-entries.js";
import { refuse } from "../errors.js";
import { scopeOf } from "../scope-of.js";
import { whenAll } from "../thenable.js";
import { getFrom, getSyncFrom } from "../wire/context.js";
import { entryWireOf } from "../wire/entry.js";
import { peek, type Reader } from "../wire/recipe.js";
import type { AnyApp, ResolutionContext, TypeSymbol, TypeWire, WireImport } from "../wire/types.js";

/** A list that plug-ins add to. Importing it, or looking it up, gives their instances. */
export interface WireCollection<T> extends WireImport<T[]> {
  readonly type: TypeSymbol<T[]>;
  /** Something to apply, which imports the wire and enters it into the collection. */
  add<M extends T>(wire: TypeWire<M>): TypeWire<M>;
  /** Looks the members' instances up. */
  getInstance(context: ResolutionContext | AnyApp): Promise<T[]>;
  /** Looks the members' instances up; throws `AsyncOnlyBinding` if one is pending. */
  getInstanceSync(context: ResolutionContext | AnyApp): T[];
}

/** A collection: `[]` until members are applied, then in that order, a parent's before a scope's. */
export function collectionOf<T>(name: string): WireCollection<T> {
  if (!name || typeof name !== "string") refuse("collectionOf", "give the collection a name.");
  const symbol = Symbol(name);
  const read: Reader["read"] = (context) =>
    whenAll(
      entriesOf(scopeOf(context, name), symbol).map(({ wire }) => peek(context, wire.type)),
      (values) => values,
    );
  const type = Object.freeze({ symbol, read });
  const collection: Reader & Omit<WireCollection<T>, "~import"> = {
    kind: "collection",
    type,
    read,
    add: (wire) => entryWireOf(symbol, wire),
    getInstance: (context) => getFrom(context as ResolutionContext, type) as Promise<T[]>,
    getInstanceSync: (context) => getSyncFrom(context as ResolutionContext, type) as T[],
  };
  return Object.freeze(collection) as unknown as WireCollection<T>;
}
