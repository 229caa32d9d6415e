import { refuse } from "../errors.js";
import { awaited, isPending, promiseOf, whenAll } from "../thenable.js";
import { entryWireOf } from "../wire/entry.js";
import { externalWireOf } from "../wire/external.js";
import type { TypeWire } from "../wire/types.js";
import { qualifiedKeyOf } from "./keys.js";
import type { NativeLookup, PlainKey, PortedKey, Provide } from "./port.js";

/** How a container keeps several bindings under one key. */
export interface MultiPort<C> {
  /** Registers beside the key's other bindings. Returns what removes this one alone. */
  add(container: C, key: PlainKey, provide: Provide<C>): () => void;
  /** Every binding's value, `[]` for none. `id` is the same object each time for one key. */
  getAll(container: C, key: PlainKey, id: unknown, lookup: NativeLookup): unknown;
}

/** The functions that read and add to the multi-bindings of one kind of container. */
export function multiBindingsOf<C>(
  kind: string,
  port: MultiPort<C>,
): {
  allOf<T>(key: PlainKey): TypeWire<T[]>;
  contribute<T>(key: PlainKey, wire: TypeWire<T>): TypeWire<T>;
} {
  const listOf = <T>(key: PlainKey): PortedKey<C, T> =>
    qualifiedKeyOf(key, ["allOf", kind], (label) => ({
      kind,
      name: `allOf(${label})`,
      isList: true,
      has: () => true,
      get(container, id, lookup) {
        const all = port.getAll(container, key, id, lookup);
        const values = Array.isArray(all) ? whenAll(all.map(awaited), (each) => each) : all;
        return isPending(values) ? promiseOf(values) : values;
      },
      register: () => refuse(`allOf(${label})`, "it only reads. Add to it with contribute()."),
    }));

  return {
    allOf: (key) => externalWireOf(listOf(key)),
    contribute(key, wire) {
      const list = listOf(key);
      const entry: PortedKey<C> = {
        kind,
        name: list.name,
        register: (container, _entry, provide) => port.add(container, key, provide),
      };
      return entryWireOf(list, wire, entry);
    },
  };
}
