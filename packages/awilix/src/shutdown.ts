import type { WireContainer } from "@anywire/core";
import { adapterOf, closeWires, inTurn, stopWires, wrapMethod } from "@anywire/core/adapter";
import type { AwilixContainer } from "awilix";
import { type Entry, followCache, SENTINEL } from "./cache.js";

type Shutdown = () => unknown;

export function connect(container: AwilixContainer, shutdown: Shutdown): void {
  const state = followCache(container);
  const isFirst = !state.shutdown;
  state.shutdown = shutdown;
  try {
    // Throws if the container is disposed for good, as it is from awilix 14 on.
    container.resolve(SENTINEL, { allowUnregistered: true });
  } catch (error) {
    if (!isFirst) throw error;
    // A scope may be met only now, as the parent of one that is still in use.
    shutdown();
  }
}

/** Makes `dispose` close each wire before the services that are older, and after the rest. */
export function followShutdown(container: AwilixContainer): void {
  let first: unknown;
  let hasReachedAwilix = false;
  wrapMethod(container, "dispose", (dispose, options?: { mode?: string }) => {
    // A second call must not overtake one that is still waiting for wires.
    if (followCache(container).isDisposing) {
      return hasReachedAwilix ? dispose() : Promise.resolve(first).then(dispose, dispose);
    }
    hasReachedAwilix = false;
    const reachAwilix = (): unknown => {
      hasReachedAwilix = true;
      return dispose();
    };
    first = shutDown(container, reachAwilix, options?.mode === "SERIAL");
    return first;
  });
}

function shutDown(container: AwilixContainer, dispose: () => unknown, isSerial: boolean): unknown {
  const state = followCache(container);
  const entries = container.cache as Map<unknown, Entry>;
  const closeAllWires = state.shutdown as Shutdown;
  const finish = (): void => {
    state.isDisposing = state.listsClosed = false;
    state.family.disposals--;
  };
  state.isDisposing = true;
  state.family.disposals++;

  if (![...entries.values()].some(hasDisposer)) {
    return inTurn(closeAllWires, () => {
      const disposal = dispose();
      finish();
      return disposal;
    });
  }

  const stop = (): unknown => stopWires(adapterOf(container) as WireContainer);
  const disposeServices = (): unknown => {
    state.listsClosed = !isSerial;
    for (const entry of entries.values()) if (hasDisposer(entry)) putAfterWires(entry, container);
    return dispose();
  };
  return inTurn(stop, () => inTurn(disposeServices, () => inTurn(closeAllWires, finish)));
}

function hasDisposer({ resolver }: Entry): boolean {
  return !!resolver?.dispose;
}

/** Has a service's disposer wait for the wires that were built after it, and so may import it. */
function putAfterWires(entry: Entry, container: AwilixContainer): void {
  const { resolver, olderWires } = entry;
  const dispose = (value: unknown): unknown =>
    inTurn(
      () => closeWires(container, olderWires),
      () => resolver.dispose?.(value),
    );
  entry.resolver = { dispose };
}
