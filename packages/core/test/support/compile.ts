import { join } from "node:path";
import ts from "typescript";

/**
 * Type-checks source text as a consumer in `directory` would: strict, ES2022, no skipLibCheck.
 * Gives the messages; a line under an unneeded `@ts-expect-error` is one too.
 */
export function compile(directory, source, options = {}, name = "consumer.ts") {
  const file = join(directory, name);
  const settings = {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    ...options,
  };
  const host = ts.createCompilerHost(settings);
  const { readFile } = host;
  host.readFile = (path) => (path === file ? source : readFile(path));
  return ts.getPreEmitDiagnostics(ts.createProgram([file], settings, host)).map((problem) => {
    const { line } = problem.file?.getLineAndCharacterOfPosition(problem.start) ?? {};
    const message = ts.flattenDiagnosticMessageText(problem.messageText, "\n");
    return `${problem.file?.fileName}:${line + 1}: ${message}`;
  });
}

/** Declares `same<A, B>()`, which compiles only if the two types are identical. */
export const SAME = `
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(...mismatch: Equal<A, B> extends true ? [] : [never]): void;
`;
