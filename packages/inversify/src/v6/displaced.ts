import { adapterOf, labelOf, type PlainKey } from "@anywire/core/adapter";
import { type Blueprint, PLACEMENT, type Placed, refuse } from "../placement.js";
import type { Container6 } from "./internals.js";

// A wire that imports a keyless one starts the engine when it is first resolved. If the import's
// binding has been replaced by then, the engine would build the real service and ignore the
// replacement. `bind` does not say which container it belongs to, so this can only be suspected.

/** By recipe: the key that `toWire` last bound it under, in any container. */
const placedKeys = new WeakMap<object, PlainKey>();

export function notePlacedKey({ recipe }: Blueprint, key: PlainKey): void {
  placedKeys.set(recipe, key);
}

/** Refuses to start the engine where something else has the key of an imported wire. */
export function assertNoImportDisplaced(container: Container6): void {
  const bindings = [];
  for (let each: Container6 | null = container; each; each = each.parent) {
    if (adapterOf(each)) return;
    bindings.push(...[...each._bindingDictionary.getMap().values()].flat());
  }
  const blueprints = bindings.flatMap(
    ({ dynamicValue }) => (dynamicValue as Placed | null)?.[PLACEMENT]?.blueprint ?? [],
  );
  const placed = new Set(blueprints.map(({ recipe }) => recipe));
  const keys = new Set(bindings.map(({ serviceIdentifier }) => serviceIdentifier));
  for (const { label, keylessRecipes } of blueprints) {
    for (const recipe of keylessRecipes()) {
      const key = placedKeys.get(recipe);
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
