import { TypeWireError, type WireContainer } from "@anywire/core";
import { scopeGivenTo } from "@anywire/work";
import { refuse } from "./arguments.js";

/**
 * The scope that `scopeMiddleware` or `scopedHandler` gave a request. It takes Node's request,
 * Express's or Fastify's, Koa's or Hono's context, or a `Request`.
 */
export function scopeOfRequest(request: object): WireContainer {
  if (Object(request) !== request) refuse("scopeOfRequest", "pass the request, or the context.");
  const scope = scopeGivenTo(request);
  if (scope) return scope;
  const advice =
    "this request has no scope. Add scopeMiddleware(container) before whatever asks, or wrap the handler in scopedHandler(). A copy of a Request has none. In Nest, inject REQUEST_SCOPE.";
  throw new TypeWireError("ScopeRequired", ["scopeOfRequest"], advice);
}
