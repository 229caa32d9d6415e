import ts from "typescript";
import type { Move } from "../move.js";
import { formOf } from "../read/bindings.js";
import { findAll } from "../syntax.js";
import { argumentsOf, type Code, chained, layOut, objectOf } from "./layout.js";
import { indentationAt } from "./style.js";
import type { Writer } from "./writer.js";

/** Where the part of a binding's line that is replaced ends. Constraints and handlers follow it. */
export function endOf({ binding }: Move): number {
  return (binding.scope ?? binding.target ?? binding.receiver).end;
}

/**
 * Turns a binding's line into a call of `toWire`. A wire with a name is declared right above the
 * line, unless it belongs further up: its declaration is then returned.
 */
export function rewriteLine(
  writer: Writer,
  move: Move,
  name: string | undefined,
  definition: Code,
): string | undefined {
  const { draft, style } = writer;
  const { receiver, key } = move.binding;
  const { statement } = move.placement;
  const indentation = indentationAt(receiver.getSourceFile(), receiver.getStart());
  const marked = (code: Code, margin: string): string =>
    draft.mark(move, layOut(code, style, margin));
  const replaceWith = (call: Code): void =>
    draft.replace(receiver.getStart(), endOf(move), marked(call, indentation));

  const exposure = move.isExposed && move.isExported ? chained(`.exposedAs(${key.getText()})`) : "";
  const declaration = [
    move.isExported ? "export " : "",
    `const ${name} = `,
    definition,
    exposure,
    style.semicolon,
  ];
  const [callee, rest] = callOf(writer, move, name ?? definition, !!name);
  const comments = lostComments(move, layOut([definition, rest], style, "")).map((it) => `${it}\n`);

  const around = ts.findAncestor(receiver, (it) => ts.isStatement(it) || ts.isFunctionLike(it));
  if (name && around === statement) {
    replaceWith([callee, rest]);
    const margin = makeRoomBefore(writer, statement);
    draft.insert(statement.getStart(), `${marked([comments, declaration], margin)}\n${margin}`);
    return undefined;
  }
  // A line break before the call could end a `return`.
  replaceWith(startsLine(receiver) ? [comments, callee, rest] : [callee, comments, rest]);
  return name && marked(declaration, "");
}

function callOf(
  { draft, imports, style }: Writer,
  { binding, recipe, isAnnotated }: Move,
  wire: Code,
  isNamed: boolean,
): [callee: string, rest: Code] {
  const { receiver } = binding;
  const syntax = ts.isParenthesizedExpression(receiver) ? receiver.expression : receiver;
  const options = layOut(objectOf([["inDefaultScope", "true"]]), style, "");
  // Inversify 6 does not hold a factory to the type in `bind<T>`, which `toWire` would.
  const isRetyped = isAnnotated && formOf(binding) === "toFactory" && binding.target?.typeArguments;
  const [type] = (isRetyped && binding.call.typeArguments) || [];
  const lifted = draft.lift(syntax).replace(type ? `<${type.getText()}>` : "", "");
  // A chain may have had a line for each call.
  const bind = /\/[/*]/.test(lifted) ? lifted : lifted.replace(/\s*\n\s*(?=\??\.\w)/g, "");
  const items = [bind, wire, ...(recipe.isDefault ? [options] : [])];
  // A definition breaks inside its own brackets.
  const rest = isNamed
    ? argumentsOf(items)
    : ["(", items.flatMap((it) => [", ", it]).slice(1), ")"];
  return [imports.helper("toWire"), rest];
}

function startsLine(node: ts.Node): boolean {
  return /\n\s*$/.test(node.getSourceFile().text.slice(node.pos, node.getStart()));
}

/** Puts braces around the body of an `if` or a loop that has none. Gives its indentation. */
function makeRoomBefore({ draft, style }: Writer, statement: ts.Statement): string {
  const { parent, pos, end } = statement;
  const file = statement.getSourceFile();
  const margin = indentationAt(file, statement.getStart());
  if ("statements" in parent) return margin;
  const inner = startsLine(statement) ? margin : margin + style.indent;
  if (startsLine(statement)) draft.insert(pos, " {");
  else draft.insert(statement.getStart(), `{\n${inner}`);
  draft.insert(end, `\n${indentationAt(file, parent.getStart())}}`);
  const gap = /^\s+(?=else\b)/.exec(file.text.slice(end))?.[0];
  if (gap) draft.replace(end, end + gap.length, " ");
  return inner;
}

/** The comments in the replaced part of a line that its new code lacks. */
function lostComments(move: Move, code: string): string[] {
  const { receiver, scope, target } = move.binding;
  const file = receiver.getSourceFile();
  const tokens = findAll(scope ?? target ?? receiver, () => true).flatMap((it) => it.getChildren());
  const comments = new Map<number, string>();
  for (const { pos } of tokens.filter((it) => it.pos > receiver.getStart())) {
    const ranges = [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges].flatMap(
      (get) => get(file.text, pos) ?? [],
    );
    for (const range of ranges) comments.set(range.pos, file.text.slice(range.pos, range.end));
  }
  const squeezed = (text: string): string => text.replace(/\s+/g, " ");
  return [...comments]
    .sort(([a], [b]) => a - b)
    .map(([, text]) => text.replace(/\r?\n\s*/g, "\n "))
    .filter((text) => !squeezed(code).includes(squeezed(text)));
}
