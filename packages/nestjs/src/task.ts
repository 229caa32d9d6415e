import { TypeWireError } from "@anywire/core";
import type { Work } from "@anywire/work";
import type { ContextId } from "@nestjs/core";
import { Subject } from "rxjs";

const TASK = Symbol("anywire.task");
type Context = ContextId & { [TASK]?: Task };

export function taskOf(context: Context | undefined): Task | undefined {
  return context?.[TASK];
}

export function giveTask(context: Context, task: Task): void {
  context[TASK] = task;
}

/**
 * What is done in one of Nest's contexts for anything but an HTTP request. It is committed when
 * every handler that is expected has succeeded, and its scope closes when nothing holds it.
 */
export class Task {
  /** Emits when a shutdown starts to wait for it. */
  readonly shutdown = new Subject<void>();
  /** Whether anyone is given its handler's result. No one is for an event. */
  hasCaller = true;
  /** Whether its last handler has succeeded, or its scope has been asked to close. */
  isOver = false;
  private work: Work | undefined;
  private holds = 0;
  private due = 0;
  private failure: { readonly cause: unknown } | undefined;
  private isReleased = false;
  private tellCaller: ((outcome: Promise<void> | undefined) => void) | undefined;

  constructor(
    readonly label: string,
    private readonly onReleased: () => void,
  ) {}

  /** Takes the work of its scope, which is opened only if a wire is needed. */
  begin(work: Work): void {
    this.work = work;
    work.onShutdown = () => this.shutdown.next();
    if (this.isReleased) this.close();
  }

  get needsCommit(): boolean {
    return !!this.work?.life.needsCommit;
  }

  call<T>(code: () => T): T {
    return this.work ? this.work.call(code) : code();
  }

  /** Keeps its scope open, until the function that this gives is called. */
  hold(): () => void {
    this.holds++;
    let isHeld = true;
    return () => {
      if (!isHeld) return;
      isHeld = false;
      if (--this.holds || this.isReleased) return;
      this.isOver = this.isReleased = true;
      this.onReleased();
      this.close();
    };
  }

  /** One more handler must succeed before it is committed. */
  expect(): void {
    this.due++;
  }

  /**
   * A handler has succeeded, and may report that once the promise, if there is one, has resolved.
   * The handler that began the task waits for those that joined it, since they decide its outcome.
   */
  succeed(isFirst: boolean): Promise<void> | undefined {
    this.due--;
    if (this.failure) return this.refusal();
    if (!this.due) return this.conclude(this.work?.commit());
    if (!isFirst || !this.needsCommit) return;
    return new Promise((resolve) => {
      this.tellCaller = resolve;
    });
  }

  fail(cause?: unknown): void {
    this.failure ??= { cause };
    if (--this.due <= 0) this.isOver = true;
    this.tellCaller?.(this.refusal());
    this.tellCaller = undefined;
  }

  /** Where no caller can be told that a commit was refused. */
  logRefusal(error: unknown): void {
    this.work?.logRefusal(error);
  }

  private conclude(committing: Promise<void> | undefined): Promise<void> | undefined {
    this.isOver = true;
    this.tellCaller?.(committing);
    return committing;
  }

  private refusal(): Promise<void> | undefined {
    if (!this.needsCommit) return;
    const detail = this.failure?.cause ? ` (${this.failure.cause})` : "";
    const advice = `its work is rolled back, because another handler in its scope has failed${detail}.`;
    return Promise.reject(
      Object.assign(new TypeWireError("Disposed", [this.label], advice), this.failure),
    );
  }

  private close(): void {
    this.work?.finish();
    void this.work?.closeAndLog();
  }
}
