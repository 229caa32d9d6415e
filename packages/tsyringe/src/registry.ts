import { nativeChanged, type PlainKey, type Provide, wrapMethod } from "@anywire/core/adapter";
import type { DependencyContainer } from "tsyringe";
import { PROVIDE, type WireClass } from "./construct.js";
import { internalsOf, LIFECYCLES, type Registration, registrationsOf } from "./internals.js";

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

/** The wire's `provide`, if the registration that `resolve` would use is a wire's. */
export function providerOf(
  container: DependencyContainer | undefined,
  key: PlainKey,
): Provide<DependencyContainer> | undefined {
  for (; container; container = internalsOf(container).parent) {
    const newest = registrationsOf(container, key).at(-1);
    if (newest) return (newest as WireClass)[PROVIDE];
  }
}

export function intercepts(container: DependencyContainer, key: PlainKey): boolean {
  const { preResolution, postResolution } = internalsOf(container).interceptors;
  return !!(
    preResolution._registryMap.get(key)?.length || postResolution._registryMap.get(key)?.length
  );
}

/** Announces each key that the container registers or intercepts, now or later. */
export function announceChanges(container: DependencyContainer): void {
  const { _registry, interceptors } = internalsOf(container);
  // The registries are followed, not the container's methods, which a spy may replace and restore.
  for (const registry of [_registry, interceptors.preResolution, interceptors.postResolution]) {
    for (const [key, list] of registry._registryMap) if (list.length) nativeChanged(container, key);
    wrapMethod(registry, "set", (set, key: PlainKey) => {
      set();
      nativeChanged(container, key);
    });
  }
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
