import type { AnyTypeWire } from "@anywire/core";
import type { Provide } from "@anywire/core/adapter";
import type { Query } from "./query.js";
import {
  type ContainerView,
  lineageOf,
  type NativeBinding,
  nearestBindings,
  type Origin,
} from "./view.js";

// What a lookup would find, told without making it.

export function answering(view: ContainerView, query: Query, lookup?: Origin): NativeBinding[] {
  const key = query.serviceIdentifier;
  const bindings = query.chained
    ? lineageOf(view).flatMap((each) => each.bindingsOf(key))
    : nearestBindings(view, key);
  return bindings.filter((binding) => view.answers(binding, query, lookup));
}

export function isBound(view: ContainerView, query: Query, lookup?: Origin): boolean {
  return answering(view, query, lookup).length > 0;
}

/** What the container would call, if that is sure to be a wire. */
export function providerFor(view: ContainerView, query: Query): Provide<object> | undefined {
  const bindings = nearestBindings(view, query.serviceIdentifier);
  if (!bindings.every((each) => view.providerOf(each))) return;
  const [binding, rival] = bindings.filter((each) => view.answers(each, query));
  return binding && !rival ? view.providerOf(binding) : undefined;
}

/** The wires bound by `toWire` that a query leads to, through aliases too. */
export function markedWiresUnder(
  view: ContainerView,
  query: Query,
  seen: Set<unknown> = new Set(),
): AnyTypeWire[] {
  if (seen.has(query.serviceIdentifier)) return [];
  return answering(view, query).flatMap((binding) => {
    const target = view.targetOf(binding);
    if (!target) return view.markOf(binding)?.blueprint.wire ?? [];
    const passed = new Set(seen).add(query.serviceIdentifier);
    return markedWiresUnder(view, { serviceIdentifier: target }, passed);
  });
}
