import type { Binding, Scope } from "../engine/model.js";
import { runtime } from "../engine/runtime.js";
import { lineageOf } from "../scope-of.js";
import type { NativeKey } from "../wire/types.js";

/** The entries of a list that a scope can see. One applied again lower down keeps its place. */
export function entriesOf(scope: Scope, list: NativeKey): Binding[] {
  const entries = lineageOf(scope).flatMap(
    ({ bindings }) => (bindings && indexOf(bindings).get(list)) ?? [],
  );
  return [...new Map(entries.map((entry) => [entry.id, entry])).values()];
}

interface Index {
  readonly tick: number;
  readonly size: number;
  readonly lists: Map<NativeKey, Binding[]>;
}

const indexes = new WeakMap<object, Index>();

/** A table's entries by list, so that reading a collection does not cost a pass over every wire. */
function indexOf(bindings: Map<NativeKey, Binding>): Index["lists"] {
  const known = indexes.get(bindings);
  // A new binding changes the size, and any other change the tick.
  if (known?.tick === runtime.tick && known.size === bindings.size) return known.lists;
  const lists: Index["lists"] = new Map();
  for (const binding of bindings.values()) {
    const list = binding.recipe.entryOf;
    if (!list) continue;
    const entries = lists.get(list) ?? [];
    entries.push(binding);
    lists.set(list, entries);
  }
  indexes.set(bindings, { tick: runtime.tick, size: bindings.size, lists });
  return lists;
}
