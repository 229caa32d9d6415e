import type { WireContainer, Wiring } from "@anywire/core";
import {
  currentCallers,
  giveScope,
  isFinishing,
  labelOfRequest,
  settingsOf,
  Work,
} from "@anywire/work";
import { checkFunction } from "./arguments.js";
import { FetchExchange, plainResponse } from "./fetch-exchange.js";
import type { RequestOptions } from "./options.js";
import { openerOf, type ScopeChooser } from "./parent.js";

/**
 * Gives each call of a `Request` to `Response` handler a scope, which stays open until the handler
 * has finished and the body has ended or is cancelled. A successful response is committed before it
 * is complete. `wiresFor` gives that scope's own wires.
 */
export function scopedHandler<
  Incoming extends Request,
  Rest extends unknown[],
  Answer extends Response | undefined,
>(
  container: WireContainer | ScopeChooser<Incoming>,
  handler: (request: Incoming, ...rest: Rest) => Answer | PromiseLike<Answer>,
  wiresFor?: (
    request: Incoming,
    ...rest: Rest
  ) => Wiring | undefined | PromiseLike<Wiring | undefined>,
  options?: RequestOptions<Incoming>,
): (request: Incoming, ...rest: Rest) => Promise<Response | Extract<Answer, undefined>> {
  const open = openerOf<[Incoming, ...Rest]>("scopedHandler", container, wiresFor);
  checkFunction("scopedHandler", "the handler", handler);
  if (wiresFor !== undefined) checkFunction("scopedHandler", "wiresFor", wiresFor);
  const settings = settingsOf("scopedHandler", options);

  return async (request, ...rest) => {
    const { container: parent, wires, release } = await open(request, ...rest);
    let work: Work | undefined;
    try {
      if (isFinishing(parent) && !currentCallers().length) {
        return plainResponse(503, "Service Unavailable");
      }
      work = new Work(parent.createScope(wires), labelOfRequest(request), settings);
      work.onClosed = release;
    } finally {
      if (!work) release();
    }
    giveScope(request, work.scope);
    const answer = new FetchExchange(work, request).answer(() => handler(request, ...rest));
    return answer as Promise<Response>;
  };
}
