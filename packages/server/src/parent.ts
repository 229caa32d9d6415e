import type { AnyApp, WireContainer, Wiring } from "@anywire/core";
import { isApp, wiringOfValues } from "@anywire/core/adapter";
import { checkFunction } from "./arguments.js";
import { preparedContainer } from "./current-scope.js";

export const LEASE: unique symbol = Symbol.for("anywire.server.lease");

/** A container that must stay in use until it is released. */
export interface Lease {
  readonly container: WireContainer;
  release(): void;
}

/** What `pool.by` gives: it chooses the scope below which a request's own is opened. */
export interface ScopeChooser<Request> {
  /** @internal */
  [LEASE](request: Request): Promise<Lease>;
  /** Only for the compiler, which infers the request's type from it. */
  readonly "~request"?: (request: Request) => void;
}

/** Where requests' scopes are opened. */
export type Parent<Request> = WireContainer | AnyApp | ScopeChooser<Request>;

/** A request's place and its own wires. */
export interface Opening extends Lease {
  readonly wires: Wiring | undefined;
}

/** Checks a parent. The function returned gives a promise only if it has to wait. */
export function openerOf<Arguments extends [request: unknown, ...rest: unknown[]]>(
  caller: string,
  parent: Parent<Arguments[0]>,
  wiresFor: ((...args: Arguments) => unknown) | undefined,
): (...args: Arguments) => Opening | Promise<Opening> {
  if (wiresFor !== undefined)
    checkFunction(caller, isApp(parent) ? "valuesFor" : "wiresFor", wiresFor);
  if (LEASE in Object(parent)) {
    return async (...args) => {
      const wires = (await wiresFor?.(...args)) as Wiring | undefined;
      return { ...(await (parent as ScopeChooser<unknown>)[LEASE](args[0])), wires };
    };
  }
  const container = preparedContainer(caller, parent as WireContainer);
  const openingOf = (given: unknown): Opening => ({
    container,
    wires: wiresFrom(caller, parent, given),
    release() {},
  });
  return (...args) => {
    // An adapter's container may have been given a parent since.
    preparedContainer(caller, container);
    const given = wiresFor?.(...args);
    return "then" in Object(given) ? Promise.resolve(given).then(openingOf) : openingOf(given);
  };
}

/** An application's scope is given values, and a container's is given wires. */
export function wiresFrom(caller: string, parent: unknown, given: unknown): Wiring | undefined {
  return isApp(parent) && given !== undefined ? wiringOfValues(caller, given) : (given as Wiring);
}
