import { nativeChanged, type PlainKey, type Provide, wrapMethod } from "@anywire/core/adapter";
import type { DependencyContainer } from "tsyringe";
import { PROVIDE, type WireClass } from "./construct.js";
import {
  internalsOf,
  LIFECYCLES,
  type Registration,
  type Registry,
  registrationsOf,
} from "./internals.js";

const END: unique symbol = Symbol();
const TRANSIENT = { lifecycle: LIFECYCLES.transient };

/** A wire's registration, which is also its own provider and class, to keep registering cheap. */
class WireRegistration implements Registration, WireClass {
  readonly provider = this;
  readonly useClass = this;
  readonly options = TRANSIENT;
  declare readonly [PROVIDE]: Provide<DependencyContainer>;

  constructor(provide: Provide<DependencyContainer>) {
    this[PROVIDE] = provide;
  }
}

/** Makes a key's registrations `others` and then a wire. Returns what removes the wire alone. */
export function registerAfter(
  others: readonly Registration[],
  container: DependencyContainer,
  key: PlainKey,
  provide: Provide<DependencyContainer>,
): () => void {
  const wire = new WireRegistration(provide);
  const lists = internalsOf(container)._registry._registryMap;
  lists.set(key, others.length ? [...others, wire] : [wire]);
  return () => {
    const rest = registrationsOf(container, key).filter((registration) => registration !== wire);
    if (rest.length) lists.set(key, rest);
    else lists.delete(key);
  };
}

/** The registration that `resolve` would use. `isRegistered` would leave the key in every ancestor. */
export function newestOf(
  container: DependencyContainer | undefined,
  key: PlainKey,
): Registration | undefined {
  for (; container; container = internalsOf(container).parent) {
    const newest = registrationsOf(container, key).at(-1);
    if (newest) return newest;
  }
}

export function providerOf(
  container: DependencyContainer,
  key: PlainKey,
): Provide<DependencyContainer> | undefined {
  return (newestOf(container, key) as WireClass | undefined)?.[PROVIDE];
}

export function intercepts(container: DependencyContainer, key: PlainKey): boolean {
  const { preResolution, postResolution } = internalsOf(container).interceptors;
  return !!(
    preResolution._registryMap.get(key)?.length || postResolution._registryMap.get(key)?.length
  );
}

/** Where a container keeps what decides a key: its registrations, and its interceptors. */
function registriesOf(container: DependencyContainer): Registry<unknown>[] {
  const { _registry, interceptors } = internalsOf(container);
  return [_registry, interceptors.preResolution, interceptors.postResolution];
}

/** The keys that a container itself registers or intercepts. */
export function ownKeys(container: DependencyContainer): PlainKey[] {
  const keys: PlainKey[] = [];
  for (const registry of registriesOf(container)) {
    for (const [key, list] of registry._registryMap) if (list.length) keys.push(key);
  }
  return keys;
}

/** It follows the registries, not the container's methods, which a spy may replace and restore. */
export function announceChanges(container: DependencyContainer): void {
  for (const registry of registriesOf(container)) {
    wrapMethod(registry, "set", (set, key: PlainKey) => {
      set();
      nativeChanged(container, key);
    });
  }
}

/**
 * Calls `listener` at the end of each `clearInstances`, whatever a spy does to that method. It
 * writes back every list of the registry, so it is shown one more, empty and last.
 */
export function afterClearInstances(container: DependencyContainer, listener: () => void): void {
  const registry = internalsOf(container)._registry;
  wrapMethod(registry, "entries", (entries) =>
    [...(entries() as Iterable<unknown>), [END, []]].values(),
  );
  wrapMethod(registry, "setAll", (setAll, key: PlainKey) => (key === END ? listener() : setAll()));
}

/**
 * To make a child, tsyringe searches all of a container's registrations for the `ContainerScoped`
 * ones. No wire is one, so this shows the search only the keys that have had one.
 */
export function spareChildrenTheWires(container: DependencyContainer): void {
  const registry = internalsOf(container)._registry;
  const isScoped = ({ options }: Registration): boolean => options.lifecycle === LIFECYCLES.scoped;
  let scopedKeys: PlainKey[] | undefined;
  let isMakingChild = false;

  wrapMethod(registry, "set", (set) => {
    scopedKeys = undefined;
    set();
  });
  wrapMethod(registry, "entries", (entries) => {
    if (!isMakingChild) return entries();
    scopedKeys ??= [...registry._registryMap.keys()].filter((key) =>
      registrationsOf(container, key).some(isScoped),
    );
    return scopedKeys.map((key) => [key, registrationsOf(container, key)]).values();
  });
  wrapMethod(container, "createChildContainer", (create) => {
    isMakingChild = true;
    try {
      return create();
    } finally {
      isMakingChild = false;
    }
  });
}
