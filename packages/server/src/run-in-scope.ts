import type { WireContainer } from "@anywire/core";
import { appOver, isApp } from "@anywire/core/adapter";
import { admitJob, settingsOf, Work } from "@anywire/work";
import type { AppWith, Given, Opened, Verdict } from "./app-types.js";
import { checkFunction } from "./arguments.js";
import { preparedContainer } from "./current-scope.js";
import type { WorkOptions } from "./options.js";
import { wiresFrom } from "./parent.js";

/**
 * Runs a job or handles a message in a new scope. An application's scope is `given` its values, and
 * a container's is given wires that override. The scope is the current one, and stays open, until
 * `work` has finished. It is committed if `work` succeeds, and is disposed before the promise settles.
 */
export async function runInScope<
  T,
  Facts = never,
  const Values extends Given<Facts> = Given<Facts>,
>(
  this: NoInfer<Verdict<Facts, Values>>,
  parent: WireContainer | AppWith<Facts>,
  given: Values,
  work: (scope: NoInfer<Opened<Facts, Values>>) => T | PromiseLike<T>,
  options?: WorkOptions,
): Promise<T> {
  const container = preparedContainer("runInScope", parent);
  const second = isApp(parent) ? "the values" : "the wires or []";
  checkFunction("runInScope", `the third argument, after ${second}`, work);
  const settings = settingsOf("runInScope", options);
  admitJob(container, "runInScope");
  const wires = wiresFrom("runInScope", parent, given);
  const job = new Work(container.createScope(wires), "runInScope", settings);
  const scope = isApp(parent) ? appOver(job.scope) : job.scope;
  let result: T;
  try {
    // Awaited in the scope, since a query builder starts its work only in `then`.
    result = await job.run(async () => work(scope as never));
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
