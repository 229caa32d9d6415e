import { startCall } from "../engine/call.js";
import { LISTENERS, type Listening } from "../engine/disposal.js";
import { showCaller } from "../engine/faults.js";
import type { Tree, Use } from "../engine/model.js";
import { lookup } from "../engine/resolve.js";
import { find } from "../engine/scope.js";
import { isStale, refresh, usesIn } from "../engine/staleness.js";
import { scopeOf } from "../scope-of.js";
import { type Pending, promiseOf } from "../thenable.js";
import { idOf } from "../wire/recipe.js";
import type { AnyTypeWire, ResolutionContext } from "../wire/types.js";
import { wireDataOf } from "../wire/wire-data.js";

/** A lookup that knows when its result is out of date, for a user interface to follow. */
export interface TrackedLookup {
  readonly status: "ready" | "pending" | "failed";
  /** The instance, a promise of it, or the error. */
  readonly result: unknown;
  /** While pending: a promise of `[instance]`, which can carry the value of an `asIs` wire too. */
  readonly boxed?: Promise<readonly [unknown]>;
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
  let { tree, checkedAt } = scope;
  let current = true;

  const isCurrent = (): boolean => {
    refresh(scope);
    if (current && (checkedAt !== scope.checkedAt || tree !== scope.tree)) {
      current = ![...usesIn(uses)].some((use) => isStale(scope, use));
      ({ tree, checkedAt } = scope);
    }
    return current;
  };
  try {
    const call = startCall(scope, id, "async");
    call.uses = uses;
    const result = lookup(type, call);
    if (!call.waiting) return { status: "ready", result, isCurrent };
    const pending = result as Pending;
    let promise: Promise<unknown> | undefined;
    return {
      status: "pending",
      // On demand, since a promise of a value that is taken as it is would call its `then`.
      get result() {
        return (promise ??= promiseOf(pending));
      },
      boxed: pending.boxed,
      isCurrent,
    };
  } catch (error) {
    return { status: "failed", result: showCaller(error), isCurrent };
  }
}

/**
 * Calls `listener` whenever a tracked lookup may have gone out of date: one in the container of
 * `context` or, if none is given, in any. Returns what stops that.
 */
export function onWiringChange(listener: () => void, context?: ResolutionContext): () => void {
  const scope = context && scopeOf(context, "onWiringChange");
  const own = (tree: Tree): void => {
    if (scope) refresh(scope);
    if (!scope || scope.tree === tree) listener();
  };
  const listeners = ((globalThis as Listening)[LISTENERS] ??= new Set()).add(own);
  return () => void listeners.delete(own);
}
