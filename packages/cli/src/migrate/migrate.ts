import { Kept } from "./kept.js";
import type { Move } from "./move.js";
import { plannerOf } from "./plan.js";
import { Progress } from "./progress.js";
import { configurationsOf, loadProject, type Project, shortPathOf } from "./project/load.js";
import { ModuleGraph } from "./project/modules.js";
import { type Change, markOf } from "./project/save.js";
import { type Binding, bindingsIn } from "./read/bindings.js";
import { selects } from "./selection.js";
import { settle } from "./settle.js";
import { lineOf } from "./syntax.js";

/** What became of one `bind` or `rebind` call. */
export interface Entry {
  readonly file: string;
  readonly line: number;
  readonly key: string;
  readonly status: "moved" | "kept";
  readonly reason?: string;
}

/** What a run would do. Nothing is written yet. */
export interface Migration {
  readonly entries: Entry[];
  readonly changes: Change[];
  /** The moved bindings whose wires still take Inversify's context. */
  readonly needingContext: Entry[];
  /** Changed files that cannot import Anywire. */
  readonly unchecked: string[];
}

export const ALREADY_MOVED = "It is a wire already.";
export const NOT_SELECTED = "--only does not select it.";

/** Works out the migration of a folder or tsconfig. With patterns in `only`, it moves what they select. */
export function migrate(target: string, only: readonly string[]): Migration {
  const migration: Migration = { entries: [], changes: [], needingContext: [], unchecked: [] };
  const progress = new Progress();
  const seen = new Set<string>();
  const unmatched = new Set(only);
  try {
    for (const configuration of configurationsOf(target)) {
      progress.show("Reading the project");
      const project = loadProject(configuration);
      const targets = new Set(project.targets.filter(({ fileName }) => !seen.has(fileName)));
      for (const { fileName } of targets) seen.add(fileName);
      const isSelected = (binding: Binding): boolean => {
        const patterns = only.filter((it) => selects(it, project.checker, binding, target));
        for (const pattern of patterns) unmatched.delete(pattern);
        return !only.length || patterns.length > 0;
      };
      migrateProject({ ...project, targets: [...targets] }, isSelected, progress, migration);
    }
  } finally {
    progress.clear();
  }
  const [pattern] = unmatched;
  if (pattern) throw new Error(`--only ${pattern} matches no binding's file or key.`);
  return migration;
}

function migrateProject(
  project: Project,
  isSelected: (binding: Binding) => boolean,
  progress: Progress,
  migration: Migration,
): void {
  const { checker, sources, targets } = project;
  const all = sources.flatMap((file, done) => {
    progress.show("Finding bindings", done, sources.length);
    return bindingsIn(checker, file);
  });
  const graph = new ModuleGraph(project);
  const plan = plannerOf(project, graph, all);
  const plans = new Map<Binding, Move | Kept>();
  progress.show("Reading classes");
  for (const binding of all.filter(({ call }) => targets.includes(call.getSourceFile()))) {
    const skipped = isSelected(binding) ? undefined : new Kept(NOT_SELECTED);
    plans.set(binding, binding.wire ? new Kept(ALREADY_MOVED) : (skipped ?? plan(binding)));
  }
  const moves = [...plans.values()].filter((it): it is Move => !(it instanceof Kept));
  const { rewrites, abandoned, unchecked } = settle(project, graph, moves, progress);

  for (const [{ call, key }, planned] of plans) {
    const outcome = planned instanceof Kept ? planned : (abandoned.get(planned) ?? planned);
    const file = call.getSourceFile();
    const entry: Entry = {
      file: shortPathOf(file.fileName),
      // The line of the word `bind`, which may be below the container that it is called on.
      line: lineOf(file, call.expression.end),
      key: key.getText(),
      ...(outcome instanceof Kept
        ? { status: "kept", reason: outcome.message }
        : { status: "moved" }),
    };
    migration.entries.push(entry);
    const recipe = outcome instanceof Kept ? undefined : outcome.recipe;
    if (recipe?.kind === "callback" && recipe.needsContext) migration.needingContext.push(entry);
  }
  for (const [{ fileName: file, text }, rewrite] of rewrites) {
    const mark = markOf(file, text) ?? "";
    migration.changes.push({ file, before: mark + text, after: mark + rewrite.text });
  }
  migration.unchecked.push(...unchecked.map(({ fileName }) => shortPathOf(fileName)));
}
