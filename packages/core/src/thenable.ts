/** Whether `await` would wait for the value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Like `Promise.all(values).then(next)`, but synchronous when nothing is pending. */
export function whenAll<T>(values: unknown[], next: (values: unknown[]) => T): T | Promise<T> {
  return values.some(isThenable) ? Promise.all(values).then(next) : next(values);
}

export function ignore(): void {}
