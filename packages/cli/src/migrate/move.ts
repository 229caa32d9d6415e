import type { Binding } from "./read/bindings.js";
import type { Recipe } from "./read/recipes.js";
import type { Placement } from "./write/placement.js";

/** The plan for one binding. The last two fields change when the compiler refuses a first try. */
export interface Move {
  readonly binding: Binding;
  readonly recipe: Recipe;
  readonly placement: Placement;
  /** Whether the wire is exposed under the binding's key, which other containers need. */
  readonly isExposed: boolean;
  isExported: boolean;
  /** Whether the wire's type is written out, where `bind` gave the old code its type. */
  isAnnotated: boolean;
}
