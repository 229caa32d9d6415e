import type { WireContainer, Wiring } from "@anywire/core";
import { compareWiring } from "@anywire/core/adapter";

/** A scope, with what it was made from. */
export interface Opened {
  readonly scope: WireContainer;
  readonly parent: WireContainer;
  readonly wires: Wiring;
}

/** The scopes of one `WireScope`: the committed one, and those that renders since have opened. */
export class ScopeKeeper {
  private committed: Opened | undefined;
  private readonly open = new Set<Opened>();

  /** The scope to render with. Opening one builds nothing, so a discarded render costs nothing. */
  scopeFor(parent: WireContainer, wires: Wiring): Opened {
    const known = [...this.open].find((opened) => {
      const verdict = opened.parent === parent && compareWiring(opened.wires, wires);
      // A render that suspended comes back with its inline wires made anew. It must get the same
      // scope, or it would suspend for ever.
      return verdict === "same" || (verdict === "alike" && opened !== this.committed);
    });
    const opened = known ?? { scope: parent.createScope(wires), parent, wires };
    this.open.add(opened);
    return opened;
  }

  commit(opened: Opened): void {
    this.committed = opened;
  }

  /** Disposes the scopes that `inUse` has left behind or, without it, all. */
  release(inUse?: Opened): void {
    for (const opened of this.open) {
      if (inUse && (opened === inUse || opened === this.committed)) continue;
      this.open.delete(opened);
      opened.scope
        .dispose()
        .catch((error) => console.error("A <WireScope> failed to close:", error));
    }
  }
}
