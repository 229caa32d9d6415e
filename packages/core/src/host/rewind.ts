import { contest } from "../engine/binding.js";
import { settleChange } from "../engine/disposal.js";
import { drop } from "../engine/instance.js";
import type { Instance, Scope } from "../engine/model.js";
import { instancesOf } from "../engine/staleness.js";
import { knownHostOf, type NativeHost } from "./native-host.js";

/** Calls `listener` after each call of a method that the container gives no other notice of. */
export function afterCall<C extends object>(
  container: C,
  method: keyof C,
  listener: () => void,
): void {
  const original = container[method] as (...args: unknown[]) => unknown;
  // Named first: V8 takes a function literal assigned to a property for long-lived, and with it all
  // that it reaches, which makes a short-lived container several times dearer.
  const wrapped = (...args: unknown[]): unknown => {
    const result = original.apply(container, args);
    listener();
    return result;
  };
  container[method] = wrapped as C[keyof C];
}

/**
 * Notes the wires and instances of a container. The function returned goes back to them, for when
 * the container has gone back to the registrations it has now.
 */
export function checkpointOf(container: object): () => void {
  const host = knownHostOf(container) as NativeHost;
  const { scope } = host;
  const bindings = [...(scope.bindings ?? [])].map(([id, it]) => [id, it, it.keys] as const);
  const removers = [...host.removers];
  const instances = new Set(instancesOf(scope));
  const { state } = scope;
  return () => {
    // A shutdown since then is undone too, once it has finished.
    if (state === "open" && !scope.held?.size) {
      scope.state = "open";
      host.isReusable = false;
    }
    const kept = new Set(bindings.map(([, binding]) => binding));
    for (const binding of scope.bindings?.values() ?? []) if (!kept.has(binding)) contest(binding);
    scope.bindings = new Map();
    for (const [id, binding, keys] of bindings) {
      scope.bindings.set(id, binding);
      if (binding.keys.length !== keys.length) contest(binding);
      binding.keys = keys;
    }
    host.removers = new Map(removers);
    host.connect();
    dropAllBut(scope, instances);
  };
}

/** Drops and disposes a container's instances. Its wires stay. */
export function dropInstances(container: object): void {
  dropAllBut((knownHostOf(container) as NativeHost).scope);
}

function dropAllBut(scope: Scope, kept?: Set<Instance>): void {
  for (const instance of instancesOf(scope))
    if (instance.state === "ended" || !kept?.has(instance)) drop(instance);
  settleChange(scope, scope.tree.failures);
}
