import { dirname } from "node:path";
import type ts from "typescript";
import { shortPathOf } from "../../project/load.js";
import { packageIn } from "../../project/packages.js";

/** Whether a file is a test, or lies in a folder of tests. The application must never import one. */
export function isTestCode({ fileName }: ts.SourceFile): boolean {
  return isTestPath(fileName);
}

export function isTestPath(file: string): boolean {
  const path = shortPathOf(file, packageIn(dirname(file))?.folder);
  return /[.-](spec|test)\.[cm]?tsx?$|(^|\/)(tests?|specs?|e2e|__tests__|__mocks__)\//.test(path);
}
