import type { Binding, Scope } from "../engine/model.js";
import { find, lineageOf } from "../engine/scope.js";
import { idOf, labelOf, type WireData } from "../wire/recipe.js";
import type { NativeKey } from "../wire/types.js";

/** A native key that wires of different types claim in one container. */
export interface Contest {
  readonly key: NativeKey;
  readonly labels: readonly string[];
  /** The binding that lookups of the key reach. */
  readonly holder: Binding;
}

/**
 * The contested keys of a draft with these wires, and of its ancestors. A scope's wire contests
 * nothing of its parent's: that is an override.
 */
export function contestsIn(draft: Scope, wires: readonly WireData[]): Contest[] {
  return lineageOf(draft).flatMap((scope) => {
    // A draft stands for its parent after an apply, so the two are one container.
    if (scope === draft.parent) return [];
    if (scope !== draft) return contestsAmong(claimsIn(scope), scope);
    return contestsAmong([...claimsIn(draft.parent), ...wires, ...claimsIn(draft)], draft);
  });
}

type Claim = Pick<WireData, "type" | "keys" | "recipe">;

function claimsIn(scope: Scope | undefined): Claim[] {
  return [...(scope?.bindings?.values() ?? [])].map(({ wire, keys, recipe }) => ({
    type: wire.type,
    keys,
    recipe,
  }));
}

function contestsAmong(claims: readonly Claim[], scope: Scope): Contest[] {
  const claimants = new Map<NativeKey, Map<NativeKey, string>>();
  for (const { type, keys, recipe } of claims) {
    // Entries of a list share its key, and an external wire's replacement is meant to take the key.
    if (recipe.entryOf || "key" in type) continue;
    for (const key of keys) {
      claimants.set(key, (claimants.get(key) ?? new Map()).set(idOf(type), labelOf(type.symbol)));
    }
  }
  return [...claimants].flatMap(([key, labels]) => {
    const holder = labels.size > 1 && find(scope, key);
    return holder ? [{ key, labels: [...labels.values()], holder }] : [];
  });
}
