import { inClosingOrder, runHook } from "../engine/hooks.js";
import { apart } from "../engine/instance.js";
import type { Failure, Instance, Scope } from "../engine/model.js";
import { assertOpen, heldBy } from "../engine/scope.js";
import { refresh } from "../engine/staleness.js";
import { runSteps } from "../engine/steps.js";
import { TypeWireError } from "../errors.js";
import { scopeOf } from "../scope-of.js";
import { ignore } from "../thenable.js";
import type { AnyApp, ResolutionContext } from "../wire/types.js";
import { Hold } from "./hold.js";

/**
 * Commits the instances that a scope has built, dependents first. If one fails, it and the rest are
 * rolled back, and this rejects with its error. Scopes below have their own outcomes.
 */
export async function commit(scope: ResolutionContext | AnyApp): Promise<void> {
  const own = scopeOf(scope, "commit");
  const hold = new Hold(own, { label: "commit" });
  const turn = (): Promise<void> => commitAll(own);
  const committing = own.committing ? own.committing.then(turn) : turn();
  own.committing = committing.catch(ignore);
  try {
    await committing;
  } finally {
    hold.release();
  }
}

/** Whether an instance has yet to be committed or rolled back. */
export function awaitsOutcome({ binding, state, extras }: Instance): boolean {
  return state === "built" && !!binding.recipe.rollback && !extras?.rollback;
}

async function commitAll(scope: Scope): Promise<void> {
  try {
    // Listed anew each time, because a commit may build what must then go ahead of its imports.
    for (let next = nextDue(scope); next; next = nextDue(scope)) await commitOne(next);
  } catch (error) {
    for (const instance of dueIn(scope)) await rollBack(instance);
    throw error;
  }
}

function dueIn(scope: Scope): Instance[] {
  return inClosingOrder(heldBy(scope).filter(awaitsOutcome));
}

/** Throws if any of the scope's work is lost already, since the rest must not last without it. */
function nextDue(scope: Scope): Instance | undefined {
  refresh(scope);
  const due = dueIn(scope);
  const lost = scope.rolledBack ?? due.find(({ isDropped }) => isDropped)?.binding.label;
  if (lost !== undefined) {
    const advice = "it was rolled back, so its scope cannot commit. Do the work in a new scope.";
    throw new TypeWireError("Disposed", [lost], advice);
  }
  if (due.length) assertOpen(scope, "commit");
  return due[0];
}

async function commitOne(instance: Instance): Promise<void> {
  const { binding, scope, value } = instance;
  const extras = (instance.extras ??= {});
  let settle = ignore;
  // Closing waits for this, and then takes the outcome as given.
  extras.rollback = new Promise((resolve) => {
    settle = resolve;
  });
  try {
    await apart(scope, () => binding.recipe.commit?.(value));
  } catch (error) {
    scope.rolledBack ??= binding.label;
    // A deadline may have disposed it meanwhile.
    if (instance.state === "built") await undo(instance);
    throw error;
  } finally {
    extras.rollback = true;
    settle();
  }
}

/** Rolls back an instance whose commit has failed, and which still has that commit's place. */
async function undo({ binding, scope, value }: Instance): Promise<void> {
  try {
    await apart(scope, () => binding.recipe.rollback?.(value));
  } catch (error) {
    logFailure(binding.label, error);
  }
}

async function rollBack(instance: Instance): Promise<void> {
  const failures: Failure[] = [];
  await runSteps(runHook(instance, "rollback", { failures }));
  for (const { error } of failures) logFailure(instance.binding.label, error);
}

/** The caller gets the commit's own error, which it may need in order to try again. */
function logFailure(label: string, error: unknown): void {
  console.error(`Anywire could not roll back ${label}:`, error);
}
