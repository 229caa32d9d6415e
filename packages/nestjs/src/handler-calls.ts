import { TypeWireError } from "@anywire/core";
import { isObservable, type Observable, tap } from "rxjs";

/** The calls that Nest's interceptors make of one handler: usually one, which they wait for. */
export class HandlerCalls {
  /** The calls that have given no result yet. An `Observable` has given one with its first value. */
  private unanswered = 0;
  private hasFailed = false;
  private isRetried = false;

  constructor(private readonly handler: () => Promise<unknown>) {}

  readonly start = async (): Promise<unknown> => {
    this.isRetried ||= this.hasFailed || this.unanswered > 0;
    this.unanswered++;
    const result = await this.handler().catch((error) => {
      this.hasFailed = true;
      throw error;
    });
    if (isObservable(result)) return this.follow(result);
    this.unanswered--;
    return result;
  };

  /** Why a commit would store part of an attempt, though the interceptors report a success. */
  get objection(): TypeWireError | undefined {
    if (!this.isRetried && (this.hasFailed || !this.unanswered)) return undefined;
    const advice = this.isRetried
      ? "an interceptor called the handler again, and the scope still has the first attempt's writes. Give each attempt its own scope with runInScope()."
      : "an interceptor answered while the handler was still running. Let the timeout be an error, or give the work its own scope with runInScope().";
    return new TypeWireError("InvalidWire", ["commit"], advice);
  }

  private follow(stream: Observable<unknown>): Observable<unknown> {
    let hasAnswered = false;
    const answer = (): void => {
      if (!hasAnswered) this.unanswered--;
      hasAnswered = true;
    };
    return stream.pipe(
      tap({ next: answer, complete: answer, error: () => (this.hasFailed = true) }),
    );
  }
}
