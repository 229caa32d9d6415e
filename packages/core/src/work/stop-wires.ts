import { signalIn } from "../deadline.js";
import { windingDown } from "../engine/disposal.js";
import type { Shutdown } from "../engine/hooks.js";
import type { Scope } from "../engine/model.js";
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
