import { idOf } from "../wire/recipe.js";
import type { Binding, Scope } from "./model.js";
import { runtime } from "./runtime.js";
import { find } from "./scope.js";

/**
 * What a binding's imports are bound to, found once per tick instead of once per creation. Nothing
 * for a scope whose overrides may differ from the owner's.
 */
export function importsOf(binding: Binding, scope: Scope): Binding["imports"] {
  if ((scope.bindings ? scope : scope.parent) !== binding.owner) return;
  if (binding.importsAt !== runtime.tick) {
    binding.importsAt = runtime.tick;
    binding.imports = binding.recipe.needs.map((need) =>
      need.read ? undefined : find(binding.owner, idOf(need.type)),
    );
    binding.link = undefined;
  }
  return binding.imports;
}
