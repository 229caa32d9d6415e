/** Whether `await` would wait for the value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** A value inside an array, so that a promise can carry it even if it has a `then` of its own. */
export type Box = readonly [value: unknown];

// Registered, so that every copy of the library recognises the `Pending` of every other.
const PENDING: unique symbol = Symbol.for("anywire.pending");
type Shared = { [PENDING]?: WeakSet<object> };

/** What a lookup gives in place of a value that is not there yet. */
export class Pending implements PromiseLike<unknown> {
  declare readonly boxed: Promise<Box>;

  constructor(boxed: Promise<Box>) {
    this.boxed = boxed;
    ((globalThis as Shared)[PENDING] ??= new WeakSet()).add(this);
    // Whoever asked may have thrown or given up by the time it fails.
    boxed.catch(ignore);
  }

  // biome-ignore lint/suspicious/noThenProperty: wires of other versions await it
  then<A, B>(
    fulfilled?: ((value: unknown) => A | PromiseLike<A>) | null,
    rejected?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this.boxed.then(([value]) => value).then(fulfilled, rejected);
  }
}

/** Asks nothing of the value, which may be a proxy that answers, refuses or builds on any touch. */
export function isPending(value: unknown): value is Pending {
  return !!(globalThis as Shared)[PENDING]?.has(value as object);
}

/** A `Pending` for a thenable, and any other value as it is. */
export function awaited(value: unknown): unknown {
  return isThenable(value) && !isPending(value)
    ? new Pending(Promise.resolve(value).then((settled) => [settled]))
    : value;
}

export function boxOf(value: unknown): Box | Promise<Box> {
  return isPending(value) ? value.boxed : [value];
}

/** Calls `next` once no value is pending, which may be at once. Gives its result, or a `Pending`. */
export function whenAll(values: unknown[], next: (values: unknown[]) => unknown): unknown {
  // Each promise is dear in a server, where `AsyncLocalStorage` follows them all.
  const boxes = values.filter(isPending).map(boxOf);
  if (!boxes.length) return next(values);
  let at = 0;
  return new Pending(
    Promise.all(boxes).then((settled) =>
      boxOf(next(values.map((value) => (isPending(value) ? settled[at++]?.[0] : value)))),
    ),
  );
}

/** A real promise, for code that is not ours. It may be dropped without being handled. */
export function promiseOf(pending: Pending): Promise<unknown> {
  const promise = pending.then();
  promise.catch(ignore);
  return promise;
}

export function ignore(): void {}
