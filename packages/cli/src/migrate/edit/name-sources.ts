import ts from "typescript";
import type { Project } from "../project/load.js";
import { contains, localSymbolOf, originOf, topStatementOf, variablesIn } from "../syntax.js";
import { specifierOf } from "./import-edits.js";

/** How another file can get at what a name stands for. */
export interface NameSource {
  /** The module to import, if it is one of the project's. */
  readonly file?: ts.SourceFile;
  /** As the name's own file imports it. */
  readonly specifier?: string;
  /** Undefined if the module does not export it. */
  readonly exported: string | undefined;
}

/** The declaration of a name in its own file. A global has none. */
export function ownDeclarationOf(
  checker: ts.TypeChecker,
  name: ts.Identifier,
): ts.Declaration | undefined {
  const symbol = localSymbolOf(checker, name);
  return symbol?.declarations?.find((it) => it.getSourceFile() === name.getSourceFile());
}

/** The names in some code that its file declares outside it. */
export function freeNamesIn(checker: ts.TypeChecker, code: ts.Node): ts.Identifier[] {
  return variablesIn(code).filter((name) => {
    const declaration = ownDeclarationOf(checker, name);
    return declaration && !contains(code, declaration);
  });
}

export function isTypeUse(name: ts.Node): boolean {
  return !!ts.findAncestor(name.parent, ts.isPartOfTypeNode);
}

/** Where a free name comes from. It leads past an index, which would load far more. */
export function sourceOfName({ checker, sources }: Project, name: ts.Identifier): NameSource {
  const declaration = ownDeclarationOf(checker, name) as ts.Declaration;
  const origin = originOf(checker, localSymbolOf(checker, name) as ts.Symbol);
  const home = origin.declarations?.[0]?.getSourceFile();
  const module = home && sources.includes(home) ? checker.getSymbolAtLocation(home) : undefined;
  const exports = module ? checker.getExportsOfModule(module) : [];
  const names = exports.filter((it) => originOf(checker, it) === origin).map((it) => it.name);
  const direct = { file: home, exported: names.find((it) => it === name.text) ?? names[0] };

  const statement = topStatementOf(declaration);
  if (!ts.isImportDeclaration(statement)) return { ...direct, file: name.getSourceFile() };
  const target = checker.getSymbolAtLocation(statement.moduleSpecifier)?.valueDeclaration;
  const file = sources.find((it) => it === target);
  if (file && file !== home && direct.exported) return direct;
  const exported = ts.isImportSpecifier(declaration)
    ? (declaration.propertyName ?? declaration.name).text
    : ts.isImportClause(declaration)
      ? "default"
      : "*";
  return { file, specifier: specifierOf(statement), exported };
}
