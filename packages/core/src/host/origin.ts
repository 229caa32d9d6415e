import type { Binding, Frame, Instance } from "../engine/model.js";
import { idOf } from "../wire/recipe.js";
import type { AnyTypeWire, NativeKey } from "../wire/types.js";
import type { Injection, LookupOrigin } from "./port.js";

/** How a lookup came to a frame that is about to ask the container. */
export function originOf(asker: Frame): LookupOrigin {
  let top = asker;
  const frames: Instance[] = [];
  let request: unknown;
  let nativeLookup: object | undefined;
  for (let up: Frame | undefined = asker; up; up = up.parent) {
    top = up;
    if (!up.binding) {
      request ??= up.nativeRequest;
      nativeLookup ??= up.nativeLookup;
    } else if (request === undefined && up.binding.label) frames.unshift(up);
  }
  return {
    lookup: nativeLookup ?? top,
    request,
    wires: frames.map(({ binding }) => binding.wire as unknown as AnyTypeWire),
    injections: () => injectionsOf(frames, request !== undefined),
  };
}

function injectionsOf(frames: readonly Instance[], isFirstRequested: boolean): Injection[] {
  const bindings = frames.map(({ binding }) => binding).filter(({ recipe }) => !recipe.external);
  const injections = bindings.flatMap((binding, at): Injection[] => {
    const importer = bindings[at - 1];
    // A list's entry and its member are one binding to the container.
    if (importer?.recipe.entryOf && typeof importer.recipe.entryOf === "object") return [];
    const maker = (binding.recipe.entryOf && bindings[at + 1]) || binding;
    return [{ key: keyImported(binding, importer), Class: maker.recipe.Class }];
  });
  return isFirstRequested ? injections.slice(1) : injections;
}

function keyImported({ keys, id }: Binding, importer: Binding | undefined): NativeKey {
  const imported = keys.length > 1 ? importer?.recipe.needs.map(({ type }) => idOf(type)) : [];
  return keys.find((key) => imported?.includes(key)) ?? keys[0] ?? id;
}
