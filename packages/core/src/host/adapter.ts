import { type ContainerOptions, containerOver, TypeWireContainer } from "../container.js";
import { rootOf, SCOPE } from "../engine/scope.js";
import { refresh } from "../engine/staleness.js";
import { refuse } from "../errors.js";
import type { Deadline, WireContainer } from "../wire/types.js";
import { knownHostOf } from "./known-host.js";
import { hostOf, type NativeHost } from "./native-host.js";
import type { ContainerPort } from "./port.js";

/** The engine over a native container. All adapters over one container share one state. */
export class ContainerAdapter<C extends object> extends TypeWireContainer {
  constructor(port: ContainerPort<C>, container: C, options?: ContainerOptions) {
    super();
    if (!container || !port.isContainer(container))
      refuse(port.kind, "pass one of its containers.");
    const host = hostOf(port as unknown as ContainerPort<object>, container);
    const { scope } = host;
    // Named first, for the reason that `wrapMethod` gives.
    const reveal = (): typeof scope => scope;
    this[SCOPE] = reveal;
    // Whoever makes a new adapter after `dispose()` means to go on using the container.
    host.isReusable ||= scope.state !== "open";
    refresh(scope);
    if (options?.numberOfPathsToPrint !== undefined) {
      rootOf(scope).numberOfPathsToPrint = options.numberOfPathsToPrint;
    }
  }

  override dispose(options?: Deadline): Promise<void> {
    const host = this[SCOPE]().host as NativeHost;
    if (!host.container) return super.dispose(options);
    return super.dispose(options).finally(() => {
      // A dead entry would make its native siblings fail with it. Other keys stay, to say `Disposed`.
      for (const [key] of host.removers) if (!host.answers(key)) host.unregister(key, false);
    });
  }

  /** The native container. A scope from `createScope` makes its own on first use. */
  get container(): C {
    return (this[SCOPE]().host as NativeHost).native() as C;
  }
}

/** An adapter over a native container that has had one, of whatever kind, or else `undefined`. */
export function adapterOf(container: object): WireContainer | undefined {
  const host = Object(container) === container ? knownHostOf(container) : undefined;
  return host && containerOver(host.scope, ContainerAdapter.prototype);
}
