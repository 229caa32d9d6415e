import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { typeWireGroupOf } from "@anywire/core";
import {
  Exchange,
  giveScope,
  isFinishing,
  labelOfRequest,
  overridden,
  type Settings,
  tooLate,
  Work,
} from "@anywire/work";
import type { Opening } from "./parent.js";

/** Gives a request on Node its scope. It gives a promise only if it has to wait. */
export function enterRequest(
  opening: Opening | Promise<Opening>,
  request: object,
  response: ServerResponse,
  settings: Settings,
): Exchange | Promise<Exchange> {
  if (opening instanceof Promise) {
    return opening.then((settled) => enterRequest(settled, request, response, settings));
  }
  const { container, wires, release } = opening;
  const earlier = Exchange.find(response);
  const outer = earlier?.current;
  if (earlier && outer?.life.isWithin(container)) {
    release();
    outer.settings = overridden(outer.settings, settings);
    if (!wires) return earlier;
    return outer.scope.bind(typeWireGroupOf(wires as never)).then(() => earlier);
  }

  // Behind a Lambda wrapper, `response.req` is only a stand-in.
  const { raw, req } = request as { raw?: IncomingMessage; req?: IncomingMessage };
  const incoming = raw ?? req ?? (request as IncomingMessage);
  let work: Work;
  try {
    if (!earlier && isFinishing(container)) throw tooLate("scopeMiddleware");
    work = new Work(container.createScope(wires), labelOfRequest(incoming), settings);
  } catch (error) {
    release();
    throw error;
  }
  work.onClosed = release;
  giveScope(incoming, work.scope);
  const exchange = Exchange.of(response);
  exchange.add(work, request);
  exchange.current = work;
  if (!outer) for (const emitter of [incoming, response]) emitWithin(exchange, emitter);
  return exchange;
}

/** A stream's events come from its socket, so a body parser's `next` would run outside the scope. */
function emitWithin(exchange: Exchange, emitter: EventEmitter): void {
  const { emit } = emitter;
  emitter.emit = (...event) => exchange.run(() => emit.apply(emitter, event));
}
