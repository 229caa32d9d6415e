import { afterCall, type ContainerPort, checkpointOf, dropInstances } from "@anywire/core/adapter";
import { type DependencyContainer, type InjectionToken, Lifecycle } from "tsyringe";
import { internalsOf, LOOKUP, registerAfter } from "./registry.js";

const NEW_LOOKUP: symbol = Symbol.for("anywire.newLookup");

/** tsyringe disposes what it constructed. */
class Sentinel {
  declare shutdown: () => unknown;

  // Asynchronous, because tsyringe skips the rest after a synchronous throw.
  async dispose(): Promise<void> {
    await this.shutdown();
  }
}

export const port: ContainerPort<DependencyContainer> = {
  kind: "tsyringe",
  rewraps: /^Error: Cannot inject the dependency/,
  isContainer: (value) => value.createChildContainer,

  register: (container, key, provide) => registerAfter([], container, key, provide),

  providerOf: (container, key) => internalsOf(container).getRegistration(key)?.provider.provide,
  get: (container, key) => container.resolve(key as InjectionToken),
  has: (container, key, implicit) =>
    container.isRegistered(key as InjectionToken, true) ||
    (!!implicit && typeof key === "function"),
  createChild: (container) => container.createChildContainer(),
  parentOf: (container) => internalsOf(container).parent,

  connect(container, shutdown) {
    // A factory cannot have a lifecycle, but an alias of one can.
    container.register(NEW_LOOKUP, { useFactory: (asked) => ({ container: asked }) });
    container.register(LOOKUP, { useToken: NEW_LOOKUP }, { lifecycle: Lifecycle.ResolutionScoped });
    container.resolve(Sentinel).shutdown = shutdown;
  },

  attach(container) {
    afterCall(container, "reset", checkpointOf(container));
    afterCall(container, "clearInstances", () => dropInstances(container));
  },
};
