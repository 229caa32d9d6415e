import { ExternalWire } from "../wire/external.js";
import type { Recipe } from "../wire/recipe.js";
import type { TypeWire } from "../wire/types.js";
import { GivenValue, Wire } from "../wire/wire.js";
import { wireDataOf } from "../wire/wire-data.js";

/** A creator that has a promise of its own to wait for brings the form of it that `asIs` needs. */
type CreateWithAsIs = Recipe["create"] & { readonly asIs?: Recipe["create"] };

/** So that making one twice gives the same wire, which can be applied again without effect. */
const recipes = new WeakMap<Recipe, Recipe>();

/**
 * A wire of the same type whose value is never taken for a promise, even if it has a `then`, as a
 * query builder or a proxy does. No promise can hold such a value: import it, or use `getSync`.
 */
export function asIs<T>(wire: TypeWire<T>): TypeWire<T> {
  const { type, scope, recipe, keys } = wireDataOf(wire, "asIs");
  if (recipe.asIs) return wire;
  const create: CreateWithAsIs = recipe.create;
  const marked =
    recipes.get(recipe) ??
    ("value" in recipe
      ? new GivenValue(recipe.value, true)
      : { ...recipe, create: create.asIs ?? create, asIs: true });
  recipes.set(recipe, marked);
  // An external wire is never bound, so its lookups must carry the mark.
  const result = recipe.external
    ? new ExternalWire(Object.freeze({ ...type, asIs: true }), scope, marked, keys)
    : new Wire(type, scope, marked, keys);
  return result as TypeWire<unknown> as TypeWire<T>;
}
