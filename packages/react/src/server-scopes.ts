import type { ResolutionContext, WireContainer, Wiring } from "@anywire/core";
import { isScope } from "@anywire/core/adapter";
import { closeScope } from "./close-scope.js";
import type { Session } from "./session.js";

// A server never unmounts, and tells no component that the response has ended.

const IDLE_MS = 3000;
/** Five minutes, for a lookup that never ends. */
const IDLE_DELAYS = 100;

const leases = new WeakMap<ResolutionContext, Lease>();

/** A scope that closes once its render has stopped using it. */
class Lease {
  private scope: WireContainer | undefined;
  private cancel: (() => void) | undefined;

  constructor(
    private readonly session: Session,
    private readonly parent: WireContainer,
    private readonly wires: Wiring,
  ) {}

  /** A part of the page that is streamed after the scope has closed gets a new one. */
  use(): WireContainer {
    const parent = reopenIfClosed(this.parent);
    const scope = (this.scope ??= parent.createScope(this.wires));
    leases.set(scope, this);
    this.cancel?.();
    this.cancel = this.session.whenAtRest(IDLE_MS, IDLE_DELAYS, () => {
      this.scope = undefined;
      closeScope(scope);
    });
    return scope;
  }
}

/** The scope of a `WireScope` on a server. Below a request's own scope, it closes with that. */
export function openServerScope(
  session: Session,
  parent: WireContainer,
  wires: Wiring,
): WireContainer {
  return isScope(parent) && !leases.has(parent)
    ? parent.createScope(wires)
    : new Lease(session, parent, wires).use();
}

/** Any context but a server's leased scope is given back as it is. */
export function reopenIfClosed<C extends ResolutionContext>(context: C): C | WireContainer {
  return leases.get(context)?.use() ?? context;
}
