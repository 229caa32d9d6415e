import { refuse } from "../errors.js";
import { ignore, isThenable } from "../thenable.js";
import type { WireData } from "./recipe.js";
import type {
  AnyTypeSymbol,
  AnyTypeWire,
  AnyTypeWireGroup,
  BindingContext,
  ResolutionContext,
} from "./types.js";

// What wires and groups do with the context that they are handed, which may be anything.

/** Every version marks the native containers that it adapts here. Version 0.1 keeps its data there. */
export const MARK: unique symbol = Symbol.for("anywire.link.1");

/** A native container may have `bind` and `get` too, as Inversify's does, and would misread a wire. */
type Given = { isCurrentBound?: unknown; createScope?: unknown; [MARK]?: unknown };

export function refuseContext(caller: string): never {
  refuse(caller, "pass a TypeWireContainer or an adapter. A native container needs its adapter.");
}

export function getFrom(context: ResolutionContext & Given, type: AnyTypeSymbol): Promise<unknown> {
  return typeof context?.get === "function" && !context.isCurrentBound && !context[MARK]
    ? context.get(type)
    : Promise.resolve("getInstance").then(refuseContext);
}

export function getSyncFrom(context: ResolutionContext, type: AnyTypeSymbol): unknown {
  return context?.getSync ? context.getSync(type) : refuseContext("getInstanceSync");
}

export function bindIn(
  context: BindingContext & Given,
  wiring: AnyTypeWire | AnyTypeWireGroup,
): Promise<void> {
  if (!context?.bind || context.isCurrentBound) refuseContext("apply");
  if (context.createScope) return context.bind(wiring);

  // A context of the user's own knows nothing of groups or imports, and need return nothing.
  const queue = new Set(
    (wiring as AnyTypeWireGroup).wires ?? [wiring],
  ) as Set<unknown> as Set<WireData>;
  const applied = new Set(queue);
  const results: unknown[] = [];
  for (const wire of queue) {
    if (!wire || wire.recipe.external || (!applied.has(wire) && context.isBound?.(wire.type)))
      continue;
    const result = context.bind(wire as never);
    // A builder from something that has only a `bind` is the sign of some native container.
    if (result && !isThenable(result) && !context.isBound) refuseContext("apply");
    results.push(result);
    for (const need of wire.recipe.needs)
      queue.add((need.read ? need.binds?.() : need) as WireData);
  }
  return Promise.all(results).then(ignore);
}
