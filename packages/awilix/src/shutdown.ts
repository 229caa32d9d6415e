import type { WireContainer } from "@anywire/core";
import { adapterOf, closeWires, inTurn, stopWires, wrapMethod } from "@anywire/core/adapter";
import type { AwilixContainer } from "awilix";
import { type Entry, followCache, SENTINEL } from "./cache.js";

type Shutdown = () => unknown;

const SHUTDOWN: unique symbol = Symbol.for("anywire.awilix.shutdown");
type Connected = AwilixContainer & { [SHUTDOWN]?: Shutdown };

export function connect(container: Connected, shutdown: Shutdown): void {
  const isFirst = !container[SHUTDOWN];
  container[SHUTDOWN] = shutdown;
  try {
    // Throws if the container is disposed for good, as it is from awilix 14 on.
    container.resolve(SENTINEL, { allowUnregistered: true });
  } catch (error) {
    if (!isFirst) throw error;
    // A scope may be met only now, as the parent of one that is still in use.
    shutdown();
  }
  followCache(container).entries.set(SENTINEL, {
    resolver: { dispose: shutdown },
    value: undefined,
  });
}

/** Makes `dispose` close each wire before the services that are older, and after the rest. */
export function followShutdown(container: Connected): void {
  wrapMethod(container, "dispose", (dispose, options?: { mode?: string }) => {
    const state = followCache(container);
    const stop = (): unknown => stopWires(adapterOf(container) as WireContainer);
    if (state.isDisposing) return inTurn(stop, dispose);

    state.isDisposing = true;
    const { entries } = state;
    entries.delete(SENTINEL);
    const shutdown = container[SHUTDOWN] as Shutdown;
    const finish = (): void => {
      state.isDisposing = state.listsClosed = false;
    };
    if (![...entries.values()].some(hasDisposer)) {
      return inTurn(shutdown, () => {
        const disposal = dispose();
        finish();
        return disposal;
      });
    }

    const disposeServices = (): unknown => {
      state.listsClosed = options?.mode !== "SERIAL";
      for (const entry of entries.values()) if (hasDisposer(entry)) putAfterWires(entry, container);
      return dispose();
    };
    return inTurn(stop, () => inTurn(disposeServices, () => inTurn(shutdown, finish)));
  });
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
