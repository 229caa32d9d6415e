import { contest } from "../engine/binding.js";
import { settleChange } from "../engine/disposal.js";
import { drop, uncache } from "../engine/instance.js";
import type { Instance, Scope } from "../engine/model.js";
import { find, lateFailuresOf } from "../engine/scope.js";
import { instancesOf } from "../engine/staleness.js";
import { knownHostOf } from "../host/known-host.js";
import type { NativeHost } from "../host/native-host.js";
import type { NativeKey } from "../wire/types.js";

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

/**
 * Has a container's instances, or that of one key, built anew on demand. Those who have the old
 * ones go on using them, so they are disposed with the container. Tells whether there were any.
 */
export function forgetInstances(container: object, key?: NativeKey): boolean {
  const scope = knownHostOf(container)?.scope;
  if (!scope) return false;
  const cached = instancesOf(scope).filter((instance) => {
    const { binding } = instance;
    const isCached = instance === (binding.singleton ?? scope.scoped?.get(binding));
    return isCached && (key === undefined || binding === find(scope, key));
  });
  cached.forEach(uncache);
  return cached.length > 0;
}

function dropAllBut(scope: Scope, kept?: Set<Instance>): void {
  for (const instance of instancesOf(scope))
    if (instance.state === "ended" || instance.extras?.dispose || !kept?.has(instance))
      drop(instance);
  settleChange(scope, lateFailuresOf(scope));
}
