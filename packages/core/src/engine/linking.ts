import { isThenable } from "../thenable.js";
import { shapeLikeImports } from "../wire/recipe.js";
import { importsOf } from "./imports.js";
import { fly } from "./instance.js";
import type { Binding, Frame, LinkedCreation, Scope } from "./model.js";
import { buildLater, MAX_DEPTH, resolve, Step, take } from "./resolve.js";
import { hasLastWord } from "./scope.js";

// A transient is created again and again, so it is linked: turned, once per tick, into a closure that
// calls the closures of its imports. That is only done beneath a top-level lookup, where no
// instance needs the lookups recorded.

/** The link of a transient, where it can have one. `depth` only bounds the linking's recursion. */
export function linkedCreationOf(
  binding: Binding,
  scope: Scope,
  depth: number,
): LinkedCreation | undefined {
  if (binding.lifetime !== "transient" || binding.recipe.dispose) return;
  if (depth > MAX_DEPTH || !importsOf(binding, scope)) return;
  if (!binding.link) {
    // What an import that leads back here gets: the path that reports cycles.
    binding.link = (from) => resolve(binding, from);
    binding.link = link(binding, depth);
  }
  return binding.link;
}

function link(binding: Binding, depth: number): LinkedCreation {
  const { create, needs, names, takesImports } = binding.recipe;
  // Two closures, not one with a branch: the compiler drops a leaf's frame if no one keeps it.
  if (!takesImports) {
    return (from) => {
      if (from.depth >= MAX_DEPTH) return resolve(binding, from);
      const frame = new Step(from.scope, from, from.depth + 1, undefined, binding);
      return land(create(frame), frame, from);
    };
  }

  const links = needs.map((need, at): LinkedCreation => {
    const found = binding.imports?.[at];
    return (
      (found &&
        hasLastWord(binding.owner, found) &&
        linkedCreationOf(found, binding.owner, depth + 1)) ||
      ((frame) => take(need, found, frame))
    );
  });
  const [linkA, linkB, linkC, ...others] = links;
  // Leaves are called from places of their own, where the compiler sees one closure and inlines it.
  const [leafA, leafB, leafC] = links.map(
    (each, at) => !binding.imports?.[at]?.recipe.takesImports && each,
  );
  // With fewer than three imports the last is stored again, which is quicker than a branch.
  const [nameA = "", nameB = nameA, nameC = nameB] = names ?? [];
  const isSmall = names?.length && !others.length;

  return (from) => {
    if (from.depth >= MAX_DEPTH) return resolve(binding, from);
    const frame = new Step(from.scope, from, from.depth + 1, undefined, binding);
    const a = leafA ? leafA(frame) : linkA?.(frame);
    const b = leafB ? leafB(frame) : linkB ? linkB(frame) : a;
    const c = leafC ? leafC(frame) : linkC ? linkC(frame) : b;
    if (!isSmall || frame.waiting) return land(buildAny(frame, [a, b, c], others), frame, from);
    // Made after the calls and with a store for each name, this object is optimised away.
    const values: Record<string, unknown> = {};
    values[nameA] = a;
    values[nameB] = b;
    values[nameC] = c;
    return land(create(values, frame), frame, from);
  };
}

function buildAny(frame: Frame, values: unknown[], others: readonly LinkedCreation[]): unknown {
  const { recipe } = frame.binding as Binding;
  for (const other of others) values.push(other(frame));
  values.length = recipe.needs.length;
  return frame.waiting
    ? buildLater(frame, values)
    : recipe.create(shapeLikeImports(recipe, values), frame);
}

function land(value: unknown, frame: Frame, from: Frame): unknown {
  if (isThenable(value)) {
    (frame.binding as Binding).active++;
    return fly(value, frame, from);
  }
  frame.done = true;
  frame.parent = undefined;
  return value;
}
