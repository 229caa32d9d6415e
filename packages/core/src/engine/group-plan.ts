import type { WireData } from "../wire/recipe.js";
import { bindAll, newBinding } from "./binding.js";
import type { Binding, Scope } from "./model.js";
import { bindingsIn, slotOf } from "./scope.js";

// A group never changes, so applying it to a blank container always gives the same bindings. They
// are worked out and checked once. A later container, as each test makes, only copies them, and
// finds each import when it first needs it.

type Plan = readonly Pick<Binding, "wire" | "label" | "keys" | "boundAs">[];

const plans = new WeakMap<readonly WireData[], Plan>();

/** Does what `bindAll` does. */
export function bindByPlan(scope: Scope, wires: readonly WireData[]): boolean {
  const isInUse = scope.parent || scope.host || scope.bindings || scope.isOverridden;
  // Only a group's list is frozen.
  if (isInUse || scope.refuseChange || !Object.isFrozen(wires)) return bindAll(scope, wires);

  scope.unindexed = plans.get(wires)?.map(({ wire, label, keys, boundAs }) => {
    const binding = newBinding(scope, wire, label);
    binding.keys = keys;
    binding.boundAs = boundAs;
    return (scope.tree.bySerial[slotOf(wire.type)] = binding);
  });
  if (scope.unindexed) return false;

  const changed = bindAll(scope, wires);
  const bindings = bindingsIn(scope);
  // Where wires contend for a key, a list cannot say which of them holds it.
  if (bindings.every(({ isUncontested }) => isUncontested)) {
    plans.set(
      wires,
      bindings.map(({ wire, label, keys, boundAs }) => ({ wire, label, keys, boundAs })),
    );
  }
  return changed;
}
