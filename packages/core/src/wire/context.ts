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

export function refuseContext(caller: string): never {
  refuse(caller, "pass a TypeWireContainer or an adapter. A native container needs its adapter.");
}

/** An Inversify container has `bind` and `get` too, which would misread a wire. */
function hasMethod(context: object | undefined, name: string): boolean {
  const members = Object(context);
  return name in members && !("isCurrentBound" in members);
}

export function getFrom(context: ResolutionContext, type: AnyTypeSymbol): Promise<unknown> {
  return hasMethod(context, "get")
    ? context.get(type)
    : Promise.resolve("getInstance").then(refuseContext);
}

export function getSyncFrom(context: ResolutionContext, type: AnyTypeSymbol): unknown {
  return context?.getSync ? context.getSync(type) : refuseContext("getInstanceSync");
}

export function bindIn(
  context: BindingContext,
  wiring: AnyTypeWire | AnyTypeWireGroup,
): Promise<void> {
  if (!hasMethod(context, "bind")) refuseContext("apply");
  if (hasMethod(context, "createScope")) return context.bind(wiring);
  return bindOneByOne(context, ("wires" in wiring ? wiring.wires : [wiring]) as never);
}

/** A context of the user's own knows nothing of groups or imports, and its `bind` may not wait. */
function bindOneByOne(context: BindingContext, wires: readonly WireData[]): Promise<void> {
  const queue = new Map(wires.map((wire) => [wire.type, wire]));
  const results: unknown[] = [];
  for (const wire of queue.values()) {
    if (wire.recipe.external) continue;
    const result = context.bind(wire as unknown as AnyTypeWire);
    // A builder from something that has only a `bind` is the sign of some native container.
    if (result && !isThenable(result) && !context.isBound) refuseContext("apply");
    results.push(result);
    for (const need of wire.recipe.needs) {
      const imported = need.read ? need.binds?.() : need;
      if (!imported || queue.has(imported.type) || context.isBound?.(imported.type)) continue;
      queue.set(imported.type, imported);
    }
  }
  return Promise.all(results).then(ignore);
}
