import { CYCLE_ADVICE, circular, pathOf } from "../engine/faults.js";
import type { Instance } from "../engine/model.js";
import { find } from "../engine/scope.js";
import { TypeWireError } from "../errors.js";
import { labelOf } from "../wire/recipe.js";

/** For a port's `get` to throw: a cycle that the container found, along the keys that it names. */
export function cycleThrough(names: readonly string[]): TypeWireError {
  const error = new TypeWireError("CircularDependency", names, CYCLE_ADVICE);
  return Object.assign(error, { isOfKeys: true });
}

/** Turns an error from `cycleThrough` into one with the whole path. Any other stays as it is. */
export function withWholeCycle(error: unknown, step: Instance): unknown {
  if (!(error instanceof TypeWireError && "isOfKeys" in error)) return error;
  const known = pathOf(step);
  const rest = error.path
    .slice(error.path.indexOf(labelOf(step.binding.id)) + 1)
    .map((name) => find(step.scope, name)?.label ?? name);
  const end = rest.findIndex((label) => known.includes(label));
  return circular(step, end < 0 ? rest : rest.slice(0, end + 1));
}
