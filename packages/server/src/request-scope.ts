import { type AnyApp, TypeWireError, type WireContainer } from "@anywire/core";
import { appOver, isApp, lifeOf } from "@anywire/core/adapter";
import type { ScopeOf } from "@anywire/core/checked";
import { scopeGivenTo } from "@anywire/work";
import type { AppWith, Opens } from "./app-types.js";
import { refuse } from "./arguments.js";

const APP: unique symbol = Symbol.for("anywire.server.app");

/** What a middleware or a handler carries, to say whose scopes it opens. */
export function markOf(parent: unknown): { [APP]?: AnyApp } {
  return isApp(parent) ? { [APP]: parent } : {};
}

/**
 * A request's scope in an application, checked. Given what `scopeMiddleware` or `scopedHandler`
 * returned, its type has the values that this supplies. Given the application, it has those that
 * every kind of scope has.
 */
export function scopeOfRequest<Opener extends Opens<unknown> | AppWith<unknown>>(
  request: object,
  opener: Opener,
): Opener extends Opens<infer Scope> ? Scope : ScopeOf<Extract<Opener, AppWith<unknown>>>;
/**
 * The scope that `scopeMiddleware` or `scopedHandler` gave a request. It takes Node's request,
 * Express's or Fastify's, Koa's or Hono's context, or a `Request`.
 */
export function scopeOfRequest(request: object): WireContainer;
export function scopeOfRequest(request: object, opener?: unknown): WireContainer | AnyApp {
  const scope = containerOfRequest(request);
  // Programs pass this function to `map`, which adds an index.
  const app = isApp(opener) ? opener : (opener as ReturnType<typeof markOf> | undefined)?.[APP];
  if (!app) return scope;
  if (lifeOf(scope).isWithin(app.container)) return appOver(scope);
  const advice = "this request's scope belongs to another application or container.";
  throw new TypeWireError("ScopeRequired", ["scopeOfRequest"], advice);
}

function containerOfRequest(request: object): WireContainer {
  if (Object(request) !== request) refuse("scopeOfRequest", "pass the request, or the context.");
  const scope = scopeGivenTo(request);
  if (scope) return scope;
  const advice =
    "this request has no scope. Add scopeMiddleware(container) before whatever asks, or wrap the handler in scopedHandler(). A copy of a Request has none. In Nest, inject REQUEST_SCOPE.";
  throw new TypeWireError("ScopeRequired", ["scopeOfRequest"], advice);
}
