import type { ContainerPort, PlainKey, Provide } from "@anywire/core/adapter";
import { type ContextId, ContextIdFactory } from "@nestjs/core";
import type { ProvidersIndex } from "./providers-index.js";

/** Nest takes no registrations, so the engine's are kept here, in front of Nest's providers. */
export interface Registry {
  readonly providers: ProvidersIndex;
  readonly wires: Map<PlainKey, Provide<Registry>>;
  readonly parent?: Registry;
  /** Nest's context for request-scoped providers. The root has none. */
  contextId?: ContextId;
}

function wireFor(registry: Registry, key: PlainKey): Provide<Registry> | undefined {
  if (registry.parent) return registry.wires.get(key) ?? wireFor(registry.parent, key);
  return registry.providers.isOverridden(key) ? undefined : registry.wires.get(key);
}

export const port: ContainerPort<Registry> = {
  kind: "nestjs",
  awaitsPromises: true,
  isContainer: (value) => value.wires,

  register({ wires }, key, provide) {
    wires.set(key, provide);
    return () => void wires.delete(key);
  },

  get(registry, key) {
    const provide = wireFor(registry, key);
    return provide ? provide(registry) : registry.providers.get(key, registry.contextId);
  },

  has: (registry, key) => !!wireFor(registry, key) || registry.providers.has(key),

  createChild: (parent) => ({
    providers: parent.providers,
    wires: new Map(),
    parent,
    contextId: parent.contextId ?? ContextIdFactory.create(),
  }),

  parentOf: (registry) => registry.parent,

  // The root module's shutdown hook disposes the adapter itself.
  connect() {},
};
