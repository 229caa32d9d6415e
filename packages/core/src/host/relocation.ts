import { contest, noteOverrides } from "../engine/binding.js";
import type { Scope } from "../engine/model.js";
import { bindingsIn, hold, release } from "../engine/scope.js";

// A container's parent may be set, or be given an adapter, after the container has one.

/**
 * How many containers have been given an adapter with none above them. A container does not know
 * its children, so this is how one that had an adapter first learns to look for its parent again.
 */
export function roots(): { count: number } {
  const shared = globalThis as Record<symbol, { count: number }>;
  return (shared[Symbol.for("anywire.roots.4")] ??= { count: 0 });
}

/** Puts a scope under another parent. Anything that it has found or built may be wrong there. */
export function move(scope: Scope, parent: Scope): void {
  const { tree } = parent;
  for (const each of [scope.parent, parent]) if (each) bindingsIn(each).forEach(contest);
  release(scope.parent, scope);
  // Its own scopes are still of the old tree, and follow when they see that change.
  tree.revision = Math.max(++scope.tree.revision, tree.revision) + 1;
  scope.parent = parent;
  scope.tree = tree;
  scope.changedAt = tree.revision;
  noteOverrides(scope);
  if (scope.held?.size) hold(parent, scope);
}
