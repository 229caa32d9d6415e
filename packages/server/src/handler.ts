import type { WireContainer, Wiring } from "@anywire/core";
import { checkFunction } from "./arguments.js";
import { adopt, closeAndLog, within } from "./current-scope.js";

/**
 * Gives each call of a `Request` to `Response` handler a scope, which is the current one. It closes
 * once the response's body has ended or is cancelled, the handler fails, or the request is aborted.
 * `wiresFor` gives that scope's own wires.
 */
export function scopedHandler<
  Incoming extends Request,
  Rest extends unknown[],
  Answer extends Response | undefined,
>(
  container: WireContainer,
  handler: (request: Incoming, ...rest: Rest) => Answer | PromiseLike<Answer>,
  wiresFor?: (
    request: Incoming,
    ...rest: Rest
  ) => Wiring | undefined | PromiseLike<Wiring | undefined>,
): (request: Incoming, ...rest: Rest) => Promise<Response | Extract<Answer, undefined>> {
  adopt("scopedHandler", container);
  checkFunction("scopedHandler", "the handler", handler);
  if (wiresFor !== undefined) checkFunction("scopedHandler", "wiresFor", wiresFor);

  return async (request, ...rest) => {
    const scope = container.createScope(await wiresFor?.(request, ...rest));
    const { signal } = request;
    let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
    let closing: Promise<void> | undefined;

    // The body's source is cancelled first, so that it can still use the scope to clean up.
    const close = (reason?: unknown): Promise<void> =>
      (closing ??= within(scope, async () => {
        signal.removeEventListener("abort", abort);
        // This rejects if the body failed, which its reader has been told.
        await reader?.cancel(reason).catch(() => {});
        await closeAndLog(scope);
      }));
    const abort = (): Promise<void> => close(signal.reason);
    signal.addEventListener("abort", abort);

    try {
      const response = await within(scope, () => handler(request, ...rest));
      if (!response?.body) {
        await close();
        return response as Response;
      }
      reader = response.body.getReader();
      if (signal.aborted || request.method === "HEAD") {
        // No one will read this body.
        await within(scope, () => reader?.cancel(signal.reason));
        await close();
        return new Response(null, response);
      }
      return new Response(relay(reader, scope, signal, close), response);
    } catch (error) {
      await close(error);
      throw error;
    }
  };
}

/** Passes a body on, reading it within the scope, and calls `close` however it ends. */
function relay(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  scope: WireContainer,
  signal: AbortSignal,
  close: (reason?: unknown) => Promise<void>,
): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(controller) {
        try {
          const { done, value } = await within(scope, () => reader.read());
          if (!done) return controller.enqueue(value);
          // A body that was cut short must not look complete.
          signal.throwIfAborted();
        } catch (error) {
          await close(error);
          throw error;
        }
        await close();
        controller.close();
      },
      cancel: close,
    },
    // Reading ahead finds the end of a body of one piece, even if the response is thrown away.
    { highWaterMark: 2 },
  );
}
