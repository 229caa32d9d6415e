import { adapterOf, labelOf, type PlainKey } from "@anywire/core/adapter";
import { type Blueprint, refuse } from "../blueprint.js";
import { MARK, type Marked } from "../view.js";
import type { Container6 } from "./internals.js";

// A wire that imports a keyless one starts the engine when it is first resolved. If the import's
// binding has been replaced by then, the engine would build the real service and ignore the
// replacement. `bind` does not say which container it belongs to, so this can only be suspected.

/** By recipe: the key that `toWire` last bound it under, in any container. */
const boundKeys = new WeakMap<object, PlainKey>();

export function noteBoundKey({ recipe }: Blueprint, key: PlainKey): void {
  boundKeys.set(recipe, key);
}

/** Refuses to start the engine where something else has the key of an imported wire. */
export function assertNoImportDisplaced(container: Container6): void {
  const bindings = [];
  for (let each: Container6 | null = container; each; each = each.parent) {
    if (adapterOf(each)) return;
    bindings.push(...[...each._bindingDictionary.getMap().values()].flat());
  }
  const blueprints = bindings.flatMap(
    ({ dynamicValue }) => (dynamicValue as Marked | null)?.[MARK]?.blueprint ?? [],
  );
  const placed = new Set(blueprints.map(({ recipe }) => recipe));
  const keys = new Set(bindings.map(({ serviceIdentifier }) => serviceIdentifier));
  for (const { label, keylessRecipes } of blueprints) {
    for (const recipe of keylessRecipes()) {
      const key = boundKeys.get(recipe);
      if (key === undefined || placed.has(recipe) || !keys.has(key)) continue;
      refuse(
        label,
        `it imports a wire that toWire bound as ${labelOf(key)}, and that key now has another ` +
          "binding. Give that wire the key with exposedAs(), or call " +
          "createInversifyAdapter(container) before rebinding.",
      );
    }
  }
}
