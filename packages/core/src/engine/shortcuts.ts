import { idOf } from "../wire/recipe.js";
import type { AnyTypeSymbol } from "../wire/types.js";
import { linkedCreationOf } from "./linking.js";
import type { Frame, Scope } from "./model.js";
import { lookup, resolve } from "./resolve.js";
import { runtime } from "./runtime.js";
import { find, hasLastWord } from "./scope.js";

// Quicker ways to the same results, for calls on a container that no creator is making.

/** A built singleton's value, if a lookup of it would have nothing to check or record. */
export function readyIn(scope: Scope, type: AnyTypeSymbol): unknown {
  if (scope.checkedAt === runtime.tick && !runtime.running) return scope.ready?.[type.symbol];
}

/** `lookup`, by way of a transient's link. Notes a built singleton for `readyIn`. */
export function lookupLinked(type: AnyTypeSymbol, call: Frame): unknown {
  const { scope } = call;
  const binding = find(scope, idOf(type));
  if (!binding || !hasLastWord(scope, binding) || runtime.running) return lookup(type, call);
  const { singleton } = binding;
  if (singleton?.shared && !singleton.frame && !scope.parent) {
    return ((scope.ready ??= Object.create(null))[type.symbol] = singleton.value);
  }
  const link = !runtime.watch && linkedCreationOf(binding, scope, 1);
  if (!link) return resolve(binding, call);
  runtime.running = call;
  try {
    return link(call);
  } finally {
    runtime.running = undefined;
  }
}
