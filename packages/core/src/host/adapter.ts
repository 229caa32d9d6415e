import { type ContainerOptions, TypeWireContainer } from "../container.js";
import { refresh } from "../engine/staleness.js";
import { refuse } from "../errors.js";
import { type Link, linkOf } from "./link.js";
import type { ContainerPort } from "./port.js";

/** The engine over a native container. All adapters over one container share one state. */
export class ContainerAdapter<C extends object> extends TypeWireContainer {
  constructor(port: ContainerPort<C>, container: C, options?: ContainerOptions) {
    super();
    if (!container || !port.isContainer(container))
      refuse(port.kind, "pass one of its containers.");
    const link = linkOf(port as unknown as ContainerPort<object>, container);
    this.scope = link.scope;
    // Whoever makes a new adapter after `dispose()` means to go on using the container.
    link.reusable ||= link.scope.closed;
    refresh(link.scope);
    Object.assign(link.scope.tree, options);
  }

  override dispose(): Promise<void> {
    const link = this.scope.host as Link;
    if (!link.container) return super.dispose();
    return super.dispose().finally(() => {
      // A dead entry would make its native siblings fail with it. Other keys stay, to say `Disposed`.
      for (const [key] of link.removers) if (!link.answers(key)) link.unregister(key, false);
    });
  }

  /** The native container. A scope from `createScope` makes its own on first use. */
  get container(): C {
    return (this.scope.host as Link).native() as C;
  }
}
