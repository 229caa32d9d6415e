import { type AnyTypeWireGroup, combineWireGroups, TypeWireError, validate } from "@anywire/core";
import type { PlannedWire } from "@anywire/core/adapter";
import type { ModulesContainer } from "@nestjs/core";
import { NestAdapter } from "./adapter.js";
import { findCrossingCycle } from "./cycles.js";
import { type ProvidersIndex, WIRING } from "./providers-index.js";

/** What one `forRoot` or `forFeature` brings. */
export interface ModuleWiring {
  readonly group: AnyTypeWireGroup;
  readonly plan: readonly PlannedWire[];
  readonly isRoot: boolean;
}

/** Applies the wires of every module to one engine, and checks them before anything is built. */
export async function startEngine(
  modules: ModulesContainer,
  providers: ProvidersIndex,
  isLazy: boolean,
): Promise<NestAdapter> {
  const wirings = [...modules.values()]
    .flatMap((module) => (module.providers.get(WIRING)?.instance as ModuleWiring | undefined) ?? [])
    .sort((a, b) => Number(a.isRoot) - Number(b.isRoot));
  if (wirings.at(-2)?.isRoot) {
    throw new TypeWireError(
      "InvalidWire",
      ["forRoot"],
      "it is imported twice. Use forFeature() for the second.",
    );
  }

  const adapter = new NestAdapter({ providers, wires: new Map() });
  await combineWireGroups(wirings.map(({ group }) => group)).apply(adapter);
  // An import has its provider even if the wire that imported it was overridden.
  const planned = wirings.flatMap(({ plan }) => plan);
  for (const { wire } of planned) {
    if (!adapter.isBound(wire.type)) await wire.apply(adapter);
  }
  adapter.isSealed = true;

  const loop = findCrossingCycle(planned, providers);
  if (loop) {
    throw new TypeWireError(
      "CircularDependency",
      loop,
      "these need each other. Make the wire's import lazy().",
    );
  }
  const problem = validate(adapter).find(({ reason }) => !isLazy || reason === "BindingNotFound");
  if (!problem) return adapter;
  const { reason, path, message } = problem;
  throw Object.assign(new TypeWireError(reason, path, ""), { message });
}
