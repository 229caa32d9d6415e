import type { NativeKey, TypeWire } from "@anywire/core";
import { multiBindingsOf, type PlainKey } from "@anywire/core/adapter";
import type { AnyContainer } from "./majors.js";
import { majorOf, port } from "./port.js";

const multi = /* @__PURE__ */ multiBindingsOf<AnyContainer>("inversify", {
  add: (container, key, provide) => majorOf(container).add(container, key, provide),
  getAll: (container, key, id, lookup) =>
    container.createChild && !port.has(container, key)
      ? []
      : majorOf(container).get(container, id, { serviceIdentifier: key, isMultiple: true }, lookup),
});

/** A wire for what `@multiInject(key)` injects; `[]` when nothing is bound. */
export function allOf<T>(key: PlainKey & NativeKey<T>): TypeWire<T[]> {
  return multi.allOf(key);
}

/** Something to apply, which adds a wire to the bindings of `key` and leaves the others in place. */
export function contribute<T>(key: PlainKey, wire: TypeWire<T>): TypeWire<T> {
  return multi.contribute(key, wire);
}
