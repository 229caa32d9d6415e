import { defer, finalize, isObservable } from "rxjs";

/** A handler's result, which calls `release` when it has settled or, if it is a stream, has ended. */
export async function releasingAfter(result: unknown, release: () => void): Promise<unknown> {
  let value: unknown;
  try {
    value = await result;
  } finally {
    if (!isObservable(value)) release();
  }
  if (!isObservable(value)) return value;
  const stream = value;
  // Nest subscribes at once, unless the client has gone.
  const unheard = setImmediate(release);
  return defer(() => {
    clearImmediate(unheard);
    return stream;
  }).pipe(finalize(release));
}
