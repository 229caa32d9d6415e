import type { Failure } from "./model.js";

/** A promise only if something asynchronous is due, so that a synchronous shutdown can stay so. */
export type Disposal = Promise<void> | undefined;

/** Work that yields each promise that it would like to wait for. */
export type Steps = Generator<Promise<unknown>, void, void>;

/** Runs the steps, synchronously as far as it can. Once the signal aborts it waits no more. */
export function runSteps(steps: Steps, signal?: AbortSignal): Disposal {
  for (let step = steps.next(); !step.done; step = steps.next()) {
    if (!signal?.aborted) return settled(step.value, signal).then(() => runSteps(steps, signal));
  }
}

/** Resolves once the promise has settled or the signal has aborted. */
export function settled(promise: Promise<unknown>, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      signal?.removeEventListener("abort", end);
      resolve();
    };
    signal?.addEventListener("abort", end);
    promise.then(end, end);
  });
}

/** Throws the failures, if there are any, as one error. */
export function report(failures: readonly Failure[]): void {
  if (!failures.length) return;
  throw new AggregateError(
    failures.map(({ error }) => error),
    `Disposal failed: ${failures.map(({ line }) => line).join("; ")}`,
  );
}
