import { refuse } from "../errors.js";
import type { PlainKey, PortedKey } from "../host/port.js";
import { externalWireOf } from "../wire/external.js";
import { idOf, labelOf } from "../wire/recipe.js";
import type { AnyTypeWire, NativeKey, TypeWire, WireScope } from "../wire/types.js";
import { checkedKey, scopeNamed } from "../wire/wire.js";
import { wireDataOf } from "../wire/wire-data.js";

/** The key by which native code injects a wire. */
export function injectionKeyOf(wire: AnyTypeWire): PlainKey {
  const id = idOf(wireDataOf(wire, "injectWire").type);
  if (typeof id === "object") refuse(id.name, "inject it with the container's own decorators.");
  return id;
}

/** Translates a scope's name, in any letter case and `singleton` if left out, by a table. */
export function nativeScopeOf<N>(
  table: Partial<Record<WireScope, N>>,
  name: string = "singleton",
): N | undefined {
  return table[scopeNamed(name) as WireScope];
}

/** Implements `nativeContainer`: a wire for the container that a lookup is made in. */
export function containerWireOf<C>(kind: string): TypeWire<C> {
  const key = qualifiedKeyOf<PortedKey<C, C>>("nativeContainer", [kind], (name) => ({
    kind,
    name,
    has: () => true,
    get: (container) => container,
    register: () => refuse(name, "it only reads. The container supplies it."),
  }));
  return externalWireOf(key);
}

interface Branch {
  key?: object;
  readonly next: Map<unknown, Branch>;
}

// A class that is no longer used must not be kept by the keys that were made of it.
const byName = new Map<unknown, Branch>();
const byObject = new WeakMap<object, Branch>();

/** Makes a qualified key, or gives the one already made of the same parts: keys go by identity. */
export function qualifiedKeyOf<K extends object>(
  key: NativeKey,
  qualifiers: readonly unknown[],
  make: (label: string) => K,
): K {
  const label = labelOf(checkedKey(String(qualifiers[0]), key));
  let branch = branchIn((Object(key) === key ? byObject : byName) as Branch["next"], key);
  for (const part of qualifiers) branch = branchIn(branch.next, part);
  branch.key ??= Object.freeze(make(label));
  return branch.key as K;
}

function branchIn(branches: Branch["next"], part: unknown): Branch {
  if (!branches.has(part)) branches.set(part, { next: new Map() });
  return branches.get(part) as Branch;
}
