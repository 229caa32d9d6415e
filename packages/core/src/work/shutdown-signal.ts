import { apart } from "../engine/instance.js";
import type { Claim, Scope } from "../engine/model.js";
import { hold, lineageOf, release } from "../engine/scope.js";
import { scopeOf } from "../scope-of.js";
import type { AnyApp, ResolutionContext, Signal } from "../wire/types.js";

/**
 * A signal that aborts as soon as a container or scope, or one above it, is asked to close: before
 * any `stop`, and while everything still works.
 */
export function shutdownSignalOf(container: ResolutionContext | AnyApp): Signal {
  const scope = scopeOf(container, "shutdownSignalOf");
  const isAsked = isAskedToClose(scope);
  // They differ once a native container has been shut down and is used again.
  if (scope.signal?.aborted === isAsked) return scope.signal;
  if (isAsked) {
    // A listener of another signal may ask before this one's turn has come.
    return scope.signal ?? (scope.signal = AbortSignal.abort());
  }

  const controller = new AbortController();
  const claim: Claim = {
    scope,
    label: "shutdownSignalOf",
    notify() {
      release(scope, claim);
      apart(scope, () => controller.abort());
      return undefined;
    },
  };
  hold(scope, claim);
  return (scope.signal = controller.signal);
}

export function isAskedToClose(scope: Scope): boolean {
  return lineageOf(scope).some(({ state, shutdown }) => state !== "open" || !!shutdown);
}
