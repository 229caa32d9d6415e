import type { IncomingMessage, ServerResponse } from "node:http";
import type { WireContainer } from "@anywire/core";
import { settingsOf } from "@anywire/work";
import type { AppWith, Counted, Opening, Returned, VerdictOn } from "./app-types.js";
import { enterRequest } from "./enter-request.js";
import { followRoutes } from "./frameworks/express.js";
import { followReply, isFastify, registerIn, SKIP_OVERRIDE } from "./frameworks/fastify.js";
import { followHandler } from "./frameworks/handler.js";
import { followKoa, type KoaContext } from "./frameworks/koa.js";
import type { RequestOptions } from "./options.js";
import { openerOf, type Parent, type ScopeChooser } from "./parent.js";
import { markOf } from "./request-scope.js";

/** Middleware for Express, Koa and `node:http`, and for Fastify a plugin or an `onRequest` hook. */
export type ScopeMiddleware<Request> = (
  request: Request,
  response: object,
  next?: (error?: Error) => void,
) => void;

/** The same function, as Fastify's `register` sees it. */
type Plugin = (instance: object, options: object, done: (error?: Error) => void) => void;

type Next = (error?: Error) => unknown;

type PlainRequest = Pick<IncomingMessage, "headers" | "method" | "url">;

/**
 * Gives each request a scope, which stays open until the handler has finished and the response is
 * over. A successful response is committed before it is sent. `wiresFor` takes the framework's request
 * or, in Koa, the context. It gives the scope's values for an application, and wires for a container.
 */
export function scopeMiddleware<
  Request extends object = PlainRequest,
  Facts = never,
  const Result extends Returned<Facts> = Returned<Facts>,
  Count = unknown,
>(
  this: NoInfer<VerdictOn<Facts, Result, Count>>,
  parent: WireContainer | ScopeChooser<Request> | AppWith<Facts>,
  ...more:
    | [wiresFor?: (request: Request) => Result, options?: RequestOptions<Request>]
    | Counted<Count>
): Plugin & ScopeMiddleware<Request> & Opening<Facts, Result>;
export function scopeMiddleware<Request extends object>(
  container: Parent<Request>,
  wiresFor?: (request: Request) => unknown,
  options?: RequestOptions<Request>,
): Plugin & ScopeMiddleware<Request> {
  const open = openerOf<[Request]>("scopeMiddleware", container, wiresFor);
  const settings = settingsOf("scopeMiddleware", options);

  const forKoa = async (context: Request, next: Next): Promise<unknown> => {
    const { res } = context as unknown as KoaContext;
    const exchange = await enterRequest(open(context), context, res, settings);
    return followKoa(exchange, context as unknown as KoaContext, next);
  };

  const withCallback = (request: Request, reply: object, next: Next): void => {
    const response = ((reply as { raw?: object }).raw ?? reply) as ServerResponse;
    // A framework takes a falsy error for leave to go on.
    const fail = (error: unknown): void =>
      void next((error as Error) || new Error("wiresFor failed"));
    const proceed = (exchange: Awaited<typeof entered>): void => {
      if (response === reply) followRoutes(request);
      else followReply(exchange, reply);
      exchange.run(() => followHandler(exchange, next));
    };
    let entered: ReturnType<typeof enterRequest>;
    try {
      entered = enterRequest(open(request), request, response, settings);
    } catch (error) {
      fail(error);
      return;
    }
    if (entered instanceof Promise) entered.then(proceed, fail);
    else proceed(entered);
  };

  const middleware = (first: Request, second: object, next: Next): unknown => {
    if (typeof second === "function") return forKoa(first, second as Next);
    if (!isFastify(first)) return withCallback(first, second, next);
    registerIn(first, middleware);
    next();
  };
  return Object.assign(middleware, { [SKIP_OVERRIDE]: true }, markOf(container)) as never;
}
