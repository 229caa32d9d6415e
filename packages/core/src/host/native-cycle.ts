import { CYCLE_ADVICE, circular, pathOf } from "../engine/faults.js";
import type { Instance } from "../engine/model.js";
import { find } from "../engine/scope.js";
import { TypeWireError } from "../errors.js";
import { labelOf } from "../wire/recipe.js";

/** An error from `cycleThrough`, which gives one with the whole path once it is told the step. */
export interface NativeCycle {
  withWholePath?(step: Instance): unknown;
}

/** For a port's `get` to throw: a cycle that the container found, along the keys that it names. */
export function cycleThrough(names: readonly string[]): TypeWireError {
  const withWholePath = (step: Instance): unknown => {
    const known = pathOf(step);
    const rest = names
      .slice(names.indexOf(labelOf(step.binding.id)) + 1)
      .map((name) => find(step.scope, name)?.label ?? name);
    const end = rest.findIndex((label) => known.includes(label));
    return circular(step, end < 0 ? rest : rest.slice(0, end + 1));
  };
  return Object.assign(new TypeWireError("CircularDependency", names, CYCLE_ADVICE), {
    withWholePath,
  });
}
