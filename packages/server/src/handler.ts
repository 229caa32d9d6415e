import type { WireContainer } from "@anywire/core";
import {
  currentCallers,
  giveScope,
  isFinishing,
  labelOfRequest,
  settingsOf,
  Work,
} from "@anywire/work";
import type { AppWith, Counted, Opening, Returned, VerdictOn } from "./app-types.js";
import { checkFunction } from "./arguments.js";
import { FetchExchange, plainResponse } from "./fetch-exchange.js";
import type { RequestOptions } from "./options.js";
import { openerOf, type Parent, type ScopeChooser } from "./parent.js";
import { markOf } from "./request-scope.js";

/** What `scopedHandler` gives. */
type Handler<Incoming, Rest extends unknown[], Answer> = (
  request: Incoming,
  ...rest: Rest
) => Promise<Response | Extract<Answer, undefined>>;

/**
 * Gives each call of a `Request` to `Response` handler a scope, which stays open until the handler
 * has finished and the body has ended or is cancelled. A successful response is committed before it
 * is complete. `wiresFor` gives the scope's values for an application, and wires for a container.
 */
export function scopedHandler<
  Incoming extends Request,
  Rest extends unknown[],
  Answer extends Response | undefined,
  Facts = never,
  const Result extends Returned<Facts> = Returned<Facts>,
  Count = unknown,
>(
  this: NoInfer<VerdictOn<Facts, Result, Count>>,
  parent: WireContainer | ScopeChooser<Incoming> | AppWith<Facts>,
  handler: (request: Incoming, ...rest: Rest) => Answer | PromiseLike<Answer>,
  ...more:
    | [wiresFor?: (request: Incoming, ...rest: Rest) => Result, options?: RequestOptions<Incoming>]
    | Counted<Count>
): Handler<Incoming, Rest, Answer> & Opening<Facts, Result>;
export function scopedHandler<Incoming extends Request, Rest extends unknown[]>(
  container: Parent<Incoming>,
  handler: (
    request: Incoming,
    ...rest: Rest
  ) => Response | undefined | PromiseLike<Response | undefined>,
  wiresFor?: (request: Incoming, ...rest: Rest) => unknown,
  options?: RequestOptions<Incoming>,
): Handler<Incoming, Rest, undefined> {
  const open = openerOf<[Incoming, ...Rest]>("scopedHandler", container, wiresFor);
  checkFunction("scopedHandler", "the handler", handler);
  const settings = settingsOf("scopedHandler", options);

  const scoped: Handler<Incoming, Rest, undefined> = async (request, ...rest) => {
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
  return Object.assign(scoped, markOf(container));
}
