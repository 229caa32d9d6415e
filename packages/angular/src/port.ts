import type { Injector, ProviderToken } from "@angular/core";
import type { ContainerPort, PlainKey, Provide } from "@anywire/core/adapter";

/** An injector takes no registrations once it is made, so the engine's are kept here, in front of it. */
export interface Registry {
  readonly injector: Injector;
  readonly parent: Registry | undefined;
  readonly wires: Map<PlainKey, Provide<Registry>>;
  /** The keys whose Angular providers lead to a wire. Asking the injector for one would come back here. */
  readonly provided: ReadonlySet<unknown>;
}

const ABSENT: object = {};

function wireFor(registry: Registry | undefined, key: PlainKey): Provide<Registry> | undefined {
  return registry && (registry.wires.get(key) ?? wireFor(registry.parent, key));
}

function isProvided(registry: Registry | undefined, key: PlainKey): boolean {
  return !!registry && (registry.provided.has(key) || isProvided(registry.parent, key));
}

function serviceFor(registry: Registry, key: PlainKey): unknown {
  return isProvided(registry, key)
    ? ABSENT
    : registry.injector.get(key as ProviderToken<unknown>, ABSENT);
}

export const port: ContainerPort<Registry> = {
  kind: "angular",
  takesTokens: true,
  // Only wires call a registration, and they can wait.
  awaitsPromises: true,
  isContainer: (value) => value.injector,

  register(registry, key, provide) {
    registry.wires.set(key, provide);
    return () => void registry.wires.delete(key);
  },

  providerOf: wireFor,

  get(registry, key) {
    const provide = wireFor(registry, key);
    const value = provide ? provide(registry) : serviceFor(registry, key);
    // The engine asks `has`, and then reports the key as missing.
    if (value === ABSENT) throw key;
    return value;
  },

  // An injector cannot be asked without building the service.
  has(registry, key) {
    try {
      return !!wireFor(registry, key) || serviceFor(registry, key) !== ABSENT;
    } catch {
      // It has a provider, whose failure is for whoever gets the service.
      return true;
    }
  },

  createChild: (parent) => ({ ...parent, parent, wires: new Map() }),
  parentOf: (registry) => registry.parent,
  // `InjectorWires` disposes the adapter itself.
  connect() {},
};
