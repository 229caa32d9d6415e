import { TypeWireError, type WireContainer } from "@anywire/core";
import { refuse } from "./arguments.js";

const SCOPE: unique symbol = Symbol.for("anywire.server.requestScope");

/** Node's or the web's request, or a framework's wrapper of one. */
interface Request {
  [SCOPE]?: WireContainer;
  /** In Fastify's request and reply, and Hono's request. */
  raw?: Request;
  /** In Node's response, and Koa's and Hono's context. */
  req?: Request;
}

/**
 * The scope that `scopeMiddleware` or `scopedHandler` gave a request. It takes Node's request,
 * Express's or Fastify's, Koa's or Hono's context, or a `Request`.
 */
export function scopeOfRequest(request: object): WireContainer {
  if (Object(request) !== request) refuse("scopeOfRequest", "pass the request, or the context.");
  const { [SCOPE]: own, raw } = request as Request;
  const scope = own ?? raw?.[SCOPE] ?? scopeIn((request as Request).req);
  if (scope) return scope;
  const advice =
    "this request has no scope. Add scopeMiddleware(container) before whatever asks, or wrap the handler in scopedHandler(). A copy of a Request has none.";
  throw new TypeWireError("ScopeRequired", ["scopeOfRequest"], advice);
}

function scopeIn(request: Request | undefined): WireContainer | undefined {
  return request?.[SCOPE] ?? request?.raw?.[SCOPE];
}

export function giveScope(request: object, scope: WireContainer): void {
  // Not enumerable, so that a logger or a copy leaves it out.
  Reflect.defineProperty(request, SCOPE, { value: scope, configurable: true });
}

/** Names a request in a log, without the query, which may hold secrets. */
export function labelOfRequest({ method, url }: { method?: string; url?: string }): string {
  return `${method} ${url?.split("?", 1)[0]}`;
}
