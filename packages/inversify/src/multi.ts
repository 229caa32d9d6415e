import type { NativeKey, TypeWire } from "@anywire/core";
import { multiBindingsOf } from "@anywire/core/adapter";
import { KIND } from "./blueprint.js";
import { markedWiresUnder } from "./lookups.js";
import { viewOf } from "./port.js";
import { checkedFor, queryOf } from "./query.js";
import { whenSettled } from "./thenable.js";

const multi = /* @__PURE__ */ multiBindingsOf<object, NativeKey>(KIND, {
  add: (container, key, provide) => viewOf(container).add(queryOf(key), provide, "transient"),
  getAll: (container, _key, list, lookup) =>
    whenSettled(viewOf(container).resolve(list as NativeKey, lookup), (all) =>
      checkedFor(queryOf(list as NativeKey), all),
    ),
  describe: (key, options) => {
    const query = { ...queryOf(key), isMultiple: true, ...options };
    return {
      query,
      within: query.serviceIdentifier,
      placedWires: (container) => markedWiresUnder(viewOf(container), query),
    };
  },
});

/**
 * A wire for what `@multiInject(key)` injects. When nothing is bound it gives `[]` or, with
 * `required`, fails. With `chained`, a container's bindings are followed by its ancestors'.
 */
export function allOf<T>(
  key: NativeKey<T>,
  options?: { chained?: boolean; required?: boolean },
): TypeWire<T[]> {
  return multi.allOf(key, options);
}

/** Something to apply, which adds a wire to the bindings of `key` and leaves the others in place. */
export function contribute<T>(key: NativeKey, wire: TypeWire<T>): TypeWire<T> {
  return multi.contribute(key, wire);
}
