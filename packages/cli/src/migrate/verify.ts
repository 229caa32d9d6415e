import ts from "typescript";
import type { Move } from "./move.js";
import { messageOf, type Project, projectWith } from "./project/load.js";
import type { ModuleGraph } from "./project/modules.js";
import { isResultUsed } from "./read/bindings.js";
import { findAll, memoize } from "./syntax.js";
import type { Rewrite } from "./write/rewrite.js";

/** An error that a move brought in. */
export interface Fault {
  readonly message: string;
  /** Whether it arises only because the wire is exported. */
  readonly isOfExport: boolean;
}

/** Compiles rewritten files under the project's own settings, and finds the moves that add an error. */
export class Verifier {
  readonly #project: Project;
  readonly #graph: ModuleGraph;
  readonly #original: Project;

  constructor(project: Project, graph: ModuleGraph, original: Project) {
    this.#original = original;
    this.#project = project;
    this.#graph = graph;
  }

  /** The faults in `files`, given all the project's `rewrites`. */
  faultsIn(
    files: readonly ts.SourceFile[],
    rewrites: ReadonlyMap<ts.SourceFile, Rewrite>,
    onFile: (done: number) => void,
  ): Map<Move, Fault> {
    const texts = new Map([...rewrites].map(([file, { text }]) => [file.fileName, text]));
    const program = projectWith(this.#project, texts).program;
    const faults = new Map<Move, Fault>();
    const blame = (moves: readonly Move[], error: ts.Diagnostic): void => {
      const fault = { message: messageOf(error), isOfExport: isDeclarationError(error) };
      for (const move of moves) if (!faults.has(move)) faults.set(move, fault);
    };
    for (const [done, file] of files.entries()) {
      onFile(done);
      const { spans } = rewrites.get(file) as Rewrite;
      for (const error of this.#newErrors(program, file)) blame(culpritsOf(error, spans), error);

      // What a line returns changes its type, which the file's importers may rely on.
      const returned = spans
        .map((it) => it.owner)
        .filter((it) => isResultUsed(this.#project.checker, it.binding));
      const importers = returned.length ? this.#graph.statementsNaming(file) : [];
      for (const importer of new Set(importers.map((it) => it.getSourceFile()))) {
        const own = rewrites.get(importer)?.spans ?? [];
        const errors = this.#newErrors(program, importer).filter((it) => !spanAround(it, own));
        for (const error of errors) blame(returned, error);
      }
    }
    return faults;
  }

  #newErrors(program: ts.Program, file: ts.SourceFile): ts.Diagnostic[] {
    const errors = errorsOf(program, program.getSourceFile(file.fileName) as ts.SourceFile);
    const old = errors.length ? [...this.#oldErrors(file)] : [];
    return errors.filter((error) => {
      const at = old.indexOf(fingerprintOf(error));
      return at < 0 || !old.splice(at, 1);
    });
  }

  readonly #oldErrors = memoize(({ fileName }: ts.SourceFile) => {
    const { program } = this.#original;
    return errorsOf(program, program.getSourceFile(fileName) as ts.SourceFile).map(fingerprintOf);
  });
}

export function errorsOf(program: ts.Program, file: ts.SourceFile): ts.Diagnostic[] {
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(declaration || composite ? program.getDeclarationDiagnostics(file) : []),
  ].filter(({ category }) => category === ts.DiagnosticCategory.Error);
}

/** What stays the same about an error when lines move: its code and the text that it points at. */
export function fingerprintOf({ code, file, start = 0, length = 0 }: ts.Diagnostic): string {
  return `${code} ${file?.text.slice(start, start + length).split("\n")[0]}`;
}

function isDeclarationError({ code }: ts.Diagnostic): boolean {
  return code === 2742 || (code >= 4000 && code < 4100) || (code >= 9000 && code < 9100);
}

function spanAround({ start = 0 }: ts.Diagnostic, spans: Rewrite["spans"]): Move | undefined {
  return spans.find((span) => span.start <= start && start < span.end)?.owner;
}

/** The move whose code holds an error, or else all those in the smallest code around it that has any. */
function culpritsOf(error: ts.Diagnostic, spans: Rewrite["spans"]): Move[] {
  const own = spanAround(error, spans);
  if (own) return [own];
  const { start = 0 } = error;
  const around = findAll(
    error.file as ts.SourceFile,
    ({ pos, end }) => pos <= start && start < end,
  );
  const inside = around.map(({ pos, end }) =>
    spans.filter((it) => pos <= it.start && it.end <= end),
  );
  return (inside.findLast((it) => it.length) ?? spans).map(({ owner }) => owner);
}
