import { refuse } from "../errors.js";
import { idOf, labelOf, type Need, type WireData } from "../wire/recipe.js";
import type { NativeKey } from "../wire/types.js";
import { UNSUPPORTED_KEY } from "./faults.js";
import type { Binding, Scope } from "./model.js";
import { runtime } from "./runtime.js";
import { accepts, find, hasKey } from "./scope.js";

/** The work of one `apply`. */
interface Batch {
  readonly scope: Scope;
  /** The bindings whose imports are to be bound. */
  readonly queue: Binding[];
  /** A cache of the bindings made so far, by `slotOf`. */
  readonly placed: (Binding | undefined)[];
  /** Whether an earlier lookup might now find something else. */
  changed: boolean;
}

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
    imports: undefined,
    importsAt: 0,
    link: undefined,
  };
}

/** Binds the wires, then whatever they import that is still unbound: so overrides always win. */
export function bindAll(scope: Scope, wires: readonly WireData[]): boolean {
  const batch: Batch = { scope, queue: [], placed: new Array(wires.length), changed: false };
  try {
    // Copied, because V8 iterates a group's frozen array slowly.
    for (const wire of [...wires])
      if (!wire.recipe.external) place(batch, wire, "applied", wire.keys);
    for (const importer of batch.queue) {
      importer.imports = importer.recipe.needs.map((need) => bindNeed(batch, need));
      importer.importsAt = runtime.tick;
      importer.link = undefined;
    }
  } finally {
    scope.host?.commit?.();
  }
  return batch.changed;
}

/** Binds an import unless something stands for it. For a plain wire, gives its binding. */
function bindNeed(batch: Batch, wire: Need): Binding | undefined {
  if (wire.read) {
    if (wire.binds) bindNeed(batch, wire.binds());
    return;
  }
  if (wire.recipe.external) return;
  const id = idOf(wire.type);
  // Hashing a symbol is the dearest part of an apply, and most imports are in the same batch.
  // After a change, though, a binding made earlier may have lost its place to a key.
  const placed = batch.placed[slotOf(batch, wire)];
  const bound = placed?.id === id && !batch.changed ? placed : find(batch.scope, id);
  if (!bound) {
    const taken = wire.keys.find((key) => hasKey(batch.scope, key));
    if (!taken) return place(batch, wire, "imported", wire.keys);
    if (taken !== id) place(batch, wire, "stand-in", [taken]);
  } else if (wire.keys.length && bound.owner === batch.scope && bound.origin !== "stand-in") {
    const missing = wire.keys.filter((key) => !hasKey(batch.scope, key));
    if (missing.length) place(batch, bound.wire, bound.origin, missing);
  }
  return bound;
}

function slotOf(batch: Batch, wire: WireData): number {
  return (wire.recipe.serial ?? 0) % batch.placed.length;
}

function place(
  batch: Batch,
  wire: WireData,
  origin: Binding["origin"],
  keys: readonly NativeKey[],
): Binding {
  const { scope } = batch;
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
  if (isSame ? old.keys.length < keys.length : old) batch.changed = true;
  for (const key of ownKeys) batch.changed ||= find(scope, key) !== binding && hasKey(scope, key);
  binding.keys = keys;
  binding.origin = origin;
  if (!isSame || keys.length) scope.host?.register(binding, true);
  (scope.bindings ??= new Map()).set(id, binding);
  for (const key of ownKeys) scope.bindings.set(key, binding);
  if (origin !== "stand-in") batch.queue.push(binding);
  batch.placed[slotOf(batch, wire)] = binding;
  return binding;
}

/** Removes the scope's own binding of an id or key, and with `nativeToo` the application's. */
export function unbind(scope: Scope, id: NativeKey, nativeToo: boolean): void {
  const binding = scope.bindings?.get(id);
  if (binding?.id === id)
    for (const key of [...binding.keys, binding.wire.type.symbol]) {
      if ((scope.bindings?.get(key) ?? binding) !== binding) continue;
      scope.bindings?.delete(key);
      scope.host?.unregister(key, !binding.keys.includes(key));
    }
  scope.bindings?.delete(id);
  scope.host?.unregister(id, nativeToo);
}
