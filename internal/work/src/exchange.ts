import type { ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { isGone, whenOver } from "./response-events.js";
import { type Gatekeeper, ResponseGate } from "./response-gate.js";
import type { Work } from "./work.js";

const EXCHANGE: unique symbol = Symbol.for("anywire.work.1.exchange");
type Followed = ServerResponse & { [EXCHANGE]?: Exchange };

interface Part {
  readonly work: Work;
  /** The framework's request, for `isSuccess`. */
  readonly request: unknown;
}

/**
 * One HTTP request on Node, and the work done for it. That work has finished when the response is
 * over, no handler is running, and the application has ended the response or will not do so.
 */
export class Exchange implements Gatekeeper {
  /** Whether the last handler's promise has settled, and it has handed the request to no other. */
  hasReturned = false;
  /** For a framework that answers after its handlers: whether it has a whole answer to give. */
  hasAnswer: (() => boolean) | undefined;
  /** The work of the last `scopeMiddleware`, whose scope is the current one. Nest's own never is. */
  current: Work | undefined;
  /** Whether it has been decided if its work is committed. */
  isJudged: boolean;
  /** Whether its work is known to be incomplete, so that no status makes it a success. */
  isIncomplete = false;
  private readonly parts: Part[] = [];
  private readonly gate: ResponseGate;
  private joined: Promise<unknown>[] | undefined;
  private sources: Readable[] | undefined;
  private running = 0;
  private isEnded: boolean;
  private isOver = false;
  private hasFailed = false;
  private hasFailedMidway = false;
  private isFinished = false;

  /** The exchange of a response, if any work has been added to it. */
  static find(response: object | undefined): Exchange | undefined {
    return (response as Followed | undefined)?.[EXCHANGE];
  }

  static of(response: ServerResponse): Exchange {
    return ((response as Followed)[EXCHANGE] ??= new Exchange(response));
  }

  private constructor(private readonly response: ServerResponse) {
    this.isEnded = this.isJudged = response.writableEnded;
    this.gate = new ResponseGate(response, this);
    response.on("pipe", (source) => this.onPipe(source));
    whenOver(response, () => this.onOver());
  }

  /** Runs code with the middleware's scope as the current one. */
  run<T>(code: () => T): T {
    return (this.current as Work).run(code);
  }

  /** Runs code as part of the work that was added last, and leaves the current scope alone. */
  call<T>(code: () => T): T {
    const last = this.parts.at(-1);
    return last ? last.work.call(code) : code();
  }

  add(work: Work, request: unknown): void {
    // A server's requests inherit the context of `listen`, but whoever called that awaits none.
    work.outer = this.parts.at(-1)?.work;
    work.onShutdown = () => this.onShutdown();
    this.parts.push({ work, request });
    if (this.isFinished) work.finish();
    if (this.isOver) void work.closeAndLog();
  }

  /** Counts a handler as running, until the function that this gives is called. */
  enter(): () => void {
    this.running++;
    let hasLeft = false;
    return () => {
      if (hasLeft) return;
      hasLeft = true;
      this.running--;
      this.finishIfDone();
    };
  }

  /** Has its commit wait for more work in its scope, and be refused if that fails. */
  join(work: Promise<unknown>): void {
    (this.joined ??= []).push(work);
  }

  get needsCommit(): boolean {
    return this.parts.some(({ work }) => work.life.needsCommit);
  }

  /** A handler has failed. While the status can still be changed, the framework's answer decides. */
  fail(): void {
    this.hasFailed = true;
    if (!this.response.headersSent) return;
    this.hasFailedMidway = this.hasReturned = true;
    this.finishIfDone();
  }

  /** Nothing is going to answer it. */
  abandon(): void {
    this.hasFailed = this.hasReturned = true;
    this.finishIfDone();
  }

  mustWait(status: number): boolean {
    if (this.isJudged) return false;
    return this.parts.some((part) => part.work.life.needsCommit && this.isSuccess(part, status));
  }

  onEnd(status: number): Promise<boolean> | undefined {
    this.isEnded = true;
    // Without a client there is no hurry, and a handler that is still running may yet fail.
    if (!this.isJudged && !isGone(this.response)) return this.judge(status);
    this.finishIfDone();
  }

  onWriteAfterEnd(): void {
    const { label, settings } = (this.parts[0] as Part).work;
    const error = new Error("The response had already been ended.");
    settings.log(`Anywire dropped a second answer to ${label}:`, error);
  }

  onDestroy(): void {
    if (this.isEnded) this.finishIfDone();
    else this.abandon();
  }

  private isSuccess({ work, request }: Part, status: number): boolean {
    try {
      return !this.isIncomplete && work.isSuccess(status, request);
    } catch (error) {
      if (!this.hasFailedMidway) work.logRefusal(error);
      // Nothing is committed then, so the client must not be left to think otherwise.
      return (this.hasFailed = this.hasFailedMidway = true);
    }
  }

  /** Commits what has succeeded. A promise says whether the response may stand. */
  private judge(status: number): Promise<boolean> | undefined {
    this.isJudged = true;
    const succeeded = this.parts.filter((part) => this.isSuccess(part, status));
    const { statusCode } = this.response;
    // A status that is set after the head has gone is an error handler's.
    const isRetracted = (part: Part): boolean =>
      statusCode !== status && !this.isSuccess(part, statusCode);
    const hasFailed = this.hasFailedMidway || succeeded.some(isRetracted);
    if (succeeded.some(({ work }) => work.life.needsCommit)) {
      return hasFailed ? Promise.resolve(false) : this.commit(succeeded).finally(this.enter());
    }
    if (!hasFailed) for (const { work } of succeeded) void work.commit();
  }

  private async commit(parts: readonly Part[]): Promise<boolean> {
    for (const { work } of parts.toReversed()) {
      try {
        for (const joined of this.joined ?? []) await joined;
        await work.commit();
      } catch (error) {
        work.logRefusal(error);
        return false;
      }
    }
    return true;
  }

  private onPipe(source: Readable): void {
    if (this.isOver) this.cancel(source);
    else (this.sources ??= []).push(source);
  }

  private onOver(): void {
    const leave = this.enter();
    this.isOver = true;
    for (const { work } of this.parts.toReversed()) {
      if (this.isEnded) void work.closeAndLog();
      else work.hangUp();
    }
    for (const source of this.sources ?? []) this.cancel(source);
    leave();
  }

  /** A body that was being piped will never end the response. Its source may be cleaning up. */
  private cancel(source: Readable): void {
    if (this.isEnded || source.readableEnded) return;
    this.hasFailed = this.hasReturned = true;
    const leave = this.enter();
    setImmediate(() => {
      if (source.destroyed && source.closed === false) source.once("close", leave);
      else leave();
    });
  }

  /** A connection that was handed over to a WebSocket has no response to wait for. */
  private onShutdown(): void {
    if (this.isUpgrade && !this.running) this.finish();
  }

  private get isUpgrade(): boolean {
    return !!(this.response.req as { upgrade?: boolean } | undefined)?.upgrade;
  }

  private finishIfDone(): void {
    if (this.isFinished || !this.isOver || this.running) return;
    const { head } = this.gate;
    // An event stream has no end of its own, so its handler is not expected to give it one.
    if (!(this.isEnded || this.hasReturned || head?.isEventStream || this.isUpgrade)) return;
    if (!this.isJudged && !this.hasFailed && (this.hasAnswer?.() ?? this.isEnded)) {
      if (this.judge(head?.status ?? this.response.statusCode) && this.running) return;
    }
    this.isJudged = true;
    this.finish();
  }

  private finish(): void {
    this.isFinished = true;
    for (const { work } of this.parts) work.finish();
  }
}
