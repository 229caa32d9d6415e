import type { Wiring } from "@anywire/core";
import { loadWires } from "@anywire/core/adapter";
import type { ContainerModule } from "inversify";
import { InversifyAdapter } from "./adapter.js";
import { refuse } from "./blueprint.js";
import { viewOf } from "./port.js";
import type { Closing, InversifyContainer } from "./view.js";

type Bind = (key: symbol) => {
  toConstantValue(value: unknown): { onDeactivation(handler: () => Closing): unknown };
};

/**
 * Wires as a module for `container.load` and `container.unload`. The container must be given,
 * because Inversify does not tell a module what it is being loaded into.
 */
export function containerModuleOf(container: InversifyContainer, wires: Wiring): ContainerModule {
  let marker: symbol | undefined;
  const isHere = (key: symbol | undefined): boolean =>
    !!key && container.isCurrentBound(key as never);

  const registry = (bind: Bind): void => {
    const key = Symbol("anywire.module");
    let unload: (() => Closing) | undefined;
    bind(key)
      .toConstantValue(true)
      // An `unbindAll` closes all the wires itself.
      .onDeactivation(() => (viewOf(container as object).isShuttingDown ? undefined : unload?.()));
    if (!isHere(key)) {
      const advice = "load the module into the container that it was made for, or use toWire().";
      refuse("containerModuleOf", advice);
    }
    if (isHere(marker)) return;
    marker = key;
    // Only a binding that was resolved is deactivated.
    container.get(key);
    unload = loadWires(new InversifyAdapter(container), wires);
  };
  // Inversify 6 calls `registry`; 7 and 8 call `load`.
  const module = { id: Symbol(), registry, load: ({ bind }: { bind: Bind }) => registry(bind) };
  return module as unknown as ContainerModule;
}
