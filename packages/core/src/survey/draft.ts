import { bindAll } from "../engine/binding.js";
import type { Host, Scope } from "../engine/model.js";
import { find, hasKey, newScope, newTree } from "../engine/scope.js";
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
  const draft = newScope(wires.length ? likenessOf(base) : undefined, newTree());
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
  bindAll(draft, wires);
  draft.parent = base;
  return draft;
}

/** Binding marks the scopes and bindings above as overridden, so a draft is bound under copies. */
function likenessOf(scope: Scope | undefined): Scope | undefined {
  if (!scope) return;
  const likeness = newScope(likenessOf(scope.parent), newTree());
  likeness.bindings = new Map([...(scope.bindings ?? [])].map(([key, it]) => [key, { ...it }]));
  return likeness;
}
