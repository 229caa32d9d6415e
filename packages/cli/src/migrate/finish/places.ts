import { diffArrays } from "diff";
import type ts from "typescript";
import { type Project, shortPathOf } from "../project/load.js";
import { lineOf, memoize } from "../syntax.js";

/** Gives the place in a project's files, as they are on disk, that a position in a later text of one comes from. */
export function locatorFor(
  original: Project,
): (file: ts.SourceFile, position: number) => { file: string; line: number } {
  const originsOf = memoize((file: ts.SourceFile) =>
    lineOriginsOf(original.program.getSourceFile(file.fileName)?.text ?? file.text, file.text),
  );
  return (file, position) => ({
    file: shortPathOf(file.fileName),
    line: (originsOf(file)[lineOf(file, position) - 1] ?? 0) + 1,
  });
}

/** For each new line, the index of its old one: itself, or the one among those it replaced that it is most like. */
function lineOriginsOf(before: string, after: string): number[] {
  const [old, current] = [before, after].map((it) => it.split("\n").map((line) => line.trim())) as [
    string[],
    string[],
  ];
  const origins: number[] = [];
  let at = 0;
  let replaced: number[] = [];
  for (const { added, removed, value } of diffArrays(old, current)) {
    const indexes = value.map((_, offset) => at + offset);
    if (added)
      origins.push(
        ...value.map((line) => likest(line, replaced, old) ?? Math.min(at, old.length - 1)),
      );
    else at += value.length;
    if (!added && !removed) origins.push(...indexes);
    replaced = removed ? indexes : [];
  }
  return origins;
}

function likest(
  line: string,
  candidates: readonly number[],
  lines: readonly string[],
): number | undefined {
  const wordsOf = (text = ""): string[] => text.match(/[\w$]+/g) ?? [];
  const words = new Set(wordsOf(line));
  const likeness = (at: number): number => {
    const own = new Set(wordsOf(lines[at]));
    return [...own].filter((it) => words.has(it)).length / new Set([...own, ...words, ""]).size;
  };
  return candidates.reduce<number | undefined>(
    (best, at) => (best === undefined || likeness(at) > likeness(best) ? at : best),
    undefined,
  );
}
