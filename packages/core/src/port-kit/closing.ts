import { awaitCreation, close, type Disposal, windingDown } from "../engine/disposal.js";
import { inClosingOrder, type Shutdown, stopAndDispose } from "../engine/hooks.js";
import { abort, isUnderWay } from "../engine/instance.js";
import type { Scope } from "../engine/model.js";
import { heldBy, heldIn } from "../engine/scope.js";
import { report, runSteps, type Steps } from "../engine/steps.js";
import { textOf } from "../errors.js";
import { knownHostOf } from "../host/known-host.js";
import { isThenable } from "../thenable.js";

// A container closes its own services, and wires stand before, between and after them.

/** Notes which of a container's wires are waiting to be closed, for `closeWires` to keep. */
export function openWiresOf(container: object): ReadonlySet<unknown> {
  const scope = knownHostOf(container)?.scope;
  return new Set(scope && heldBy(scope).filter(({ state }) => state === "built"));
}

/** Whether anything in or below a container is waiting to be closed. */
export function holdsWires(container: object): boolean {
  return !!knownHostOf(container)?.scope.held?.size;
}

/**
 * Stops the wires in and below a container, and disposes all but those that are `kept`. The
 * container stays open. It gives a promise only if it has to wait, and fails as `dispose()` would.
 */
export function closeWires(
  container: object,
  kept?: ReadonlySet<unknown>,
): Promise<void> | undefined {
  const scope = knownHostOf(container)?.scope;
  return scope?.held?.size ? runSteps(closingAllBut(scope, kept)) : undefined;
}

function* closingAllBut(scope: Scope, kept?: ReadonlySet<unknown>): Steps {
  const shutdown: Shutdown = { failures: [] };
  yield* windingDown(scope, shutdown);
  const pending = heldIn(scope).filter(({ state }) => state === "pending");
  pending.forEach(abort);
  for (const instance of pending) yield* awaitCreation(instance, shutdown);

  // One that is kept goes too if it has since looked up one that is not.
  const ordered = inClosingOrder(heldIn(scope).filter((instance) => !isUnderWay(instance)));
  const due = ordered.slice(0, ordered.findLastIndex((instance) => !kept?.has(instance)) + 1);
  yield* stopAndDispose(due.reverse(), shutdown);
  report(shutdown.failures);
}

/**
 * Closes a container's wires as `dispose()` does, but leaves the closed instances readable for the
 * container's own disposers. The `shutdown` that the port was given must follow.
 */
export function closeInPlace(container: object): Promise<void> | undefined {
  const scope = knownHostOf(container)?.scope;
  if (scope?.state !== "open") return;
  const held = heldIn(scope);
  const keepReadable = (): void => {
    scope.state = "open";
    for (const instance of held) if (instance.extras?.dispose) instance.state = "built";
  };
  let closing: Disposal;
  try {
    closing = close(scope);
  } finally {
    if (!closing) keepReadable();
  }
  return closing?.finally(keepReadable);
}

/**
 * Runs two steps of a shutdown, the second even if the first fails, and at once if the first gives
 * no promise. It gives whichever has a result, and fails with whichever fails, or with both.
 */
export function inTurn(first: () => unknown, second: () => unknown): unknown {
  let outcome: unknown;
  try {
    outcome = first();
  } catch (error) {
    outcome = Promise.reject(error);
  }
  if (!isThenable(outcome)) return second() ?? outcome;
  return Promise.resolve(outcome).then(
    async (result) => (await second()) ?? result,
    async (error) => {
      try {
        await second();
      } catch (later) {
        throw new AggregateError([error, later], `${textOf(error)}; ${textOf(later)}`);
      }
      throw error;
    },
  );
}
