import type ts from "typescript";
import { Kept } from "./kept.js";
import { ALREADY_MOVED, moveAll, NOT_SELECTED } from "./move-all.js";
import { Progress } from "./progress.js";
import { configurationsOf, loadProject, type Project, shortPathOf } from "./project/load.js";
import { type Change, changesTo } from "./project/save.js";
import type { Binding } from "./read/bindings.js";
import { unseenIn } from "./read/unseen.js";
import { selects } from "./selection.js";
import { lineOf } from "./syntax.js";

/** Where a key is bound. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly key: string;
  readonly reason?: string;
}

/** What became of one `bind` or `rebind` call. */
export interface Entry extends Place {
  readonly status: "moved" | "kept";
}

/** What a run would do. Nothing is written yet. */
export interface Migration {
  readonly entries: Entry[];
  /** What is bound by other means than such a call. */
  readonly unseen: Place[];
  readonly changes: Change[];
  /** The moved bindings whose wires still take Inversify's context. */
  readonly needingContext: Entry[];
  /** For each changed file that cannot import Anywire, why. */
  readonly unchecked: string[];
}

/** Works out the migration of a folder or tsconfig. With patterns in `only`, it moves what they select. */
export function migrate(target: string, only: readonly string[]): Migration {
  const migration: Migration = {
    entries: [],
    unseen: [],
    changes: [],
    needingContext: [],
    unchecked: [],
  };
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
  const { outcomes, texts, unchecked } = moveAll(project, {
    isSelected,
    progress,
    isFinishing: false,
  });
  for (const [{ call, key }, outcome] of outcomes) {
    const entry: Entry = {
      // The line of the word `bind`, which may be below the container that it is called on.
      ...placeOf(call, call.expression.end),
      key: key.getText(),
      ...(outcome instanceof Kept
        ? { status: "kept", reason: reasonIn(project, outcome) }
        : { status: "moved" }),
    };
    migration.entries.push(entry);
    const recipe = outcome instanceof Kept ? undefined : outcome.recipe;
    if (recipe?.kind === "callback" && recipe.needsContext) migration.needingContext.push(entry);
  }
  for (const { node, key, reason } of unseenIn(project))
    migration.unseen.push({ ...placeOf(node), key, reason });
  migration.changes.push(...changesTo(project, texts));
  migration.unchecked.push(...unchecked.map((file) => cannotImportIn(project, file)));
}

export function placeOf(node: ts.Node, position: number = node.getStart()): Omit<Place, "key"> {
  const file = node.getSourceFile();
  return { file: shortPathOf(file.fileName), line: lineOf(file, position) };
}

/** A fault in the project's set-up comes first, since it hides types and so looks like any other. */
export function reasonIn({ fault }: Project, { message }: Kept): string {
  const isChosen = [ALREADY_MOVED, NOT_SELECTED].includes(message);
  return fault && !isChosen ? `${fault} If the binding is still kept then: ${message}` : message;
}

export function cannotImportIn({ fault }: Project, file: string): string {
  const advice = "Install anywire, or @anywire/core and @anywire/inversify.";
  const step = fault ? `${fault} If that does not help: ${advice}` : advice;
  return `${shortPathOf(file)} cannot import Anywire. ${step}`;
}
