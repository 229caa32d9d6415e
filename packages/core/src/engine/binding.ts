import { refuse } from "../errors.js";
import { idOf, labelOf, type WireData } from "../wire/recipe.js";
import type { NativeKey } from "../wire/types.js";
import { UNSUPPORTED_KEY } from "./faults.js";
import type { Binding, Scope } from "./model.js";
import { accepts, find, hasKey } from "./scope.js";

// Each function here returns whether it changed what an earlier lookup may have found.

export function newBinding(owner: Scope, wire: WireData, label: string): Binding {
  return {
    id: idOf(wire.type),
    label,
    wire,
    recipe: wire.recipe,
    lifetime: wire.scope ?? "singleton",
    owner,
    keys: wire.keys,
    origin: "imported",
    active: 0,
    singleton: undefined,
    links: undefined,
    linkedAt: 0,
  };
}

/** Binds the wires, then whatever they import that is still unbound: so overrides always win. */
export function bindAll(scope: Scope, wires: readonly WireData[]): boolean {
  let changed = false;
  const queue = wires.filter((wire) => !wire.recipe.external);
  for (const wire of queue) changed = place(scope, wire, "applied", wire.keys) || changed;
  for (const importer of queue) {
    for (const need of importer.recipe.needs) {
      const wire = need.read ? need.binds?.() : need;
      if (!wire || wire.recipe.external) continue;
      const id = idOf(wire.type);
      const bound = find(scope, id);
      if (!bound) {
        const taken = wire.keys.find((key) => hasKey(scope, key));
        if (!taken) queue.push(wire);
        if (taken !== id)
          place(scope, wire, taken ? "stand-in" : "imported", taken ? [taken] : wire.keys);
      } else if (wire.keys.length && bound.owner === scope && bound.origin !== "stand-in") {
        const missing = wire.keys.filter((key) => !hasKey(scope, key));
        if (missing.length) changed = place(scope, bound.wire, bound.origin, missing) || changed;
      }
    }
  }
  return changed;
}

function place(
  scope: Scope,
  wire: WireData,
  origin: Binding["origin"],
  keys: readonly NativeKey[],
): boolean {
  const id = idOf(wire.type);
  const label = labelOf(wire.type.symbol);
  const old = find(scope, id);
  // A key outlives the wire that brought it.
  if (keys.length || old) keys = [...new Set([...(old?.id === id ? old.keys : []), ...keys])];
  for (const key of keys) {
    if (key !== id && !accepts(scope, key)) refuse(label, `${labelOf(key)}: ${UNSUPPORTED_KEY}`);
  }

  const isSame =
    old?.owner === scope &&
    old.origin !== "stand-in" &&
    old.recipe === wire.recipe &&
    old.lifetime === (wire.scope ?? "singleton");
  const binding = isSame ? old : newBinding(scope, wire, label);
  const ownKeys = origin === "stand-in" ? [] : keys;
  const changed =
    (isSame ? old.keys.length < keys.length : !!old) ||
    ownKeys.some((key) => find(scope, key) !== binding && hasKey(scope, key));
  binding.keys = keys;
  binding.origin = origin;
  if (!isSame || keys.length) scope.host?.register(binding);
  scope.bindings ??= new Map();
  scope.bindings.set(id, binding);
  for (const key of ownKeys) scope.bindings.set(key, binding);
  return changed;
}

/** Removes the scope's own binding of an id or key, and with `nativeToo` the application's. */
export function unbind(scope: Scope, id: NativeKey, nativeToo: boolean): void {
  const binding = scope.bindings?.get(id);
  for (const key of binding?.id === id ? [...binding.keys, binding.wire.type.symbol] : []) {
    if ((scope.bindings?.get(key) ?? binding) !== binding) continue;
    scope.bindings?.delete(key);
    scope.host?.unregister(key, false);
  }
  scope.bindings?.delete(id);
  scope.host?.unregister(id, nativeToo);
}
