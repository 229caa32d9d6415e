import ts from "typescript";
import { indented } from "../../edit/printer.js";
import { arrayOf, type Code, layOut } from "../../write/layout.js";
import type { Pen } from "./pen.js";

/** What one of several statements in a row applies. */
export interface Item {
  readonly statement: ts.Node;
  readonly wires: readonly Code[];
}

/**
 * The list of all that some statements apply, with the comments and gaps between them. It covers the text
 * from `start` to `end`, which may reach beyond the statements.
 */
export function listOf(pen: Pen, items: readonly Item[], start: number, end: number): Code {
  const { style } = pen.destination;
  const text = items[0]?.statement.getSourceFile().text ?? "";
  const gaps = [...items.map(({ statement }) => statement.getStart()), end].map((to, at) =>
    text
      .slice(items[at - 1]?.statement.end ?? start, to)
      .split(/\r?\n/)
      .map((it) => it.trim()),
  );
  if (!gaps.flat().some(Boolean)) return arrayOf(items.flatMap(({ wires }) => wires));

  const lines: string[] = [];
  const last = items.findLastIndex(({ wires }) => wires.length);
  for (const [at, [trailing = "", ...between]] of gaps.entries()) {
    if (trailing) lines.push(`${lines.length ? `${lines.pop()} ` : ""}${trailing}`);
    // The last piece is what stands before the statement on its own line.
    for (const line of [...between.slice(0, -1), ...between.slice(-1).filter(Boolean)]) {
      if (line || lines.at(-1)) lines.push(line.startsWith("*") ? ` ${line}` : line);
    }
    const wires = items[at]?.wires ?? [];
    for (const [index, wire] of wires.entries()) {
      const comma = at === last && index === wires.length - 1 ? style.trailingComma : ",";
      lines.push(layOut(wire, style, "") + comma);
    }
  }
  return `[${indented(`\n${lines.join("\n").trimEnd()}`, style.indent)}\n]`;
}

/** Whether code does something when it is evaluated, which may rest on what was applied before it. */
export function actsAtOnce(code: ts.Node): boolean {
  const acts = (node: ts.Node): boolean =>
    !ts.isFunctionLike(node) &&
    !/^(new (Weak)?(Map|Set)(<.*>)?|\w+\.fn)\(\)$/.test(node.getText()) &&
    (ts.isCallOrNewExpression(node) ||
      ts.isAwaitExpression(node) ||
      ts.isTaggedTemplateExpression(node) ||
      !!ts.forEachChild(node, acts));
  return acts(code);
}
