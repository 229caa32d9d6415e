import { refuse } from "../errors.js";
import type { NativeLookup, PlainKey, PortedKey, Provide } from "../host/port.js";
import { awaited, isPending, promiseOf, whenAll } from "../thenable.js";
import { entryWireOf } from "../wire/entry.js";
import { externalWireOf } from "../wire/external.js";
import type { NativeKey, TypeWire } from "../wire/types.js";
import { qualifiedKeyOf } from "./keys.js";

/** How a container keeps several bindings under one key. */
export interface MultiPort<C, K = PlainKey> {
  /** Registers beside the key's other bindings. Returns what removes this one alone. */
  add(container: C, key: K, provide: Provide<C>): () => void;
  /** Every binding's value, `[]` for none. `id` is the list's key, which says if it is `chained`. */
  getAll(container: C, key: K, id: unknown, lookup: NativeLookup): unknown;
  /** Whether an element must not be checked for a `then`, as a lazy proxy must not. */
  isPlain?(container: C, value: unknown): boolean;
  /** More members for the keys that read a list and add to it. */
  describe?(key: K, options: { chained: boolean; required?: boolean }): Partial<PortedKey<C>>;
}

/** The functions that read and add to the multi-bindings of one kind of container. */
export function multiBindingsOf<C, K extends NativeKey = PlainKey>(
  kind: string,
  port: MultiPort<C, K>,
): {
  allOf<T>(key: K, options?: { chained?: boolean; required?: boolean }): TypeWire<T[]>;
  contribute<T>(key: K, wire: TypeWire<T>): TypeWire<T>;
} {
  const listOf = <T>(key: K, chained: boolean, required = false): PortedKey<C, T> =>
    qualifiedKeyOf(key, ["allOf", kind, chained, required], (label) => ({
      ...(port.describe?.(key, { chained, required }) as object),
      kind,
      name: `allOf(${label}${chained ? ", chained" : ""})`,
      chained,
      entries: chained || required ? listOf(key, false) : undefined,
      isList: true,
      has: () => true,
      get(container, id, lookup) {
        const all = port.getAll(container, key, id, lookup);
        const asElement = (value: unknown): unknown =>
          lookup.asIs || port.isPlain?.(container, value) ? value : awaited(value);
        const values = Array.isArray(all) ? whenAll(all.map(asElement), (each) => each) : all;
        return isPending(values) ? promiseOf(values) : values;
      },
      register: () => refuse(`allOf(${label})`, "it only reads. Add to it with contribute()."),
    }));

  return {
    allOf: (key, options) => externalWireOf(listOf(key, !!options?.chained, !!options?.required)),
    contribute(key, wire) {
      const list = listOf(key, false);
      const entry: PortedKey<C> = {
        ...port.describe?.(key, { chained: false }),
        kind,
        name: list.name,
        register: (container, _entry, provide) => port.add(container, key, provide),
      };
      return entryWireOf(list, wire, entry);
    },
  };
}
