import type { WireContainer, Wiring } from "@anywire/core";
import { prepareContainer } from "./current-scope.js";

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
export type Parent<Request> = WireContainer | ScopeChooser<Request>;

/** A request's place and its own wires. */
export interface Opening extends Lease {
  readonly wires: Wiring | undefined;
}

type Wires = Wiring | undefined | PromiseLike<Wiring | undefined>;

/** Checks a parent. The function returned gives a promise only if it has to wait. */
export function openerOf<Arguments extends [request: unknown, ...rest: unknown[]]>(
  caller: string,
  parent: Parent<Arguments[0]>,
  wiresFor: ((...args: Arguments) => Wires) | undefined,
): (...args: Arguments) => Opening | Promise<Opening> {
  if (LEASE in Object(parent)) {
    return async (...args) => {
      const wires = await wiresFor?.(...args);
      return { ...(await (parent as ScopeChooser<unknown>)[LEASE](args[0])), wires };
    };
  }
  const container = parent as WireContainer;
  prepareContainer(caller, container);
  const openingOf = (wires: Wiring | undefined): Opening => ({ container, wires, release() {} });
  return (...args) => {
    // An adapter's container may have been given a parent since.
    prepareContainer(caller, container);
    const wires = wiresFor?.(...args);
    return wires && "then" in Object(wires)
      ? Promise.resolve(wires).then(openingOf)
      : openingOf(wires as Wiring | undefined);
  };
}
