import {
  afterCall,
  type ContainerPort,
  checkpointOf,
  dropInstances,
  inTurn,
  type NativeLookup,
  wrapMethod,
} from "@anywire/core/adapter";
import type { DependencyContainer } from "tsyringe";
import { isDelayed, teachWires } from "./construct.js";
import { internalsOf, newResolution, type Resolution } from "./internals.js";
import {
  afterClearInstances,
  announceChanges,
  intercepts,
  newestOf,
  ownKeys,
  providerOf,
  registerAfter,
  spareChildrenTheWires,
} from "./registry.js";

const SENTINEL: unique symbol = Symbol.for("anywire.tsyringe.sentinel");

/** Among a container's disposables, for a `dispose` that was bound before it was wrapped. */
class Sentinel {
  declare shutdown: () => unknown;

  // Asynchronous, because tsyringe skips the rest after a synchronous throw.
  async dispose(): Promise<void> {
    await this.shutdown();
  }
}

function sentinelOf(container: DependencyContainer & { [SENTINEL]?: Sentinel }): Sentinel {
  return (container[SENTINEL] ??= new Sentinel());
}

/** The resolution that reached the importing wire, or else one for all of the wires' lookup. */
function resolutionOf(nativeLookup: NativeLookup): Resolution {
  const origin = nativeLookup.origin?.();
  const lookup: { resolution?: Resolution } = origin?.lookup ?? {};
  return (origin?.request as Resolution | undefined) ?? (lookup.resolution ??= newResolution());
}

export const port: ContainerPort<DependencyContainer> = {
  kind: "tsyringe",
  announcesChanges: true,
  rewraps: /^Error: Cannot inject the dependency/,
  isContainer: (value) => value.createChildContainer,

  register: (container, key, provide) => registerAfter([], container, key, provide),
  providerOf,
  ownKeys,
  intercepts,
  isPlain: isDelayed,
  get: (container, key, lookup) => internalsOf(container).resolve(key, resolutionOf(lookup)),
  has: (container, key, implicit) =>
    !!newestOf(container, key) || (!!implicit && typeof key === "function"),
  createChild: (container) => container.createChildContainer(),
  parentOf: (container) => internalsOf(container).parent,

  connect(container, shutdown) {
    const internals = internalsOf(container);
    teachWires(container);
    internals.ensureNotDisposed();
    const sentinel = sentinelOf(container);
    sentinel.shutdown = shutdown;
    internals.disposables.add(sentinel);
  },

  attach(container) {
    const { _registry, disposables } = internalsOf(container);
    announceChanges(container);
    afterClearInstances(container, () => dropInstances(container));
    spareChildrenTheWires(container);
    afterCall(_registry, "clear", checkpointOf(container));
    // Nothing resolves once tsyringe has begun, so the wires close first.
    wrapMethod(container, "dispose", (dispose) => {
      const sentinel = sentinelOf(container);
      disposables.delete(sentinel);
      return inTurn(sentinel.shutdown, dispose);
    });
  },
};
