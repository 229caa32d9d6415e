import { refuse } from "../errors.js";
import type { Reader, WireData } from "../wire/recipe.js";
import type { TypeWire, WireImport } from "../wire/types.js";
import { wireDataOf } from "../wire/wire-data.js";

/** A wire's instance, on demand, from the scope that built the importer. */
export interface Lazy<T> {
  get(): Promise<T>;
  getSync(): T;
}

/** An import that defers creation. It breaks a cycle, and with a transient wire is a factory. */
export function lazy<T>(wire: () => TypeWire<T>): WireImport<Lazy<T>> {
  if (typeof wire !== "function") refuse("lazy", "pass a function that returns the wire.");
  let known: WireData | undefined;
  const target = (): WireData => {
    known ??= wireDataOf(wire(), "lazy");
    return known;
  };
  const reader: Reader = {
    kind: "lazy",
    get type() {
      return target().type;
    },
    binds: target,
    read: (context): Lazy<unknown> => ({
      get: () => context.get(target().type),
      getSync: () => context.getSync(target().type),
    }),
  };
  return Object.freeze(reader) as unknown as WireImport<Lazy<T>>;
}
