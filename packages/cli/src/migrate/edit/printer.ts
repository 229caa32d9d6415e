import ts from "typescript";
import { indentationAt, type Style } from "../write/style.js";

/** New code for a node, or undefined to keep it and go on into its parts. */
export type Rule = (node: ts.Node) => string | undefined;

// Unicode reserves these for a program's own use, so no source file has them.
export const [LINE_FEED, RETURN] = ["\uFDD2", "\uFDD3"] as const;
/** What a rule gives to remove a node, with its comma, its comments and a line that it leaves empty. */
export const REMOVED = "\uFDD4";

/** A node's text, with a rule applied to it and to all that it holds. */
export function print(node: ts.Node, rule: Rule): string {
  return rule(node) ?? printParts(node, rule);
}

/** The same, without asking the rule about the node itself. */
export function printParts(node: ts.Node, rule: Rule): string {
  // A line break in a string is part of its value, and is hidden so that nothing indents it.
  if (ts.isTemplateLiteralToken(node) || ts.isStringLiteral(node)) {
    return node.getText().replaceAll("\n", LINE_FEED).replaceAll("\r", RETURN);
  }
  const { text } = node.getSourceFile();
  let at = ts.isSourceFile(node) ? 0 : node.getStart();
  let printed = "";
  ts.forEachChild(node, (child) => {
    if (child.getStart() < at) return;
    const code = print(child, rule);
    const ownsComments = code === REMOVED && !ts.isDecorator(child);
    printed += text.slice(at, ownsComments ? startWithComments(child) : child.getStart()) + code;
    at = child.end;
  });
  return (printed + text.slice(at, node.end)).replaceAll("\r\n", "\n");
}

/** Code that was printed for a node, indented as if the node's line began at the margin. */
export function dedented(code: string, node: ts.Node): string {
  return code.replaceAll(`\n${indentationAt(node.getSourceFile(), node.getStart())}`, "\n");
}

export function indented(code: string, margin: string): string {
  return code.replace(/\n(?!\n)/g, `\n${margin}`);
}

/** Where the comments right above a node begin. A file's header is not among them. */
export function startWithComments(node: ts.Node): number {
  const { text } = node.getSourceFile();
  let position = node.getStart();
  for (const comment of ts.getLeadingCommentRanges(text, node.pos)?.toReversed() ?? []) {
    if (!node.pos || /\n\s*\n/.test(text.slice(comment.end, position))) break;
    position = comment.pos;
  }
  return position;
}

const EMPTIED_LINE = /^(\s*\uFDD4\s*[,;]?)+\s*(\/\/.*)?$/;

/** A printed file as it is to be saved. */
export function fileTextOf(printed: string, { newline }: Style): string {
  const lines: string[] = [];
  let isAfterGap = false;
  for (const line of printed.split(/\r?\n/)) {
    if (EMPTIED_LINE.test(line)) {
      isAfterGap = true;
      continue;
    }
    const previous = lines.at(-1);
    const isBlank = !line.trim();
    if (isAfterGap && isBlank && (!previous?.trim() || /[{[(]$/.test(previous))) continue;
    if (isAfterGap && previous === "" && /^\s*[}\]]/.test(line)) lines.pop();
    isAfterGap = false;
    lines.push(line.replace(/,\s*(\uFDD4,?\s*)+(?= [}\]])/g, "").replace(/\uFDD4,?[ \t]*/g, ""));
  }
  return lines.join(newline).replaceAll(LINE_FEED, "\n").replaceAll(RETURN, "\r");
}
