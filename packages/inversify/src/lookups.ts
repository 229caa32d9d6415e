import type { AnyTypeWire } from "@anywire/core";
import type { Provide } from "@anywire/core/adapter";
import type { Query } from "./query.js";
import { lineageOf, type NativeBinding, nearestBindings, type Origin, type Site } from "./site.js";

// What a lookup would find, told without making it.

export function answering(site: Site, query: Query, lookup?: Origin): NativeBinding[] {
  const key = query.serviceIdentifier;
  const bindings = query.chained
    ? lineageOf(site).flatMap((each) => each.bindingsOf(key))
    : nearestBindings(site, key);
  return bindings.filter((binding) => site.answers(binding, query, lookup));
}

export function isBound(site: Site, query: Query, lookup?: Origin): boolean {
  return answering(site, query, lookup).length > 0;
}

/** What the container would call, if that is sure to be a wire. */
export function providerFor(site: Site, query: Query): Provide<object> | undefined {
  const bindings = nearestBindings(site, query.serviceIdentifier);
  if (!bindings.every((each) => site.providerOf(each))) return;
  const [binding, rival] = bindings.filter((each) => site.answers(each, query));
  return binding && !rival ? site.providerOf(binding) : undefined;
}

/** The wires bound by `toWire` that a query leads to, through aliases too. */
export function placedUnder(
  site: Site,
  query: Query,
  seen: Set<unknown> = new Set(),
): AnyTypeWire[] {
  if (seen.has(query.serviceIdentifier)) return [];
  return answering(site, query).flatMap((binding) => {
    const target = site.targetOf(binding);
    if (!target) return site.placementOf(binding)?.blueprint.wire ?? [];
    const passed = new Set(seen).add(query.serviceIdentifier);
    return placedUnder(site, { serviceIdentifier: target }, passed);
  });
}
