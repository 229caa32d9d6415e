import type { NativeKey } from "../wire/types.js";
import type { Binding, Scope } from "./model.js";
import { lineageOf } from "./scope.js";

/** The entries of a list that a scope can see. One applied again lower down keeps its place. */
export function entriesOf(scope: Scope, list: NativeKey): Binding[] {
  const entries = lineageOf(scope).flatMap((each) => indexOf(each).get(list) ?? []);
  return [...new Map(entries.map((entry) => [entry.id, entry])).values()];
}

interface Index {
  readonly changedAt: number;
  readonly size: number | undefined;
  readonly lists: Map<NativeKey, Binding[]>;
}

const indexes = new WeakMap<Scope, Index>();

/** A scope's entries by list, so that reading a collection does not cost a pass over every wire. */
function indexOf(scope: Scope): Index["lists"] {
  const { bindings, changedAt } = scope;
  const known = indexes.get(scope);
  // A new binding changes the size, and any other change is dated.
  if (known?.changedAt === changedAt && known.size === bindings?.size) return known.lists;
  const lists: Index["lists"] = new Map();
  for (const binding of bindings?.values() ?? []) {
    const list = binding.recipe.entryOf;
    if (list && !lists.get(list)?.push(binding)) lists.set(list, [binding]);
  }
  if (bindings) indexes.set(scope, { changedAt, size: bindings.size, lists });
  return lists;
}
