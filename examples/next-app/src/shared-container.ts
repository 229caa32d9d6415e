// #region shared-container
import { type AnyTypeWireGroup, TypeWireContainer } from "@anywire/core";

const shared = globalThis as { containers?: Record<string, TypeWireContainer> };

/** One container for the process, however often a bundler evaluates the file that asks for it. */
export function sharedContainer(name: string, wires: AnyTypeWireGroup): TypeWireContainer {
  const containers = (shared.containers ??= {});
  const isNew = !containers[name];
  const container = (containers[name] ??= new TypeWireContainer());
  // In development an edited wire replaces the old one, whose instance is disposed.
  if (isNew || process.env.NODE_ENV === "development") wires.apply(container).catch(console.error);
  return container;
}
// #endregion
