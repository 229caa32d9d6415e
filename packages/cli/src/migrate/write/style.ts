import ts from "typescript";
import { findAll } from "../syntax.js";

/** The habits of a file, which new code in it follows. */
export interface Style {
  readonly quote: string;
  readonly semicolon: string;
  readonly indent: string;
  readonly newline: string;
  readonly trailingComma: string;
  /** What stands inside the braces of a one-line import or object. */
  readonly padding: string;
}

export function styleOf(file: ts.SourceFile): Style {
  const { text } = file;
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const mostly = <T>(items: readonly T[], test: (item: T) => boolean): boolean =>
    items.filter(test).length * 2 > items.length;
  const isMultiline = (node: ts.Node): boolean => /\n\s*.$/.test(node.getText());

  const strings = findAll(file, ts.isStringLiteral).filter((it) => !ts.isJsxAttribute(it.parent));
  const statements = findAll(
    file,
    (it) =>
      ts.isImportDeclaration(it) || ts.isExpressionStatement(it) || ts.isVariableStatement(it),
  );
  const lists = findAll(file, (it) => ts.isObjectLiteralExpression(it) || ts.isNamedImports(it));
  const [tall, flat] = [lists.filter(isMultiline), lists.filter((it) => !isMultiline(it))];
  return {
    quote: mostly(strings, (it) => it.getText().startsWith("'")) ? "'" : '"',
    semicolon: mostly(statements, (it) => !it.getText().endsWith(";")) ? "" : ";",
    // The first indented line of code is one level deep; a comment's ` *` is not indentation.
    indent: /^(\t| {2,8})(?=[^\s*]|\t)/m.exec(text.slice(file.getStart()))?.[1] ?? "  ",
    newline: count(/\r\n/g) * 2 > count(/\n/g) ? "\r\n" : "\n",
    trailingComma: mostly(tall, (it) => /,\s*.$/.test(it.getText())) ? "," : "",
    padding: mostly(flat, (it) => /^\{[^\s}]/.test(it.getText())) ? "" : " ",
  };
}

export function quoted({ quote }: Style, value: string): string {
  const escaped = JSON.stringify(value).slice(1, -1);
  return (
    quote + (quote === "'" ? escaped.replace(/\\"/g, '"').replace(/'/g, "\\'") : escaped) + quote
  );
}

/** The white space that starts the line on which a position stands. */
export function indentationAt({ text }: ts.SourceFile, position: number): string {
  const start = position && text.lastIndexOf("\n", position - 1) + 1;
  return /^[ \t]*/.exec(text.slice(start, position))?.[0] ?? "";
}
