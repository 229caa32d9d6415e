import type { PlannedWire } from "@anywire/core/adapter";
import { instancesOf, type NestModule, type Wrapper } from "./nest.js";

// A wire has a provider for each of its keys in each module that brings it. Nest calls hooks, and
// lets `@Cron` and the like be discovered, on every provider that a module lists. So one is listed
// for each instance, and the others can only be injected or asked for.

const unlisted = new WeakMap<NestModule, Set<Wrapper>>();

export function isListed(wrapper: Wrapper): boolean {
  return !unlisted.get(wrapper.host as NestModule)?.has(wrapper);
}

function unlist(wrapper: Wrapper): void {
  const module = wrapper.host as NestModule;
  const hidden = unlisted.get(module) ?? new Set();
  unlisted.set(module, hidden.add(wrapper));
  const { providers } = module;
  // Hooks iterate the map and discovery reads `values`. Injection uses `get`, `app.get` `forEach`.
  const entries = () => [...providers.entries()].filter(([, each]) => !hidden.has(each));
  Object.assign(providers, {
    [Symbol.iterator]: () => entries().values(),
    values: () => new Map(entries()).values(),
  });
}

/** Lists one provider of each wire: that of the module which Nest initialises first. */
export function listOneForEachWire(providers: ReadonlyMap<Wrapper, PlannedWire>): void {
  const listed = new Set<PlannedWire>();
  const distanceOf = ({ host }: Wrapper): number => (host as NestModule).distance;
  for (const [wrapper, wire] of [...providers].sort(([a], [b]) => distanceOf(b) - distanceOf(a))) {
    if (wire.scope === "singleton" && listed.has(wire)) unlist(wrapper);
    else listed.add(wire);
  }
}

/** Once they are built, unlists the providers whose instance one of `others`, or an earlier one, has. */
export function listOneForEachInstance(
  providers: ReadonlyMap<Wrapper, PlannedWire>,
  others: readonly Wrapper[],
): void {
  const seen = new Set(others.flatMap(instancesOf));
  const isNew = (instance: unknown): boolean => !seen.has(instance) && !!seen.add(instance);
  for (const [wrapper, { scope }] of providers) {
    if (scope === "scoped" || !isListed(wrapper)) continue;
    if (scope !== "singleton") {
      const hosts = wrapper.getStaticTransientInstances().filter((host) => isNew(host?.instance));
      wrapper.getStaticTransientInstances = () => hosts;
    } else if (wrapper.isTransient || !isNew(wrapper.instance)) unlist(wrapper);
  }
}
