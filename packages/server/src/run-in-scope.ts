import type { WireContainer, Wiring } from "@anywire/core";
import { admitJob, settingsOf, Work } from "@anywire/work";
import { checkFunction } from "./arguments.js";
import { prepareContainer } from "./current-scope.js";
import type { WorkOptions } from "./options.js";

/**
 * Runs a job or handles a message in a new scope, in which `wires` override the container's. The
 * scope is the current one, and stays open, until `work` has finished. It is committed if `work`
 * succeeds, and is disposed before the promise settles.
 */
export async function runInScope<T>(
  container: WireContainer,
  wires: Wiring | undefined,
  work: (scope: WireContainer) => T | PromiseLike<T>,
  options?: WorkOptions,
): Promise<T> {
  prepareContainer("runInScope", container);
  checkFunction("runInScope", "the third argument, after the wires or []", work);
  const settings = settingsOf("runInScope", options);
  admitJob(container, "runInScope");
  const job = new Work(container.createScope(wires), "runInScope", settings);
  let result: T;
  try {
    // Awaited in the scope, since a query builder starts its work only in `then`.
    result = await job.run(async () => work(job.scope));
    await job.commit();
  } catch (error) {
    job.finish();
    // The caller gets the work's own error, whatever a disposer does.
    await job.closeAndLog();
    throw error;
  }
  job.finish();
  await job.close();
  return result;
}
