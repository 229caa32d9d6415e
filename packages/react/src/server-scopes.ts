import type { ResolutionContext, WireContainer, Wiring } from "@anywire/core";
import { isScope } from "@anywire/core/adapter";
import type { Provision } from "./contexts.js";
import { closeAll, OwnedScope, PATIENCE_MS } from "./owned-scope.js";

// A server never unmounts, and tells no component that the response has ended.

const leases = new WeakMap<ResolutionContext, Lease>();

/** Once a render's provision has been collected, no component is left that could use its scopes. */
let renders: FinalizationRegistry<Set<OwnedScope>> | undefined;

/** A scope that closes once its render has stopped using it. */
class Lease {
  private owned: OwnedScope | undefined;
  private patience = PATIENCE_MS;

  constructor(
    private readonly scopes: Set<OwnedScope>,
    private readonly parent: WireContainer,
    private readonly wires: Wiring,
  ) {}

  /** A part of the page that is streamed after the scope has closed gets a new one, for longer. */
  use(): WireContainer {
    const parent = reopenIfClosed(this.parent);
    const owned = (this.owned ??= new OwnedScope(parent, this.wires));
    leases.set(owned.scope, this);
    owned.listIn(this.scopes);
    owned.expireAfter(this.patience, undefined, () => {
      this.owned = undefined;
      this.patience *= 2;
    });
    return owned.scope;
  }
}

/** The scope of a `WireScope` on a server. Below a request's own scope, it closes with that. */
export function openServerScope(
  provision: Provision,
  parent: WireContainer,
  wires: Wiring,
): WireContainer {
  if (isScope(parent) && !leases.has(parent)) return parent.createScope(wires);
  const { scopes } = provision;
  if (!scopes.size && typeof FinalizationRegistry === "function") {
    renders ??= new FinalizationRegistry(closeAll);
    renders.register(provision, scopes);
  }
  return new Lease(scopes, parent, wires).use();
}

/** Any context but a server's leased scope is given back as it is. */
export function reopenIfClosed<C extends ResolutionContext>(context: C): C | WireContainer {
  return leases.get(context)?.use() ?? context;
}
