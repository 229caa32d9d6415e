import type { ServerResponse } from "node:http";
import { Exchange } from "@anywire/work";
import { isObservable, tap } from "rxjs";

const RUNNING = Symbol("anywire.runningHandler");
type Followed = ServerResponse & { [RUNNING]?: Promise<unknown> | undefined };

/** Calls what answers an HTTP request, which keeps the request's scopes open until it has settled. */
export function callHandler<T>(response: Followed, handler: () => Promise<T>): Promise<T> {
  const exchange = Exchange.find(response);
  const running = exchange ? exchange.call(handler) : handler();
  // Most requests never open a scope. A handler may open one itself, through `ModuleRef`.
  const opened = exchange ?? Exchange.find(response);
  if (opened) follow(opened, running);
  else response[RUNNING] = running;
  return running;
}

/** Follows the handler that was called before its request had a scope. */
export function adoptRunningHandler(exchange: Exchange, response: Followed): void {
  const running = response[RUNNING];
  if (!running) return;
  response[RUNNING] = undefined;
  follow(exchange, running);
}

/** Nest has done with a handler's result. If it has not ended the response, the client has gone. */
export function noteAnswered(response: ServerResponse): void {
  const exchange = Exchange.find(response);
  if (!exchange) return;
  const leave = exchange.enter();
  exchange.hasReturned = true;
  leave();
}

/** Nest ends an `@Sse` response with a 200 even if its stream has failed, or was cut off. */
export function followEvents(response: ServerResponse, result: unknown): unknown {
  if (result instanceof Promise) return result.then((settled) => followEvents(response, settled));
  const exchange = Exchange.find(response);
  if (!exchange || !isObservable(result)) return result;
  exchange.isIncomplete = true;
  const complete = (): void => {
    exchange.isIncomplete = false;
  };
  return result.pipe(tap({ complete }));
}

/** Keeps a request's scopes open for something other than its handler. */
export function holdRequest(response: ServerResponse): () => void {
  return Exchange.of(response).enter();
}

function follow(exchange: Exchange, running: Promise<unknown>): void {
  const leave = exchange.enter();
  running.then(leave, () => {
    exchange.fail();
    leave();
  });
}
