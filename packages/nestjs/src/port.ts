import type { ContainerPort, PlainKey, Provide } from "@anywire/core/adapter";
import type { ContextId } from "@nestjs/core";
import type { NativeProviders } from "./native-providers.js";

/** Nest takes no registrations, so the engine's are kept here, in front of Nest's providers. */
export interface Registry {
  readonly providers: NativeProviders;
  /** Makes a context for a scope that no request opened. */
  readonly contextFor: (registry: Registry) => ContextId;
  readonly parent?: Registry;
  wires?: Map<PlainKey, Provide<Registry>>;
  /** Nest's context for request-scoped providers, which nested scopes share. The root has none. */
  contextId?: ContextId;
}

function wireFor(registry: Registry | undefined, key: PlainKey): Provide<Registry> | undefined {
  return registry && (registry.wires?.get(key) ?? wireFor(registry.parent, key));
}

function contextOf(registry: Registry): ContextId | undefined {
  if (!registry.parent) return;
  return (registry.contextId ??= contextOf(registry.parent) ?? registry.contextFor(registry));
}

export const port: ContainerPort<Registry> = {
  kind: "nestjs",
  awaitsPromises: true,
  isContainer: (value) => value.providers,

  register(registry, key, provide) {
    const wires = (registry.wires ??= new Map()).set(key, provide);
    return () => void wires.delete(key);
  },

  get(registry, key) {
    const provide = wireFor(registry, key);
    return provide ? provide(registry) : registry.providers.get(key, contextOf(registry));
  },

  has: (registry, key) => !!(wireFor(registry, key) ?? registry.providers.find(key)),

  createChild: (parent) => ({ providers: parent.providers, contextFor: parent.contextFor, parent }),

  parentOf: (registry) => registry.parent,

  // The application disposes the adapter itself, at the end of Nest's shutdown.
  connect() {},
};
