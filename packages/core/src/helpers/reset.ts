import { contest } from "../engine/binding.js";
import { startCall } from "../engine/call.js";
import { settleRemoval } from "../engine/disposal.js";
import { notFound } from "../engine/faults.js";
import { drop } from "../engine/instance.js";
import type { Binding } from "../engine/model.js";
import { assertOpen, decidingKey, enter, find, isBound } from "../engine/scope.js";
import { scopeOf } from "../scope-of.js";
import { idOf } from "../wire/recipe.js";
import type { AnyApp, AnyTypeWire, WireContainer } from "../wire/types.js";
import { wireDataOf } from "../wire/wire-data.js";

/**
 * Drops and disposes a wire's instance and those built from it. The binding stays. A `scoped` wire
 * is reset in the scope given or, given the root, in every scope.
 */
export async function reset(container: WireContainer | AnyApp, wire: AnyTypeWire): Promise<void> {
  const scope = scopeOf(container, "reset");
  const { type } = wireDataOf(wire, "reset");
  assertOpen(scope, type.symbol);
  const key = decidingKey(idOf(type), find(scope, idOf(type)));
  if (!isBound(scope, idOf(type)))
    throw notFound(startCall(scope, key, "sync"), key, "key" in type);
  const binding = find(scope, key);
  // A native binding's instance is its container's business.
  if (!binding) return;

  if (binding.lifetime === "scoped" && scope.parent) {
    const instance = scope.scoped?.get(binding);
    if (instance) drop(instance);
    return settleRemoval(scope);
  }
  // Under a copy of the binding, all that came from the original is stale, in every scope.
  const copy: Binding = { ...binding, singleton: undefined, ready: undefined, compiled: undefined };
  contest(binding);
  enter(
    copy,
    binding.keys.filter((each) => binding.owner.bindings?.get(each) === binding),
  );
  // A native container's registration still leads to the original.
  binding.singleton = undefined;
  return settleRemoval(binding.owner);
}
