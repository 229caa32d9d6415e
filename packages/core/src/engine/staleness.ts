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
  // One pass settles the built instances, which are in order. Those in flight are not.
  for (let again = scope.changedAt > scope.checkedAt; again; ) {
    again = false;
    for (const instance of instancesOf(scope)) {
      if (!instance.dropped && isStale(scope, [instance, ...instance.uses])) {
        drop(instance);
        again = true;
      }
    }
    scope.built = scope.built.filter((instance) => !instance.dropped);
  }
  scope.checkedAt = runtime.tick;
}

/** A scope's own instances: built, in flight or awaiting disposal. */
export function instancesOf(scope: Scope): Instance[] {
  return [...scope.built, ...(scope.held ?? [])].filter((item) => "uses" in item);
}

/** Whether any of these lookups would now give something else. */
export function isStale(scope: Scope, uses: readonly Use[]): boolean {
  const all = new Set(uses);
  for (const use of all) {
    if (use.dropped || find(scope, use.id) !== use.binding) return true;
    // No scope lists a request instance, so it is judged along with its user.
    if (use.binding?.lifetime === "request") for (const inner of use.uses ?? []) all.add(inner);
  }
  return false;
}
