import type ts from "typescript";
import { shortPathOf } from "../../project/load.js";
import { packageOf } from "../../project/packages.js";
import { isTestFile } from "../../syntax.js";

/** Whether a file is a test, or lies in a folder of tests. The application must never import one. */
export function isTestCode(file: ts.SourceFile): boolean {
  const path = shortPathOf(file.fileName, packageOf(file)?.folder);
  return isTestFile(file) || /(^|\/)(tests?|specs?|e2e|__tests__|__mocks__)\//.test(path);
}
