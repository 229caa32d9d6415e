import type ts from "typescript";
import { Kept } from "./kept.js";
import type { Move } from "./move.js";
import type { Progress } from "./progress.js";
import type { Project } from "./project/load.js";
import type { ModuleGraph } from "./project/modules.js";
import { installedEntries, SINGLE_PACKAGE } from "./project/packages.js";
import { memoize } from "./syntax.js";
import { Verifier } from "./verify.js";
import { type Rewrite, rewrite } from "./write/rewrite.js";
import { Sources } from "./write/sources.js";
import { styleOf } from "./write/style.js";

/** The new text of each file, and the moves that had to be given up. */
export interface Settlement {
  readonly rewrites: ReadonlyMap<ts.SourceFile, Rewrite>;
  readonly abandoned: ReadonlyMap<Move, Kept>;
  /** Rewritten files that were not compiled, because they cannot import Anywire. */
  readonly unchecked: readonly ts.SourceFile[];
}

/** Writes and compiles the moves, amending or dropping those that add an error to `original`. */
export function settle(
  project: Project,
  graph: ModuleGraph,
  moves: readonly Move[],
  progress: Progress,
  original: Project,
): Settlement {
  const { checker } = project;
  const sources = new Sources(project, graph);
  const verifier = new Verifier(project, graph, original);
  const entriesOf = memoize((file: ts.SourceFile) => installedEntries(project, file));
  const fileOf = ({ binding }: Move): ts.SourceFile => binding.call.getSourceFile();
  const rewrites = new Map<ts.SourceFile, Rewrite>();
  const abandoned = new Map<Move, Kept>();

  const writeFile = (file: ts.SourceFile): void => {
    rewrites.delete(file);
    const remaining = moves.filter((move) => fileOf(move) === file && !abandoned.has(move));
    if (!remaining.length) return;
    const entries = entriesOf(file) ?? SINGLE_PACKAGE;
    const setting = {
      checker,
      graph,
      sources,
      entries,
      file,
      style: styleOf(file),
    };
    const result = rewrite(setting, remaining);
    if (result instanceof Map) {
      for (const [move, kept] of result) abandoned.set(move, kept);
      writeFile(file);
    } else {
      rewrites.set(file, result);
    }
  };

  const firstErrors = new Map<Move, string>();
  let changed = [...new Set(moves.map(fileOf))];
  while (changed.length) {
    for (const file of changed) writeFile(file);
    const files = changed.filter((file) => rewrites.has(file) && entriesOf(file));
    const faults = verifier.faultsIn(files, rewrites, (done) =>
      progress.show("Compiling the result", done, files.length),
    );
    for (const [move, { message, isOfExport }] of faults) {
      if (isOfExport && move.isExported) {
        move.isExported = false;
      } else if (!move.isAnnotated) {
        move.isAnnotated = true;
        firstErrors.set(move, message);
      } else {
        const reason = `Its wire would not compile: ${firstErrors.get(move)} Correct the types, and run this again.`;
        abandoned.set(move, new Kept(reason));
      }
    }
    changed = [...new Set([...faults.keys()].map(fileOf))];
  }
  return {
    rewrites,
    abandoned,
    unchecked: [...rewrites.keys()].filter((file) => !entriesOf(file)),
  };
}
