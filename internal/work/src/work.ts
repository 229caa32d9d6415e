import { commit, TypeWireError, type WireContainer } from "@anywire/core";
import { lifeOf, type ScopeLife } from "@anywire/core/adapter";
import { type Caller, currentCallers, currentFrame, inFrame, outsideFrames } from "./frame.js";
import { LONGEST_TIMER, type Settings } from "./settings.js";

/** One request, message or job. It keeps its scope open until it has finished or is given up on. */
export class Work implements Caller {
  isRunning = true;
  outer: Caller | undefined;
  readonly life: ScopeLife;
  /** Called when a shutdown above its scope starts to wait for it. */
  onShutdown: (() => void) | undefined;
  /** Called once its scope has closed. */
  onClosed: (() => void) | undefined;
  private readonly hold: { release(): void };
  private patience: NodeJS.Timeout | undefined;
  private isCommitted = false;
  private closing: Promise<void> | undefined;
  private logging: Promise<void> | undefined;

  constructor(
    readonly scope: WireContainer,
    readonly label: string,
    public settings: Settings,
  ) {
    this.outer = currentFrame()?.work;
    this.life = lifeOf(scope);
    this.hold = this.life.hold({
      label,
      onAsked: () => this.excuseIfCaller(),
      onAwaited: (isOwn) => this.startClock(isOwn),
    });
  }

  /** Runs code as part of this work, with its scope as the current one. */
  run<T>(code: () => T): T {
    return inFrame({ scope: this.scope, work: this }, code);
  }

  /** Runs code as part of this work, and leaves the current scope alone. */
  call<T>(code: () => T): T {
    return inFrame({ scope: currentFrame()?.scope, work: this }, code);
  }

  isSuccess(status: number, request: unknown): boolean {
    const verdict: unknown = this.settings.isSuccess(status, request);
    if (!(verdict instanceof Promise)) return !!verdict;
    verdict.catch(() => {});
    throw new TypeWireError("InvalidWire", ["isSuccess"], "return a boolean, not a promise.");
  }

  /** Commits its scope. It gives a promise only if there is something to commit. */
  commit(): Promise<void> | undefined {
    if (!this.life.needsCommit) {
      this.isCommitted = true;
      return;
    }
    return this.run(() => commit(this.scope)).then(() => {
      this.isCommitted = true;
    });
  }

  /** Lets its scope close. */
  finish(): void {
    this.isRunning = false;
    this.outer = undefined;
    clearTimeout(this.patience);
    this.hold.release();
  }

  /** Asks its scope to close, which then waits for this work and any other. */
  close(): Promise<void> {
    return (this.closing ??= inFrame({ scope: this.scope }, async () => {
      try {
        await this.scope.dispose();
      } finally {
        this.reportLateWork();
        this.onClosed?.();
      }
    }));
  }

  /** The same, where no caller can be given a failure. */
  closeAndLog(): Promise<void> {
    return (this.logging ??= this.close().catch((error) =>
      this.settings.log("Anywire could not close a scope:", error),
    ));
  }

  /** No one is waiting for its result any more. */
  hangUp(): void {
    void this.closeAndLog();
    if (this.isRunning) inFrame({ scope: this.scope }, () => this.life.abortCreations());
  }

  logRefusal(error: unknown): void {
    this.settings.log(`Anywire could not commit the work of ${this.label}:`, error);
  }

  /** A `dispose()` that waited for the work that called it would wait for ever. */
  private excuseIfCaller(): void {
    if (currentCallers().includes(this)) this.hold.release();
  }

  private startClock(isOwnClosing: boolean): void {
    const { giveUpAfter } = this.settings;
    if (giveUpAfter <= LONGEST_TIMER) {
      this.patience ??= outsideFrames(() => setTimeout(() => this.giveUp(), giveUpAfter).unref());
    }
    if (isOwnClosing) return;
    // Whoever awaits the shutdown must not see the process end without it.
    this.patience?.ref();
    this.onShutdown?.();
  }

  private giveUp(): void {
    const { giveUpAfter, log } = this.settings;
    log(
      `Anywire gave up on ${this.label}, which had not finished ${giveUpAfter} ms after its scope was asked to close. Make sure that it ends its response or settles its promise, or raise giveUpAfter.`,
    );
    this.finish();
  }

  private reportLateWork(): void {
    const { rolledBack } = this.life;
    if (!this.isCommitted || rolledBack === undefined) return;
    this.settings.log(
      `Anywire rolled back ${rolledBack}, because it was built after ${this.label} had been committed. End such work with commit(scope), or give it its own scope with runInScope().`,
    );
  }
}
