import type { WireContainer } from "@anywire/core";

const SCOPE: unique symbol = Symbol.for("anywire.server.requestScope");

/** Node's or the web's request, or a framework's wrapper of one. */
interface Request {
  [SCOPE]?: WireContainer;
  /** In Fastify's request and reply, and Hono's request. */
  raw?: Request;
  /** In Node's response, and Koa's and Hono's context. */
  req?: Request;
}

export function giveScope(request: object, scope: WireContainer): void {
  // Not enumerable, so that a logger or a copy leaves it out.
  Reflect.defineProperty(request, SCOPE, { value: scope, configurable: true });
}

export function scopeGivenTo(request: object): WireContainer | undefined {
  return scopeIn(request) ?? scopeIn((request as Request).req);
}

function scopeIn(request: Request | undefined): WireContainer | undefined {
  return request?.[SCOPE] ?? request?.raw?.[SCOPE];
}

/** Names a request in a log, without the query, which may hold secrets. */
export function labelOfRequest(request: {
  method?: string;
  url?: string;
  originalUrl?: string;
}): string {
  return `${request.method} ${(request.originalUrl ?? request.url)?.split("?", 1)[0]}`;
}
