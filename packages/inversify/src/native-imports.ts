import { externalWireOf, type NativeKey, type TypeWire, typeWireOf } from "@anywire/core";
import { labelOf, type NativeLookup, type PortedKey } from "@anywire/core/adapter";
import { CONTAINER, CONTEXT, KIND, noteAlias, refuse } from "./blueprint.js";
import { viewOf } from "./port.js";
import { containerOf } from "./view.js";

function readOnlyKey(
  name: string,
  read: (asked: object, lookup: NativeLookup) => unknown,
): PortedKey<object> {
  return {
    kind: KIND,
    name,
    has: () => true,
    get: (asked, _key, lookup) => read(asked, lookup),
    register: () => refuse(name, "it only reads. Inversify supplies it."),
  };
}

const contextKey = /* @__PURE__ */ readOnlyKey(CONTEXT, (asked, lookup) =>
  viewOf(asked).contextFor(lookup),
);
const containerKey = /* @__PURE__ */ readOnlyKey(CONTAINER, (asked) => containerOf(viewOf(asked)));

/** A wire for the context that Inversify gives to `toDynamicValue` and `toFactory`. */
export function nativeContext<C = unknown>(): TypeWire<C> {
  return externalWireOf(contextKey) as TypeWire<C>;
}

/** A wire for the `Container` that was asked. On 7 and 8, that container needs an adapter. */
export function nativeContainer<C = unknown>(): TypeWire<C> {
  return externalWireOf(containerKey) as TypeWire<C>;
}

/** A wire that gives whatever `key` gives, as `toService(key)` does. */
export function aliasOf<T>(key: NativeKey<T>): TypeWire<T> {
  const target = externalWireOf(key);
  const alias = typeWireOf({
    token: `alias of ${labelOf(key)}`,
    scope: "transient",
    imports: [target],
    createWith: ([value]) => value,
  });
  if (typeof key !== "object") noteAlias(alias, key);
  return alias;
}
