/** How long a scope waits for its work. */
export interface WorkOptions {
  /**
   * How many milliseconds the work may go on once its scope has been asked to close, as by a hang-up
   * or a shutdown. It is then logged and rolled back. Five minutes unless given.
   */
  giveUpAfter?: number;
}

/** What `scopeMiddleware` and `scopedHandler` take last. */
export interface RequestOptions<Request> extends WorkOptions {
  /** Whether a response's work is committed. Unless given, that is so for a status under 400. */
  isSuccess?(status: number, request: Request): boolean;
}
