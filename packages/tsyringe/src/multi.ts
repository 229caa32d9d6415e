import type { NativeKey, TypeWire } from "@anywire/core";
import { multiBindingsOf, type PlainKey } from "@anywire/core/adapter";
import type { DependencyContainer, InjectionToken } from "tsyringe";
import { registrationsOf } from "./internals.js";
import { port } from "./port.js";
import { registerAfter } from "./registry.js";

const multi = /* @__PURE__ */ multiBindingsOf<DependencyContainer>("tsyringe", {
  add: (container, key, provide) =>
    registerAfter(registrationsOf(container, key), container, key, provide),
  getAll: (container, key) =>
    port.has(container, key) ? container.resolveAll(key as InjectionToken) : [],
});

/** A wire for what `@injectAll(key)` injects; `[]` when nothing is registered. */
export function allOf<T>(key: PlainKey & NativeKey<T>): TypeWire<T[]> {
  return multi.allOf(key);
}

/** Something to apply, which adds a wire to the registrations of `key` and leaves the others. */
export function contribute<T>(key: PlainKey, wire: TypeWire<T>): TypeWire<T> {
  return multi.contribute(key, wire);
}
