import { isOfTheResult, type Work } from "@anywire/work";
import { BodyReader } from "./body-reader.js";

type Controller = ReadableStreamDefaultController<Uint8Array>;

/** One call of a `Request` to `Response` handler, up to the end of its body. */
export class FetchExchange {
  /** Set once the body is being streamed. */
  private streamed: BodyReader | undefined;
  private bytesSent = 0;
  private ending: Promise<void> | undefined;

  constructor(
    private readonly work: Work,
    private readonly request: Request,
  ) {}

  async answer(handle: () => unknown): Promise<Response | undefined> {
    const { work, request } = this;
    request.signal.addEventListener("abort", this.onAbort);
    try {
      const response = (await work.run(async () => handle())) as Response | undefined;
      if (!response?.body) return await this.complete(response, response);
      const body = new BodyReader(response.body, work);
      // Until the response has been handed over, a refused commit can still be a 500.
      if (request.method !== "HEAD" && work.life.needsCommit && (await body.isWhole())) {
        const whole = (await body.read()).value as BodyInit | undefined;
        return await this.complete(response, new Response(whole, response));
      }
      if (request.method !== "HEAD" && !request.signal.aborted) return this.stream(response, body);

      // No one will read this body.
      if (request.signal.aborted) work.hangUp();
      await body.cancel(request.signal.reason);
      const head = new Response(null, response);
      if (request.method === "HEAD") return await this.complete(response, head);
      await this.end();
      return head;
    } catch (error) {
      await this.end();
      throw error;
    }
  }

  private readonly onAbort = (): void => {
    if (this.streamed) void this.cancel(this.request.signal.reason);
    else this.work.hangUp();
  };

  /** Commits, closes, and gives `answer` or a 500. */
  private async complete(
    response: Response | undefined,
    answer: Response | undefined,
  ): Promise<Response | undefined> {
    // A handler gives no response when it has upgraded the connection.
    const isCommitted = await this.commit(response?.status ?? 101);
    await this.end();
    if (isCommitted) return answer;
    const failure = plainResponse(500, "Internal Server Error");
    response?.headers.forEach((value, name) => {
      if (!isOfTheResult(name) && !failure.headers.has(name)) failure.headers.set(name, value);
    });
    return failure;
  }

  /** Tells whether a response with this status may stand. */
  private async commit(status: number): Promise<boolean> {
    const { work, request } = this;
    try {
      if (work.isSuccess(status, request)) await work.commit();
      return true;
    } catch (error) {
      work.logRefusal(error);
      return false;
    }
  }

  private stream(response: Response, body: BodyReader): Response {
    this.streamed = body;
    const relay = new ReadableStream(
      {
        pull: (controller) =>
          this.pull(controller, response, body).catch(async (error) => {
            await this.end();
            throw error;
          }),
        cancel: (reason) => this.cancel(reason),
      },
      // Reading ahead finds the end of a body of one piece, even if the response is thrown away.
      { highWaterMark: 2 },
    );
    return new Response(relay, response);
  }

  private async pull(controller: Controller, response: Response, body: BodyReader): Promise<void> {
    const length = Number(response.headers.get("content-length") ?? Infinity);
    const last: Uint8Array[] = [];
    for (let read = await body.read(); !read.done; read = await body.read()) {
      this.bytesSent += read.value.length;
      // With this piece the client would have all that it was promised.
      const completes = this.bytesSent >= length && this.work.life.needsCommit;
      if (!completes && !last.length) return controller.enqueue(read.value);
      last.push(read.value);
    }
    // A body that was cut short must not look complete.
    this.request.signal.throwIfAborted();
    if (this.ending) return;
    const committing = this.commit(response.status);
    await this.end(committing);
    if (!(await committing)) throw new Error("The response's work was not committed.");
    for (const piece of last) controller.enqueue(piece);
    controller.close();
  }

  private cancel(reason: unknown): Promise<void> {
    if (this.ending) return this.ending;
    const ending = this.end(this.streamed?.cancel(reason));
    this.work.hangUp();
    return ending;
  }

  /** Lets the scope close once `last` has settled. */
  private end(last?: Promise<unknown>): Promise<void> {
    const { work, request } = this;
    const close = async (): Promise<void> => {
      request.signal.removeEventListener("abort", this.onAbort);
      await last;
      work.finish();
      const closing = work.closeAndLog();
      // The response must not wait for the work that goes on after it.
      if (!work.life.hasWork) await closing;
    };
    return (this.ending ??= close());
  }
}

export function plainResponse(status: number, text: string): Response {
  return new Response(text, { status, headers: { "cache-control": "no-store" } });
}
