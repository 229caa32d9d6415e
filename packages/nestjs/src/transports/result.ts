import { defer, filter, finalize, isObservable, Observable, takeUntil, tap } from "rxjs";
import { HandlerCalls } from "../handler-calls.js";
import type { Task } from "../task.js";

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

/**
 * Has Nest's interceptors `proceed` to call a handler, which holds its task even after they have let
 * go of it. Their result is complete only once it is committed.
 */
export async function interceptInTask(
  task: Task,
  handler: () => Promise<unknown>,
  proceed: (handler: () => Promise<unknown>) => Promise<unknown>,
): Promise<unknown> {
  let isCut = false;
  const calls = new HandlerCalls(async () => {
    const release = task.hold();
    const value = await task.call(handler).finally(release);
    return isObservable(value) ? endingAtShutdown(value, task, () => (isCut = true)) : value;
  });
  const succeed = (): Promise<void> | undefined => {
    const objection = task.needsCommit ? calls.objection : undefined;
    if (!isCut && !objection) return task.succeed(task.hasCaller);
    task.fail(objection);
    return objection && Promise.reject(objection);
  };

  let value: unknown;
  try {
    value = await proceed(calls.start);
  } catch (error) {
    task.fail(error);
    throw error;
  }
  if (isObservable(value)) return committingAtEnd(value, task, succeed);
  await succeed();
  return value;
}

function endingAtShutdown(
  stream: Observable<unknown>,
  task: Task,
  onCut: () => void,
): Observable<unknown> {
  let hasEmitted = false;
  // Before its first value it is the handler's work, and not a feed that has no end.
  const cut = task.shutdown.pipe(
    filter(() => hasEmitted || !task.needsCommit),
    tap(onCut),
  );
  return stream.pipe(
    tap(() => (hasEmitted = true)),
    takeUntil(cut),
  );
}

/** A client takes the first value for its answer, so one that comes with the end waits with it. */
function committingAtEnd(
  stream: Observable<unknown>,
  task: Task,
  succeed: () => Promise<void> | undefined,
): Observable<unknown> {
  return new Observable((subscriber) => {
    const held: unknown[] = [];
    let timer: NodeJS.Immediate | undefined;
    const flush = (): void => {
      clearImmediate(timer);
      if (held.length) subscriber.next(held.pop());
    };
    const complete = (): void => {
      flush();
      subscriber.complete();
    };
    subscriber.add(() => clearImmediate(timer));
    return stream.subscribe({
      next(value) {
        flush();
        held.push(value);
        if (task.needsCommit) timer = setImmediate(flush);
        else flush();
      },
      error(error) {
        flush();
        task.fail(error);
        subscriber.error(error);
      },
      complete() {
        clearImmediate(timer);
        const committing = succeed();
        if (committing) committing.then(complete, (error) => subscriber.error(error));
        else complete();
      },
    });
  });
}
