import { dirname } from "node:path";
import ts from "typescript";
import { isInside, type Project, shortPathOf } from "../project/load.js";
import { graphOf } from "../project/modules.js";
import { groupBy, memoize } from "../syntax.js";
import { specifierOf } from "./import-edits.js";

const ENDING = /\.([cm]?)([jt]sx?)$/;

/** How the file `from`, which has these imports, would name one of the project's modules. */
export function specifierFor(
  project: Project,
  fileName: string,
  from: string,
  imports: readonly ts.ImportDeclaration[],
): string {
  const known = imports.map((it) => [specifierOf(it), graphOf(project).targetOf(it)] as const);
  const present = known.find(([, target]) => target?.fileName === fileName);
  if (present) return present[0];
  const [, kind = "", ending = ""] = ENDING.exec(fileName) ?? [];
  const stem = fileName.replace(ENDING, "");
  const habit = endingsOf(project);
  const relative = relativePathOf(stem, from);
  for (const [specifier, target] of relative.startsWith("../") ? known : []) {
    const alias = target && project.sources.includes(target) && aliasIn(specifier, target.fileName);
    if (alias && isInside(alias.folder, stem))
      return `${alias.name}/${shortPathOf(stem, alias.folder)}${ENDING.exec(specifier)?.[0] ?? ""}`;
  }
  return relative + (habit === "ts" ? `.${kind}${ending}` : habit || kind ? `.${kind}js` : "");
}

export function relativePathOf(path: string, from: string): string {
  const relative = shortPathOf(path, dirname(from)) || ".";
  return /^\.\.?(\/|$)/.test(relative) ? relative : `./${relative}`;
}

/** `@app` and its folder, if a specifier such as `@app/orders/module` leads to this file. */
function aliasIn(
  specifier: string,
  fileName: string,
): { name: string; folder: string } | undefined {
  const [name = "", ...rest] = specifier.replace(ENDING, "").split("/");
  const [stem, path] = [fileName.replace(ENDING, ""), `/${rest.join("/")}`];
  const isAlias = !name.startsWith(".") && rest.length && stem.endsWith(path);
  return isAlias ? { name, folder: stem.slice(0, -path.length) } : undefined;
}

/** Whether a project's relative imports end in `.js`, in `.ts` or in neither. */
const endingsOf = memoize(({ sources, program }: Project): string => {
  const relative = sources
    .flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))
    .map(specifierOf)
    .filter((it) => it.startsWith("."));
  const isNode = /^Node/.test(ts.ModuleKind[program.getCompilerOptions().module ?? 0] ?? "");
  const byEnding = groupBy(relative, (path) => /\.[cm]?([jt]s)x?$/.exec(path)?.[1] ?? "");
  const [commonest] = [...byEnding].sort(([, a], [, b]) => b.length - a.length);
  return commonest?.[0] ?? (isNode ? "js" : "");
});
