/** Whether `await` would wait for the value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Like `Promise.all(values).then(next)`, but synchronous when nothing is pending. */
export function whenAll<T>(values: unknown[], next: (values: unknown[]) => T): T | Promise<T> {
  if (!values.some(isThenable)) return next(values);
  const promise = Promise.all(values).then(next);
  // The lookup that asked may have failed for another reason by the time this does.
  promise.catch(ignore);
  return promise;
}

export function ignore(): void {}
