import { isObserved } from "../engine/intercept.js";
import type { Binding, Frame, Tree } from "../engine/model.js";
import { resolve } from "../engine/resolve.js";
import { bindingsIn, lineageOf, stateOf } from "../engine/scope.js";
import { scopeOf } from "../scope-of.js";
import type { AnyApp, WireContainer } from "../wire/types.js";
import { compiledOf } from "./generate.js";
import { Run } from "./run.js";

/**
 * Has a container generate a function for each transient and scoped wire, when that is first asked
 * for. Results stay the same. Gives `false`, and changes nothing, where generating code is forbidden.
 */
export function compile(container: WireContainer | AnyApp): boolean {
  const scope = scopeOf(container, "compile");
  if (!mayGenerateCode()) return false;
  for (const each of lineageOf(scope)) each.isCompiled = true;
  // Made anew, so that they call the wires that have replaced their imports.
  for (const binding of bindingsIn(scope)) binding.compiled = undefined;
  scope.tree.enter ??= entranceOf(scope.tree);
  return true;
}

function mayGenerateCode(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

/** Takes the place of `resolve` at the start of a lookup. */
function entranceOf(tree: Tree): (binding: Binding, from: Frame) => unknown {
  const run = new Run();
  return (binding, from) => {
    const isPlainStart = !from.binding && from.depth === 0 && !from.uses && !tree.running;
    if (!isPlainStart || isObserved(from.scope) || run.call || stateOf(from.scope) !== "open") {
      return resolve(binding, from);
    }
    const compiled = binding.compiled ?? compiledOf(binding);
    if (!compiled) return resolve(binding, from);

    run.call = from;
    tree.running = run;
    try {
      return compiled.create(run, 0, undefined);
    } finally {
      run.call = tree.running = undefined;
    }
  };
}
