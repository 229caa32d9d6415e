import { bindAll } from "../engine/binding.js";
import type { Host, Scope } from "../engine/model.js";
import { bindingsIn, find, hasKey, lineageOf, newScope, newTree } from "../engine/scope.js";
import { ignore } from "../thenable.js";
import { isListKey, labelOf, type WireData } from "../wire/recipe.js";
import type { NativeKey } from "../wire/types.js";

/**
 * A throwaway scope with the wires bound in it, which shows what applying them to `base` would do.
 * The `supplied` keys count as bound natively; a string also matches a symbol or class by its name.
 */
export function draftOf(
  wires: readonly WireData[],
  base: Scope | undefined,
  supplied: readonly NativeKey[],
): Scope {
  const draft = newScope(base, newTree());
  const host: Pick<Host, "accepts" | "answers" | "has" | "register"> = {
    accepts: () => true,
    answers: () => true,
    has: (key, implicit) =>
      !!find(draft, key) ||
      supplied.includes(key) ||
      supplied.includes(labelOf(key)) ||
      // A list of native bindings is there even when it is empty.
      (base ? hasKey(base, key, implicit) : isListKey(key)),
    register: ignore,
  };
  draft.host = host as Host;
  // A scope's bindings contest those above it, which a draft must leave as they are.
  const above = base ? lineageOf(base).filter(({ isOverridden }) => !isOverridden) : [];
  const uncontested = bindingsIn(base).filter(({ isUncontested }) => isUncontested);
  try {
    bindAll(draft, wires);
  } finally {
    for (const scope of above) scope.isOverridden = false;
    for (const binding of uncontested) binding.isUncontested = true;
  }
  return draft;
}
