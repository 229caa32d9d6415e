import { settleChange, unattended } from "../engine/disposal.js";
import { drop } from "../engine/instance.js";
import type { Instance, Scope } from "../engine/model.js";
import { instancesOf } from "../engine/staleness.js";
import { LINK, type Link, type Linked } from "./link.js";

/** Calls `listener` after each call of a method that the container gives no other notice of. */
export function afterCall<C extends object>(
  container: C,
  method: keyof C,
  listener: () => void,
): void {
  const original = container[method] as () => void;
  // Named first: V8 takes a function literal assigned to a property for long-lived, and with it all
  // that it reaches, which makes a short-lived container several times dearer.
  const wrapped = (): void => {
    original.call(container);
    listener();
  };
  container[method] = wrapped as C[keyof C];
}

/**
 * Notes the wires and instances of a container. The function returned goes back to them, for when
 * the container has gone back to the registrations it has now.
 */
export function checkpointOf(container: object): () => void {
  const link = (container as Linked)[LINK] as Link;
  const { scope } = link;
  const bindings = [...(scope.bindings ?? [])].map(([id, it]) => [id, it, it.keys] as const);
  const removers = [...link.removers];
  const instances = new Set(instancesOf(scope));
  const { closed } = scope;
  return () => {
    // A shutdown since then is undone too, once it has finished.
    if (!closed && !scope.held?.size) scope.closed = link.reusable = false;
    scope.bindings = new Map();
    for (const [id, binding, keys] of bindings) {
      scope.bindings.set(id, binding);
      binding.keys = keys;
    }
    link.removers = new Map(removers);
    link.connect();
    dropAllBut(scope, instances);
  };
}

/** Drops and disposes a container's instances. Its wires stay. */
export function dropInstances(container: object): void {
  dropAllBut(((container as Linked)[LINK] as Link).scope);
}

function dropAllBut(scope: Scope, kept?: Set<Instance>): void {
  for (const instance of instancesOf(scope))
    if (instance.closing || !kept?.has(instance)) drop(instance);
  unattended(scope, () => settleChange(scope));
}
