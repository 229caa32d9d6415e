import { readFileSync, statSync } from "node:fs";
import ts from "typescript";
import { type Project, shortPathOf } from "../project/load.js";
import { packageOf } from "../project/packages.js";
import { findAll, symbolOf } from "../syntax.js";
import { NATIVE_MODULE } from "./write/leftovers.js";

/** What a finished project can do without. */
export interface Remains {
  readonly dependencies: readonly string[];
  readonly compilerOptions: readonly string[];
  /** Files that are not compiled, such as a test runner's settings, and that name one of those dependencies. */
  readonly mentions: readonly string[];
}

/** The first code, other than Inversify's decorators, that may need reflect-metadata. */
export function userOfReflection({ checker, sources }: Project): ts.Node | undefined {
  const needsIt = (node: ts.Node): boolean => {
    if (ts.isPropertyAccessExpression(node))
      return /^Reflect\.\w*[mM]etadata\w*$/.test(node.getText());
    if (!ts.isDecorator(node)) return false;
    const callee = ts.isCallExpression(node.expression)
      ? node.expression.expression
      : node.expression;
    const declaration = symbolOf(checker, callee)?.valueDeclaration;
    const owner = declaration?.getSourceFile().isDeclarationFile
      ? packageOf(declaration)
      : undefined;
    return (
      !!owner && !NATIVE_MODULE.test(owner.name) && owner.dependencies.includes("reflect-metadata")
    );
  };
  return sources.flatMap((file) => findAll(file, needsIt))[0];
}

export function remainsOf(
  finished: Project,
  otherFiles: readonly string[],
  keepsReflection: boolean,
): Remains {
  const { sources, program } = finished;
  const declared = (sources[0] && packageOf(sources[0])?.dependencies) ?? [];
  const isGone = (name: string): boolean =>
    NATIVE_MODULE.test(name) ||
    name === "@types/inversify" ||
    (name === "reflect-metadata" && !keepsReflection);
  const dependencies = [...new Set(["inversify", "reflect-metadata", ...declared])].filter(isGone);
  const hasDecorators = sources.some((file) => findAll(file, ts.isDecorator).length);
  const { experimentalDecorators, emitDecoratorMetadata, types } = program.getCompilerOptions();
  const options = {
    experimentalDecorators: experimentalDecorators && !hasDecorators,
    emitDecoratorMetadata: emitDecoratorMetadata && !(keepsReflection && hasDecorators),
    '"reflect-metadata" in types': types?.includes("reflect-metadata") && !keepsReflection,
  };
  const mentions = otherFiles
    .filter(
      (file) =>
        /\.([cm]?js|json|ya?ml|opts)$|rc$/.test(file) &&
        !/lock|(^|\/)(package|tsconfig[^/]*)\.json$/.test(file),
    )
    .filter((file) =>
      dependencies.some((name) => new RegExp(`["' ]${name}["'/\\s]`).test(textOf(file))),
    );
  return {
    dependencies,
    compilerOptions: Object.entries(options).flatMap(([name, canGo]) => (canGo ? [name] : [])),
    mentions: mentions.map((it) => shortPathOf(it)),
  };
}

export function textOf(file: string): string {
  const stats = statSync(file);
  return stats.isFile() && stats.size < 1e6 ? readFileSync(file, "utf8") : "";
}
