import { TypeWireError } from "@anywire/core";

/** The calls that Nest's interceptors make of one handler: usually one, which they wait for. */
export class HandlerCalls {
  private running = 0;
  private hasFailed = false;
  private isRetried = false;

  constructor(private readonly handler: () => Promise<unknown>) {}

  readonly start = (): Promise<unknown> => {
    this.running++;
    this.isRetried ||= this.hasFailed || this.running > 1;
    const result = this.handler();
    const end = (hasFailed: boolean): void => {
      this.running--;
      this.hasFailed ||= hasFailed;
    };
    result.then(
      () => end(false),
      () => end(true),
    );
    return result;
  };

  /** Why a commit would store part of an attempt, though the interceptors report a success. */
  get objection(): TypeWireError | undefined {
    if (!this.running && !this.isRetried) return undefined;
    const advice = this.isRetried
      ? "an interceptor called the handler again, and the scope still has the first attempt's writes. Give each attempt its own scope with runInScope()."
      : "an interceptor answered while the handler was still running. Let the timeout be an error, or give the work its own scope with runInScope().";
    return new TypeWireError("InvalidWire", ["commit"], advice);
  }
}
