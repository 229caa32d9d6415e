import { signalIn } from "../deadline.js";
import { callInterceptors } from "../diagnostics/intercept.js";
import { windingDown } from "../engine/disposal.js";
import type { Shutdown } from "../engine/hooks.js";
import type { Interceptor, Scope } from "../engine/model.js";
import { lineageOf, rootOf } from "../engine/scope.js";
import { report, runSteps, type Steps } from "../engine/steps.js";
import { scopeOf } from "../scope-of.js";
import type { Deadline, WireContainer } from "../wire/types.js";

/**
 * Runs the `stop` hooks and waits for work, as `dispose()` would begin by doing, and leaves the
 * container open. It gives a promise only if it has to wait, and fails as `dispose()` would.
 */
export function stopWires(container: WireContainer, options?: Deadline): Promise<void> | undefined {
  const signal = signalIn(options, "stopWires");
  return runSteps(stopAndReport(scopeOf(container, "stopWires"), { failures: [], signal }), signal);
}

function* stopAndReport(scope: Scope, shutdown: Shutdown): Steps {
  yield* windingDown(scope, shutdown);
  report(shutdown.failures);
}

/**
 * Has `run` wrap the creation of each singleton in a container's whole family of scopes, in place
 * of any earlier `run` of that `name`. `isOwnedBy` tells whether a container, or a scope of it, owns the singleton.
 */
export function isolateSingletons(
  container: WireContainer,
  run: (
    create: () => unknown,
    isOwnedBy: (container: WireContainer) => boolean,
    wire: { readonly label: string; readonly hasOutcome: boolean },
  ) => unknown,
  name: string = "",
): void {
  const root = rootOf(scopeOf(container, "isolateSingletons"));
  root.intercept = callInterceptors;
  (root.isolators ??= new Map<string, Interceptor>()).set(name, (instance, proceed) =>
    run(
      () => proceed(instance),
      (other) => lineageOf(instance.scope).includes(scopeOf(other, "isOwnedBy")),
      { label: instance.binding.label, hasOutcome: !!instance.binding.recipe.rollback },
    ),
  );
}
