import { type Approach, hasDistantCallback, withCallbacksInPlace } from "./follow/in-place.js";
import { Kept } from "./kept.js";
import type { Move } from "./move.js";
import { plannerOf } from "./plan.js";
import type { Progress } from "./progress.js";
import { type Project, projectWith } from "./project/load.js";
import { graphOf } from "./project/modules.js";
import { type Binding, bindingsIn } from "./read/bindings.js";
import { settle } from "./settle.js";

/** What the first stage makes of a project. */
export interface Moved {
  /** For each binding in the files that may change. */
  readonly outcomes: ReadonlyMap<Binding, Move | Kept>;
  readonly texts: ReadonlyMap<string, string>;
  /** Changed files that cannot import Anywire. */
  readonly unchecked: readonly string[];
}

export interface MoveOptions {
  readonly progress: Progress;
  readonly isFinishing: boolean;
  isSelected(binding: Binding): boolean;
}

export const ALREADY_MOVED = "It is a wire already.";
export const NOT_SELECTED = "--only does not select it.";

/** Moves a project's bindings to wires. A callback that is written elsewhere is copied, or else called. */
export function moveAll(project: Project, options: MoveOptions): Moved {
  const graph = graphOf(project);
  const all = bindingsOf(project, options.progress);
  const bindings = all.filter(({ call }) => project.targets.includes(call.getSourceFile()));
  const skipped = new Map<Binding, Kept>();
  const approaches = new Map<Binding, Approach>();
  for (const binding of bindings) {
    const isSelected = options.isSelected(binding);
    if (binding.wire) skipped.set(binding, new Kept(ALREADY_MOVED));
    else if (!isSelected) skipped.set(binding, new Kept(NOT_SELECTED));
    else if (hasDistantCallback(project.checker, binding)) approaches.set(binding, "copy");
  }

  /** Has each binding that an approach did not move take the next one. Tells whether there was any. */
  const retreats = (outcomes: Moved["outcomes"]): boolean => {
    const failed = [...approaches].filter(([binding]) => outcomes.get(binding) instanceof Kept);
    for (const [binding, approach] of failed) {
      if (approach === "copy") approaches.set(binding, "call");
      else if (approaches.delete(binding)) skipped.set(binding, outcomes.get(binding) as Kept);
    }
    return failed.length > 0;
  };

  for (;;) {
    const prepared = withCallbacksInPlace(project, graph, approaches);
    const staged = prepared.size ? projectWith(project, prepared) : project;
    const stagedGraph = graphOf(staged);
    // The same bindings in the same order, since no callback with one in it is copied.
    const stagedAll = prepared.size ? bindingsOf(staged, options.progress) : all;
    const plan = plannerOf(staged, stagedGraph, stagedAll, options.isFinishing);
    options.progress.show("Reading classes");
    const outcomes = new Map(
      bindings.map((it) => [it, skipped.get(it) ?? plan(stagedAll[all.indexOf(it)] as Binding)]),
    );
    if (retreats(outcomes)) continue;

    const moves = [...outcomes.values()].filter((it): it is Move => !(it instanceof Kept));
    const settled = settle(staged, stagedGraph, moves, options.progress, project);
    for (const [binding, move] of outcomes)
      outcomes.set(binding, settled.abandoned.get(move as Move) ?? move);
    if (retreats(outcomes)) continue;
    const rewritten = [...settled.rewrites].map(
      ([file, { text }]) => [file.fileName, text] as const,
    );
    const unchecked = settled.unchecked.map(({ fileName }) => fileName);
    return { outcomes, texts: new Map([...prepared, ...rewritten]), unchecked };
  }
}

function bindingsOf({ checker, sources }: Project, progress: Progress): Binding[] {
  return sources.flatMap((file, done) => {
    progress.show("Finding bindings", done, sources.length);
    return bindingsIn(checker, file);
  });
}
