import { idOf } from "../wire/recipe.js";
import type { Binding, Scope } from "./model.js";
import { runtime } from "./runtime.js";
import { find } from "./scope.js";

/**
 * The bindings of a binding's imports, found once per tick instead of once per creation. There are
 * none for a singleton, which is built once, or for a scope whose overrides may differ from the
 * owner's. An import with no link takes the full lookup.
 */
export function linksOf(binding: Binding, scope: Scope): Binding["links"] {
  if (binding.lifetime === "singleton") return;
  if ((scope.bindings ? scope : scope.parent) !== binding.owner) return;
  if (binding.linkedAt !== runtime.tick) link(binding);
  return binding.links;
}

function link(binding: Binding): void {
  binding.linkedAt = runtime.tick;
  binding.links = binding.recipe.needs.map((need) => {
    const found = need.read ? undefined : find(binding.owner, idOf(need.type));
    return found?.keys.length ? undefined : found;
  });
}
