import { circular, pathOf } from "../engine/faults.js";
import type { Binding, Frame } from "../engine/model.js";
import { runtime } from "../engine/runtime.js";
import { find } from "../engine/scope.js";
import type { TypeWireError } from "../errors.js";
import { labelOf } from "../wire/recipe.js";

/** For a port's `get`: the error for a cycle that the container found, along the keys it names. */
export function cycleThrough(names: readonly string[]): TypeWireError {
  const frame = runtime.running as Frame;
  const asked = labelOf((frame.binding as Binding).id);
  const known = pathOf(frame);
  const rest = names
    .slice(names.indexOf(asked) + 1)
    .map((name) => find(frame.scope, name)?.label ?? name);
  const end = rest.findIndex((label) => known.includes(label));
  return circular(frame, end < 0 ? rest : rest.slice(0, end + 1));
}
