import type { ServerResponse } from "node:http";
import { Exchange } from "@anywire/work";
import { concat, defer, EMPTY, isObservable, tap, throwError } from "rxjs";
import { HandlerCalls } from "./handler-calls.js";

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

/** Has Nest's interceptors `proceed` to call a handler, and fails them if they would split its work. */
export function interceptRequest(
  response: ServerResponse,
  handler: () => Promise<unknown>,
  proceed: (handler: () => Promise<unknown>) => Promise<unknown>,
): Promise<unknown> {
  const call = (): Promise<unknown> => callHandler(response, handler);
  const exchange = Exchange.find(response);
  if (!exchange) return proceed(call);
  const calls = new HandlerCalls(call);
  const verdict = defer(() => {
    const { objection } = calls;
    return objection && exchange.needsCommit ? throwError(() => objection) : EMPTY;
  });
  return proceed(calls.start).then((it) => (isObservable(it) ? concat(it, verdict) : it));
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
  const exchange = Exchange.find(response);
  if (exchange) exchange.isIncomplete = true;
  if (result instanceof Promise) return result.then((settled) => followEvents(response, settled));
  if (!exchange || !isObservable(result)) return result;
  const complete = (): void => {
    exchange.isIncomplete = false;
  };
  return result.pipe(tap({ complete }));
}

function follow(exchange: Exchange, running: Promise<unknown>): void {
  const leave = exchange.enter();
  running.then(leave, () => {
    exchange.fail();
    leave();
  });
}
