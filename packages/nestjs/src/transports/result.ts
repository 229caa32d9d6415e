import { defer, filter, finalize, isObservable, Observable, takeUntil, tap } from "rxjs";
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

/** A handler that Nest's interceptors may call. */
export interface Call {
  start(): Promise<unknown>;
  /** Whether a shutdown has ended the stream that it returned. */
  isCut: boolean;
}

/** Has a handler hold its task, even after an interceptor such as `timeout` has let go of it. */
export function callInTask(task: Task, handler: () => Promise<unknown>): Call {
  const endingAtShutdown = (stream: Observable<unknown>): Observable<unknown> => {
    let hasEmitted = false;
    const cut = task.shutdown.pipe(
      // Before its first value it is the handler's work, and not a feed that has no end.
      filter(() => hasEmitted || !task.needsCommit),
      tap(() => {
        call.isCut = true;
      }),
    );
    const noteValue = (): void => {
      hasEmitted = true;
    };
    return stream.pipe(tap(noteValue), takeUntil(cut));
  };
  const call: Call = {
    isCut: false,
    async start() {
      const release = task.hold();
      try {
        const value = await task.call(handler);
        return isObservable(value) ? endingAtShutdown(value) : value;
      } finally {
        release();
      }
    },
  };
  return call;
}

/** The result of a handler and its interceptors, which is complete only once it is committed. */
export async function committingAfter(task: Task, call: Call, result: unknown): Promise<unknown> {
  const succeed = (): Promise<void> | undefined =>
    call.isCut ? void task.fail() : task.succeed(task.hasCaller);
  let value: unknown;
  try {
    value = await result;
  } catch (error) {
    task.fail();
    throw error;
  }
  if (isObservable(value)) return committingAtEnd(value, task, succeed);
  await succeed();
  return value;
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
        task.fail();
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
