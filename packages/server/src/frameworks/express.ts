import { Exchange } from "@anywire/work";
import { followHandler } from "./handler.js";

type Next = (error?: unknown) => unknown;
type Handler = ((...args: unknown[]) => unknown) & { [IS_FOLLOWED]?: true };

/** What Express documents as `request.route`. */
interface Route {
  readonly stack?: { handle?: Handler }[];
}

const IS_FOLLOWED: unique symbol = Symbol.for("anywire.server.isFollowed");

/**
 * Express shows no one the promise of a route's handler, so each handler of a route is wrapped when
 * a request reaches it. Where that fails, a handler has finished when it ends the response.
 */
export function followRoutes(request: object): void {
  if (!("app" in request)) return;
  let { route } = request as { route?: Route };
  followRoute(route);
  Reflect.defineProperty(request, "route", {
    configurable: true,
    enumerable: true,
    get: () => route,
    set: (reached) => followRoute((route = reached)),
  });
}

function followRoute(route: Route | undefined): void {
  for (const layer of Array.isArray(route?.stack) ? route.stack : []) {
    const { handle } = layer;
    // A proxy, since Express reads a handler's length, and tools read its name and properties.
    if (typeof handle === "function" && !handle[IS_FOLLOWED])
      layer.handle = new Proxy(handle, TRAPS);
  }
}

const TRAPS: ProxyHandler<Handler> = {
  get: (handler, name) => name === IS_FOLLOWED || Reflect.get(handler, name),
  apply(handler, self, args) {
    // An error handler's arguments end in the same two.
    const [response, next] = args.slice(-2) as [object, Next];
    const exchange = Exchange.find(response);
    if (!exchange) return Reflect.apply(handler, self, args);
    let hasPassedOn = false;
    const passOn: Next = (error) => {
      hasPassedOn = true;
      exchange.hasReturned = false;
      if (error && error !== "route" && error !== "router") exchange.fail();
      return next(error);
    };
    const call = (): unknown => Reflect.apply(handler, self, args.with(-1, passOn));
    return followHandler(exchange, call, () => hasPassedOn);
  },
};
