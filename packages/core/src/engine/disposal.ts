import type { Pending } from "../thenable.js";
import { awaitsStop, noteGivenUp, type Shutdown, stopAll, stopAndDispose } from "./hooks.js";
import { abort, drop, isUnderWay } from "./instance.js";
import type { Failure, Instance, Scope, Tree } from "./model.js";
import { claimsIn, heldBy, heldIn, lateFailuresOf, release } from "./scope.js";
import { refresh } from "./staleness.js";
import { type Disposal, report, runSteps, type Steps } from "./steps.js";

export type { Disposal };

/** Where `onWiringChange` keeps its listeners, which may be for every container. */
export const LISTENERS: unique symbol = Symbol.for("anywire.listeners.4");
export type Listening = { [LISTENERS]?: Set<(tree: Tree) => void> };

/** Stops all in and below a scope, waits for the work there, then disposes it all. */
export function close(scope: Scope, signal?: AbortSignal): Disposal {
  // Most scopes end with nothing to dispose.
  if (scope.parent && !scope.failures && !scope.held && !scope.shutdown && !scope.tree.running) {
    scope.state = "closed";
    return;
  }
  return runSteps(closing(scope, { failures: [], signal }), signal);
}

function* closing(scope: Scope, shutdown: Shutdown): Steps {
  if (claimsIn(scope).length || heldIn(scope).some(awaitsStop)) yield* windingDown(scope, shutdown);
  if (scope.state === "open") scope.state = "closing";
  // A native container may open the scope again.
  scope.shutdown = undefined;
  // A creator that called this is not held until it has returned.
  if (scope.tree.running) yield Promise.resolve();
  // A native binding that a disposer reads may start another creation.
  for (let held = heldIn(scope); held.length; held = heldIn(scope)) {
    const underWay = held.filter(({ state }) => state === "pending");
    underWay.forEach(abort);
    for (const instance of underWay) yield* awaitCreation(instance, shutdown);
    if (underWay.length) continue;
    if (!held.some(isOver)) break;
    yield* stopAndDispose(held.filter(isOver), shutdown);
  }
  scope.state = "closed";
  report([...(scope.failures?.splice(0) ?? []), ...shutdown.failures]);
}

/**
 * The part of closing in which everything still works. The stops come before the wait for work,
 * since a stop may be what ends that work.
 */
export function* windingDown(scope: Scope, shutdown: Shutdown): Steps {
  yield* stopping(scope, shutdown);
  while (claimsIn(scope).length) {
    yield* awaitClaims(scope, "waiting", shutdown);
    yield* stopping(scope, shutdown);
  }
}

/** Runs the `stop` hooks in and below a scope, and those of what they build in it meanwhile. */
export function* stopping(scope: Scope, shutdown: Shutdown): Steps {
  yield* awaitClaims(scope, "asked", shutdown);
  do yield* stopAll(heldIn(scope), shutdown);
  while (heldBy(scope).some(awaitsStop));
}

function* awaitClaims(scope: Scope, step: Scope["shutdown"], shutdown: Shutdown): Steps {
  scope.shutdown = step;
  // All are told before any is waited for, since one may end only when another has heard.
  const waits = claimsIn(scope).map((claim) => [claim, claim.notify(scope, step)] as const);
  for (const [claim, wait] of waits) {
    if (!wait) continue;
    yield wait;
    if (claim.scope.held?.has(claim)) noteGivenUp(claim, shutdown);
    release(claim.scope, claim);
  }
}

export function* awaitCreation(instance: Instance, shutdown: Shutdown): Steps {
  if (isUnderWay(instance)) yield completionOf(instance);
  if (isOver(instance)) return;
  if (instance.binding.label) noteGivenUp(instance.binding, shutdown);
  drop(instance);
  release(instance.scope, instance);
  disposeOnArrival(instance.scope, [instance]);
}

/** Takes note that bindings or instances were replaced, and disposes what that made stale. */
export function settleChange(scope: Scope, failures?: Failure[]): Disposal {
  scope.changedAt = ++scope.tree.revision;
  const held = heldIn(scope);
  for (const instance of held) refresh(instance.scope);
  // Waiting for a creator could hang the caller.
  const late = held.filter((instance) => instance.isDropped && instance.joiners);
  if (late.length) disposeOnArrival(scope, late);
  late.forEach(abort);
  for (const listener of (globalThis as Listening)[LISTENERS] ?? []) listener(scope.tree);
  return runSteps(disposingDropped(scope, failures));
}

/** The same after a removal, which lets go of instances at once and not at the next lookup. */
export function settleRemoval(scope: Scope): Disposal {
  const disposal = settleChange(scope);
  refresh(scope);
  return disposal;
}

/** Failures go to `failures` if that is given, and are thrown otherwise. */
function* disposingDropped(scope: Scope, failures?: Failure[]): Steps {
  const shutdown = { failures: failures ?? [] };
  const dropped = heldIn(scope).filter((instance) => instance.isDropped && isOver(instance));
  yield* stopAndDispose(dropped, shutdown);
  if (!failures) report(shutdown.failures);
}

function disposeOnArrival(scope: Scope, late: readonly Instance[]): void {
  Promise.allSettled(late.map(completionOf)).then(() =>
    runSteps(disposingDropped(scope, lateFailuresOf(scope))),
  );
}

function completionOf({ value }: Instance): Promise<unknown> {
  return (value as Pending).boxed;
}

function isOver(instance: Instance): boolean {
  return !isUnderWay(instance);
}
