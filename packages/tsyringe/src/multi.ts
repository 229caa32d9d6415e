import type { NativeKey, TypeWire } from "@anywire/core";
import { multiBindingsOf, type PlainKey } from "@anywire/core/adapter";
import type { DependencyContainer, InjectionToken } from "tsyringe";
import { isDelayed } from "./construct.js";
import {
  internalsOf,
  lineOf,
  newResolution,
  type Registration,
  registrationsOf,
} from "./internals.js";
import { newestOf, registerAfter } from "./registry.js";

const multi = /* @__PURE__ */ multiBindingsOf<DependencyContainer>("tsyringe", {
  add: (container, key, provide) =>
    registerAfter(registrationsOf(container, key), container, key, provide),
  getAll(container, key, list) {
    if ((list as { chained?: boolean }).chained) return resolveChained(container, key);
    return newestOf(container, key) ? container.resolveAll(key as InjectionToken) : [];
  },
  isPlain: isDelayed,
});

function resolveChained(container: DependencyContainer, key: PlainKey): unknown[] {
  const registrations = lineOf(container).flatMap((each) => registrationsOf(each, key));
  const resolution = newResolution();
  // A child starts with copies of its parent's list if an entry is `ContainerScoped`.
  const isInherited = (registration: Registration, at: number): boolean =>
    registrations
      .slice(0, at)
      .some(
        ({ options, provider }) =>
          provider === registration.provider && options === registration.options,
      );
  return registrations
    .filter((registration, at) => !isInherited(registration, at))
    .map((registration) => internalsOf(container).resolveRegistration(registration, resolution));
}

/**
 * A wire for what `@injectAll(key)` injects; `[]` when nothing is registered. With `chained`, a
 * container's registrations are followed by its ancestors'.
 */
export function allOf<T>(
  key: PlainKey & NativeKey<T>,
  options?: { chained?: boolean },
): TypeWire<T[]> {
  return multi.allOf(key, options);
}

/** Something to apply, which adds a wire to the registrations of `key` and leaves the others. */
export function contribute<T>(key: PlainKey, wire: TypeWire<T>): TypeWire<T> {
  return multi.contribute(key, wire);
}
