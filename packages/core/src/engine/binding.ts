import { refuse } from "../errors.js";
import { idOf, labelOf, type Need, type WireData } from "../wire/recipe.js";
import type { NativeKey } from "../wire/types.js";
import { UNSUPPORTED_KEY } from "./faults.js";
import type { Binding, Scope } from "./model.js";
import { accepts, enter, find, findType, hasKey, slotOf } from "./scope.js";

/** The work of one `apply`. */
interface Batch {
  readonly scope: Scope;
  /** The bindings whose imports are to be bound. */
  readonly queue: Binding[];
  /** Whether an earlier lookup might now find something else. */
  changed: boolean;
}

export function newBinding(owner: Scope, wire: WireData, label: string): Binding {
  return {
    id: idOf(wire.type),
    serial: wire.type.serial ?? 0,
    label,
    wire,
    recipe: wire.recipe,
    lifetime: wire.scope ?? "singleton",
    needsClosing: !!(wire.recipe.dispose || wire.recipe.stop || wire.recipe.rollback),
    owner,
    keys: wire.keys,
    boundAs: "imported",
    isUncontested: !owner.isOverridden,
    imports: [],
    singleton: undefined,
    ready: undefined,
    compiled: undefined,
  };
}

/** Binds the wires, then whatever they import that is still unbound: so overrides always win. */
export function bindAll(scope: Scope, wires: readonly WireData[]): boolean {
  const batch: Batch = { scope, queue: [], changed: false };
  noteOverrides(scope);
  try {
    // Copied, because V8 iterates a group's frozen array slowly.
    for (const wire of [...wires])
      if (!wire.recipe.external) place(batch, wire, "applied", wire.keys);
    for (const importer of batch.queue) {
      importer.imports = importer.recipe.needs.map((need) => bindNeed(batch, need));
    }
  } finally {
    scope.host?.commit?.();
  }
  return batch.changed;
}

/** Tells a scope's ancestors that it has bindings of its own. */
export function noteOverrides({ parent }: Scope): void {
  for (; parent; parent = parent.parent) parent.isOverridden = true;
}

/** Takes note that a lookup which used to end at this binding may now end elsewhere. */
export function contest(binding: Binding | undefined): void {
  if (!binding) return;
  binding.isUncontested = false;
  binding.ready = undefined;
}

/** Binds an import unless something stands for it. For a plain wire, gives its binding. */
function bindNeed(batch: Batch, wire: Need): Binding | undefined {
  if (wire.read) {
    if (wire.binds) bindNeed(batch, wire.binds());
    return;
  }
  const { scope } = batch;
  const bound = findType(scope, wire.type);
  if (wire.recipe.external || bound?.wire === wire) return bound;
  if (!bound) {
    const taken = wire.keys.find((key) => hasKey(scope, key));
    if (!taken) return place(batch, wire, "imported", wire.keys);
    if (taken !== idOf(wire.type)) place(batch, wire, "stand-in", [taken]);
  } else if (bound.owner === scope && bound.boundAs !== "stand-in") {
    // An override does not cost an import its keys.
    const missing = wire.keys.filter((key) => !hasKey(scope, key));
    if (missing.length) place(batch, bound.wire, bound.boundAs, missing);
  }
  return bound;
}

function place(
  batch: Batch,
  wire: WireData,
  boundAs: Binding["boundAs"],
  keys: readonly NativeKey[],
): Binding {
  const { scope } = batch;
  const id = idOf(wire.type);
  const label = labelOf(wire.type.symbol);
  const old = find(scope, id);
  // A wire that replaces another takes over its keys.
  if (old?.id === id && old.keys.length) keys = [...new Set([...old.keys, ...keys])];
  for (const key of keys) {
    if (key !== id && !accepts(scope, key)) refuse(label, `${labelOf(key)}: ${UNSUPPORTED_KEY}`);
  }

  const isSame =
    old?.owner === scope &&
    old.boundAs !== "stand-in" &&
    old.recipe === wire.recipe &&
    old.lifetime === (wire.scope ?? "singleton");
  const gainsKeys = keys.length > (isSame ? old.keys.length : 0);
  if (!isSame || gainsKeys) scope.refuseChange?.(label);
  const binding = isSame ? old : newBinding(scope, wire, label);
  const ownKeys = boundAs === "stand-in" ? [] : keys;

  if (isSame ? gainsKeys : old) batch.changed = true;
  if (!isSame) contest(old);
  for (const key of ownKeys) {
    const holder = find(scope, key);
    if (holder === binding) continue;
    contest(holder);
    batch.changed ||= hasKey(scope, key);
  }
  const keysMayBeTaken = scope.isOverridden || (scope.host && !scope.host.hearsChanges);
  if (boundAs === "stand-in" || (gainsKeys && keysMayBeTaken)) contest(binding);

  binding.keys = keys;
  binding.boundAs = boundAs;
  if (!isSame || keys.length || !binding.isUncontested) scope.host?.register(binding, true);
  enter(binding, ownKeys);
  if (boundAs !== "stand-in") batch.queue.push(binding);
  return binding;
}

/** Removes the scope's own binding of an id or key, and with `nativeToo` the application's. */
export function unbind(scope: Scope, id: NativeKey, nativeToo: boolean): void {
  const binding = scope.bindings?.get(id);
  contest(binding);
  if (binding?.id === id) {
    if (!scope.parent) scope.tree.bySerial[slotOf(binding.wire.type)] = undefined;
    for (const key of [...binding.keys, binding.wire.type.symbol]) {
      if ((scope.bindings?.get(key) ?? binding) !== binding) continue;
      scope.bindings?.delete(key);
      scope.host?.unregister(key, !binding.keys.includes(key));
    }
  }
  scope.bindings?.delete(id);
  scope.host?.unregister(id, nativeToo);
}
