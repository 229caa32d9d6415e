import type { Use } from "../engine/model.js";
import { enter, lookup } from "../engine/resolve.js";
import { runtime } from "../engine/runtime.js";
import { find } from "../engine/scope.js";
import { isOutdated, refresh } from "../engine/staleness.js";
import { scopeOf } from "../scope-of.js";
import { idOf } from "../wire/recipe.js";
import type { AnyTypeWire, ResolutionContext } from "../wire/types.js";
import { wireDataOf } from "../wire/wire-data.js";

/** A lookup that knows when its result is out of date, for a user interface to follow. */
export interface TrackedLookup {
  readonly status: "ready" | "pending" | "failed";
  /** The instance, a promise of it, or the error. */
  readonly result: unknown;
  /** False once the wire, or one that it was built from, has been replaced, unbound or reset. */
  isCurrent(): boolean;
}

/** Looks a wire up without throwing for what happens on the way, and without waiting. */
export function trackLookup(context: ResolutionContext, wire: AnyTypeWire): TrackedLookup {
  const scope = scopeOf(context, "the context");
  const { type } = wireDataOf(wire, "the wire");
  const id = idOf(type);
  const binding = find(scope, id);
  const uses: Use[] = [{ id, binding }];
  let checkedAt = runtime.tick;
  let current = true;

  const isCurrent = (): boolean => {
    if (current && checkedAt !== runtime.tick) {
      refresh(scope);
      current = !isOutdated(scope, uses);
      checkedAt = runtime.tick;
    }
    return current;
  };
  try {
    const call = enter(scope, type);
    call.uses = uses;
    const result = lookup(type, call);
    return { status: call.waiting ? "pending" : "ready", result, isCurrent };
  } catch (error) {
    return { status: "failed", result: error, isCurrent };
  }
}

/** Calls `listener` whenever a tracked lookup may have gone out of date. Returns what stops that. */
export function onWiringChange(listener: () => void): () => void {
  runtime.subscribers.add(listener);
  return () => void runtime.subscribers.delete(listener);
}
