import type { Binding, Frame } from "../engine/model.js";
import type { Context } from "../engine/resolve.js";
import { refuse } from "../errors.js";
import { scopeOf } from "../scope-of.js";
import type { ResolutionContext } from "../wire/types.js";

/**
 * In a transient's creator: the label of the wire that asked for it. It is `undefined` if no wire
 * did, as when it is looked up from a container or injected into native code.
 */
export function importerOf(context: ResolutionContext): string | undefined {
  const instance = (context as Partial<Context> | undefined)?.frame?.();
  if (!instance?.binding) {
    const advice = "pass the context of an applied wire's creator. createWith gets it second.";
    refuse("importerOf", advice);
  }
  scopeOf(context, "importerOf");
  const { label, lifetime } = instance.binding;
  if (lifetime !== "transient")
    refuse(label, `its importers share one instance. To use importerOf, make it "transient".`);
  if (instance.state === "built") refuse(label, "call importerOf before its creator has finished.");

  for (let frame: Frame | undefined = instance.parent; frame; frame = frame.parent) {
    const asker = frame.binding ?? frame.lazyImporter;
    // A labelled step into the container is a native service, which then asked.
    if (asker && !onlyPassesOn(asker)) return asker.recipe.external ? undefined : asker.label;
  }
}

/** A list's entry, or a step to a key that a wire holds. */
function onlyPassesOn({ recipe, label }: Binding): boolean {
  return !!recipe.entryOf || !label;
}
