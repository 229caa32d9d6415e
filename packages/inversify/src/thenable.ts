export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Calls `next` with a value: at once, or once it has settled if it is pending. */
export function whenSettled(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/**
 * Inversify chains onto a pending value, and a synchronous `get` then drops that chain. This keeps
 * a later rejection from going unhandled there.
 */
export function droppable(value: unknown): unknown {
  if (!isThenable(value)) return value;
  const promise = Promise.resolve(value);
  const then: PromiseLike<unknown>["then"] = (fulfilled, rejected) => {
    const chained = promise.then(fulfilled, rejected);
    chained.catch(() => {});
    return chained;
  };
  return { then };
}
