import type { WireContainer, Wiring } from "@anywire/core";
import { checkFunction } from "./arguments.js";
import { adopt, closeAndLog, within } from "./current-scope.js";

/**
 * Runs a job or handles a message in a new scope, in which `wires` override the container's. The
 * scope is the current one until `work` has finished, and is disposed before the promise settles.
 */
export async function runInScope<T>(
  container: WireContainer,
  wires: Wiring | undefined,
  work: (scope: WireContainer) => T | PromiseLike<T>,
): Promise<T> {
  adopt("runInScope", container);
  checkFunction("runInScope", "the third argument, after the wires or []", work);
  const scope = container.createScope(wires);
  return within(scope, async () => {
    let result: T;
    try {
      result = await work(scope);
    } catch (error) {
      // The caller gets the work's own error, whatever a disposer does.
      await closeAndLog(scope);
      throw error;
    }
    await scope.dispose();
    return result;
  });
}
