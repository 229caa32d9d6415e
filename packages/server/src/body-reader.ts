import type { Work } from "@anywire/work";

type Read = Promise<ReadableStreamReadResult<Uint8Array>>;

/** Reads a response's body as part of a request's work, and can look at what comes next. */
export class BodyReader {
  private readonly reader: ReadableStreamDefaultReader<Uint8Array>;
  /** Reads that have been started, and that no one has taken yet. */
  private readonly ahead: Read[] = [];

  constructor(
    body: ReadableStream<Uint8Array>,
    private readonly work: Work,
  ) {
    this.reader = body.getReader();
  }

  read(): Read {
    return this.ahead.shift() ?? this.start();
  }

  /** Whether the body is at most one piece that is there already, as a string or JSON is. */
  async isWhole(): Promise<boolean> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const later = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined));
    });
    try {
      while (this.ahead.length < 2) {
        const read = this.start();
        this.ahead.push(read);
        // A failure is for whoever takes that read.
        const result = await Promise.race([read.catch(() => {}), later]);
        if (!result || result.done) return !!result;
      }
      return false;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Resolves once the body's source has cleaned up, for which it can still use the scope. */
  cancel(reason: unknown): Promise<void> {
    // This rejects if the body failed, which its reader has been told.
    return this.work.run(() => this.reader.cancel(reason)).catch(() => {});
  }

  private start(): Read {
    return this.work.run(() => this.reader.read());
  }
}
