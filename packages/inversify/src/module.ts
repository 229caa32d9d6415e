import { TypeWireError, type Wiring } from "@anywire/core";
import { loadWires } from "@anywire/core/adapter";
import type { ContainerModule } from "inversify";
import { InversifyAdapter } from "./adapter.js";
import type { AnyContainer, InversifyContainer } from "./majors.js";

/**
 * Wires as a module for `container.load` and `container.unload`. The container must be given,
 * because Inversify does not tell a module what it is being loaded into.
 */
export function containerModuleOf(container: InversifyContainer, wires: Wiring): ContainerModule {
  const marker = Symbol("anywire.module");
  const native: AnyContainer = container;

  const registry = (bind: AnyContainer): void => {
    if (native.isCurrentBound(marker)) return;
    let unload: (() => Promise<void> | undefined) | undefined;
    bind(marker)
      .toConstantValue(true)
      .onDeactivation(() => unload?.());
    if (!native.isCurrentBound(marker)) {
      const advice = "load the module into the container that it was made for.";
      throw new TypeWireError("InvalidWire", ["containerModuleOf"], advice);
    }
    // Only a binding that was resolved is deactivated.
    native.get(marker);
    unload = loadWires(new InversifyAdapter(container), wires);
  };
  // Inversify 6 calls `registry`; 7 and 8 call `load`.
  const module = { id: Symbol(), registry, load: ({ bind }: AnyContainer) => registry(bind) };
  return module as unknown as ContainerModule;
}
