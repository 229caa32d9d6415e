import { dirname, resolve } from "node:path";
import picomatch from "picomatch";
import type ts from "typescript";
import { shortPathOf } from "./project/load.js";
import type { Binding } from "./read/bindings.js";
import { labelOf, termOf } from "./read/terms.js";

/** Whether an `--only` pattern names a binding's key, or its file from the working folder or `target`. */
export function selects(
  pattern: string,
  checker: ts.TypeChecker,
  { key }: Binding,
  target: string,
): boolean {
  if (pattern === key.getText() || pattern === labelOf(termOf(checker, key))) return true;
  const { fileName } = key.getSourceFile();
  const root = target.endsWith(".json") ? dirname(target) : target;
  const glob = pattern.replace(/^\.\/|\/$/g, "");
  const paths = [fileName, shortPathOf(fileName), shortPathOf(fileName, resolve(root))];
  // A pattern with no folder in it names a file in any folder.
  const globs = [glob, `${glob}/**`, ...(glob.includes("/") ? [] : [`**/${glob}`])];
  return paths.some((path) => picomatch.isMatch(path, globs, { dot: true }));
}
