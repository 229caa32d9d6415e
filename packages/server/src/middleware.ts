import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { WireContainer, Wiring } from "@anywire/core";
import { checkFunction } from "./arguments.js";
import { adopt, closeAndLog, within } from "./current-scope.js";

/** Middleware for Express and `node:http`, an `onRequest` hook for Fastify, and Koa middleware. */
export type ScopeMiddleware<Request> = (
  request: Request,
  response: object,
  next?: (error?: Error) => void,
) => void;

type Next = (error?: Error) => unknown;

/**
 * Gives each request a scope, which is the current one for the rest of the request and closes when
 * the response does: sent, failed or aborted. `wiresFor` gives that scope's own wires. It takes the
 * framework's request or, in Koa, the context.
 */
export function scopeMiddleware<
  Request extends object = Pick<IncomingMessage, "headers" | "method" | "url">,
>(
  container: WireContainer,
  wiresFor?: (request: Request) => Wiring | undefined | PromiseLike<Wiring | undefined>,
): ScopeMiddleware<Request> {
  adopt("scopeMiddleware", container);
  if (wiresFor !== undefined) checkFunction("scopeMiddleware", "wiresFor", wiresFor);

  const open = (wires: Wiring | undefined, response: ServerResponse): WireContainer => {
    const scope = container.createScope(wires);
    emitWithin(scope, response.req);
    emitWithin(scope, response);
    whenClosed(response, () => closeAndLog(scope));
    return scope;
  };

  const forKoa = async (context: Request, next: Next): Promise<unknown> => {
    const { res } = context as { res: ServerResponse };
    const scope = open(await wiresFor?.(context), res);
    // Koa starts to read a streamed body only after its middleware has returned.
    res.on("pipe", (body) => {
      const { read } = body;
      body.read = (size) => within(scope, () => read.call(body, size));
    });
    return within(scope, next);
  };

  const withCallback = (request: Request, reply: object, next: Next): void => {
    const response = ((reply as { raw?: object }).raw ?? reply) as ServerResponse;
    // A framework takes a falsy error for leave to go on.
    const fail = (error: unknown): unknown =>
      next((error as Error) || new Error("wiresFor failed"));
    let scope: WireContainer;
    try {
      const wires = wiresFor?.(request);
      if (wires && "then" in wires) {
        Promise.resolve(wires)
          .then((settled) => open(settled, response))
          .then((opened) => within(opened, next), fail);
        return;
      }
      scope = open(wires, response);
    } catch (error) {
      fail(error);
      return;
    }
    within(scope, next);
  };

  return ((request: Request, second: object, next: Next) =>
    typeof second === "function"
      ? forKoa(request, second as Next)
      : withCallback(request, second, next)) as ScopeMiddleware<Request>;
}

const SCOPE = Symbol.for("anywire.server.emitterScope");

/** A stream's events come from its socket, so a body parser's `next` would run outside the scope. */
function emitWithin(
  scope: WireContainer,
  emitter: EventEmitter & { [SCOPE]?: WireContainer },
): void {
  if (!emitter[SCOPE]) {
    const { emit } = emitter;
    emitter.emit = (...event) =>
      within(emitter[SCOPE] as WireContainer, () => emit.apply(emitter, event));
  }
  emitter[SCOPE] = scope;
}

function whenClosed(response: ServerResponse, listener: () => void): void {
  const { socket } = response.req;
  if (response.closed || socket?.destroyed) {
    listener();
    return;
  }
  // A pipelined response that is still waiting for its turn is not told of a lost connection.
  const sources = response.socket ? [response] : [response, socket];
  const once = (): void => {
    for (const source of sources) source?.off("close", once);
    listener();
  };
  for (const source of sources) source?.on("close", once);
}
