import { drop } from "./instance.js";
import type { Instance, Scope, Use } from "./model.js";
import { find, heldBy } from "./scope.js";

// Instances point at what they were built from, never the other way, so a parent does not retain
// its scopes. Each scope therefore drops its own stale instances, when it is next used.

/** Brings a scope up to date with the changes made in and above it. */
export function refresh(scope: Scope): void {
  if (scope.checkedAt !== scope.tree.revision || scope.host?.mayHaveMoved() === true)
    catchUp(scope);
}

function catchUp(scope: Scope): void {
  scope.host?.relocate();
  if (scope.parent) {
    refresh(scope.parent);
    scope.changedAt = Math.max(scope.changedAt, scope.parent.changedAt);
  }
  if (scope.changedAt > scope.checkedAt) {
    dropStale(scope, instancesOf(scope));
    scope.hints = undefined;
    // These may lead to a binding that is gone, and would keep its instance alive.
    for (const binding of scope.bindings?.values() ?? []) {
      binding.imports = [];
      binding.compiled = undefined;
    }
  }
  scope.checkedAt = scope.tree.revision;
}

/** Drops those of a scope's instances that used what has changed, or used another that did. */
export function dropStale(scope: Scope, instances: readonly Instance[]): void {
  const users = new Map<Use, Instance[]>();
  const stale = new Set<Instance>();
  for (const instance of instances) {
    for (const use of usesIn([instance, ...(instance.uses ?? [])])) {
      if (isStale(scope, use)) stale.add(instance);
      else if (!users.get(use)?.push(instance)) users.set(use, [instance]);
    }
  }
  for (const instance of stale) {
    drop(instance);
    for (const user of users.get(instance) ?? []) stale.add(user);
  }
}

/** A scope's own instances: shared, pending or awaiting disposal. Some may come twice. */
export function instancesOf(scope: Scope): Instance[] {
  return [
    ...[...(scope.bindings?.values() ?? [])].flatMap((binding) => binding.singleton ?? []),
    ...(scope.scoped?.values() ?? []),
    ...heldBy(scope),
  ];
}

/** No scope lists a `request` instance, so what one used counts as used by its user. */
export function usesIn(uses: readonly Use[]): Set<Use> {
  const all = new Set(uses);
  for (const use of all) {
    if (use.binding?.lifetime !== "request") continue;
    for (const inner of (use as Instance).uses ?? []) all.add(inner);
  }
  return all;
}

/** Whether the lookup behind a use would now give something else. */
export function isStale(scope: Scope, use: Use): boolean {
  if ("id" in use) return find(scope, use.id) !== use.binding;
  return use.isDropped || find(scope, use.binding.id) !== use.binding;
}
