import { textOf } from "../errors.js";
import { isThenable } from "../thenable.js";
import { abort, apart } from "./instance.js";
import type { Failure, Instance } from "./model.js";
import { interceptorOf, lateFailuresOf, release } from "./scope.js";
import type { Steps } from "./steps.js";

type Hook = "stop" | "rollback" | "dispose";

/** One run of stopping or disposing. */
export interface Shutdown {
  readonly failures: Failure[];
  readonly signal?: AbortSignal;
}

export function awaitsStop({ binding, state, extras }: Instance): boolean {
  return state === "built" && !!binding.recipe.stop && extras?.stop !== true;
}

/** Stops all of the instances, then rolls back and disposes each, dependents first. */
export function* stopAndDispose(instances: readonly Instance[], shutdown: Shutdown): Steps {
  if (instances.some(awaitsStop)) yield* stopAll(instances, shutdown);
  for (const instance of inClosingOrder(instances)) {
    if (instance.binding.recipe.rollback) yield* runHook(instance, "rollback", shutdown);
    instance.state = "ended";
    instance.binding.ready = undefined;
    abort(instance);
    yield* runHook(instance, "dispose", shutdown);
    // It stays held until now, so that overlapping shutdowns wait for it and keep their order.
    release(instance.scope, instance);
  }
}

export function* stopAll(instances: readonly Instance[], shutdown: Shutdown): Steps {
  for (const instance of inClosingOrder(instances.filter(awaitsStop))) {
    yield* runHook(instance, "stop", shutdown);
  }
}

export function inClosingOrder(oldestFirst: readonly Instance[]): Instance[] {
  const reorder = oldestFirst.find(({ scope }) => scope.reorder)?.scope.reorder;
  return [...(reorder?.(oldestFirst) ?? oldestFirst)].reverse();
}

export function noteGivenUp({ label }: { label: string }, { failures, signal }: Shutdown): void {
  failures.push({ line: `${label}: given up on`, error: signal?.reason });
}

/** Starts a hook unless it has been started, and waits for it. */
export function* runHook(instance: Instance, hook: Hook, shutdown: Shutdown): Steps {
  const { binding, scope } = instance;
  const extras = (instance.extras ??= {});
  const action = binding.recipe[hook];
  if (!action) return;

  if (!extras[hook]) {
    extras[hook] = true;
    if (hook === "rollback") scope.rolledBack ??= binding.label;
    const note = (error: unknown, failures: Failure[]): void => {
      failures.push({ line: `${binding.label}: ${textOf(error)}`, error });
    };
    const call = (): unknown => action(instance.value);
    const intercept = hook === "dispose" && interceptorOf(scope);
    try {
      const result = apart(scope, intercept ? () => intercept(instance, call) : call);
      if (isThenable(result)) {
        extras[hook] = Promise.resolve(result)
          // A hook that was given up on has no caller left.
          .catch((error) =>
            note(error, extras[hook] === true ? lateFailuresOf(scope) : shutdown.failures),
          )
          .then(() => {
            extras[hook] = true;
          });
      }
    } catch (error) {
      note(error, shutdown.failures);
    }
  }

  if (extras[hook] !== true) yield extras[hook];
  if (extras[hook] !== true) noteGivenUp(binding, shutdown);
  extras[hook] = true;
}
