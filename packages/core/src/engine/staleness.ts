import { drop } from "./instance.js";
import type { Instance, Scope, Use } from "./model.js";
import { runtime } from "./runtime.js";
import { find } from "./scope.js";

// Instances point at what they were built from, never the other way, so a parent does not retain
// its scopes. Each scope therefore drops its own stale instances, when it is next used.

/** Brings a scope up to date with the changes made in and above it. */
export function refresh(scope: Scope): void {
  if (scope.checkedAt !== runtime.tick) catchUp(scope);
}

function catchUp(scope: Scope): void {
  scope.host?.relocate();
  if (scope.parent) {
    refresh(scope.parent);
    scope.changedAt = Math.max(scope.changedAt, scope.parent.changedAt);
  }
  if (scope.changedAt > scope.checkedAt) dropStale(scope);
  scope.checkedAt = runtime.tick;
}

function dropStale(scope: Scope): void {
  const users = new Map<Use, Instance[]>();
  const stale = new Set<Instance>();
  for (const instance of instancesOf(scope)) {
    for (const use of usesIn([instance, ...instance.uses])) {
      if (isStale(scope, use)) stale.add(instance);
      else if (!users.get(use)?.push(instance)) users.set(use, [instance]);
    }
  }
  for (const instance of stale) {
    drop(instance);
    if (scope.scoped?.get(instance.binding) === instance) scope.scoped.delete(instance.binding);
    for (const user of users.get(instance) ?? []) stale.add(user);
  }
  scope.ready = undefined;
}

/** A scope's own instances: shared, in flight or awaiting disposal. Some may come twice. */
export function instancesOf({ bindings, scoped, held }: Scope): Instance[] {
  const singletons = [...(bindings?.values() ?? [])].map((binding) => binding.singleton);
  return [...singletons, ...(scoped?.values() ?? []), ...(held ?? [])].filter(
    (item): item is Instance => !!item && "uses" in item,
  );
}

/** No scope lists a `request` instance, so what one used counts as used by its user. */
function usesIn(uses: readonly Use[]): Set<Use> {
  const all = new Set(uses);
  for (const use of all) {
    if (use.binding?.lifetime === "request") for (const inner of use.uses ?? []) all.add(inner);
  }
  return all;
}

/** Whether any of these lookups would now give something else. */
export function isOutdated(scope: Scope, uses: readonly Use[]): boolean {
  return [...usesIn(uses)].some((use) => isStale(scope, use));
}

function isStale(scope: Scope, use: Use): boolean {
  return use.dropped || find(scope, use.id) !== use.binding;
}
