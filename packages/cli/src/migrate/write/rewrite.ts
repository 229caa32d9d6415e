import ts from "typescript";
import { Kept, orKept } from "../kept.js";
import type { Move } from "../move.js";
import { contains, findAll } from "../syntax.js";
import { definitionOf, type Writer } from "./definitions.js";
import { Draft, type Span } from "./draft.js";
import { type ImportSetting, Imports } from "./imports.js";
import { type Code, chained, layOut, objectOf } from "./layout.js";
import { type LiftedCallback, liftLookups } from "./lookups.js";
import { indentationAt } from "./style.js";
import { wireNamesOf } from "./wire-names.js";

/** A file with some of its bindings moved. */
export interface Rewrite {
  readonly text: string;
  readonly spans: readonly Span<Move>[];
  /** The names that it now exports besides. */
  readonly exports: readonly string[];
}

export interface RewriteSetting extends Omit<ImportSetting, "start"> {
  /** Names that a new export would clash with, in a module that re-exports this one. */
  readonly reserved: ReadonlySet<string>;
}

/** Rewrites a file, or gives the moves that cannot be written and why. */
export function rewrite(
  setting: RewriteSetting,
  moves: readonly Move[],
): Rewrite | Map<Move, Kept> {
  const { checker, file, style, reserved } = setting;
  const start = Math.min(...moves.map(({ placement }) => placement.statement.getStart()));
  const draft = new Draft<Move>(file, style);
  const writer: Writer = { checker, style, draft, imports: new Imports({ ...setting, start }) };
  const failures = new Map<Move, Kept>();
  const attempt = (move: Move, write: () => void): void => {
    const result = failures.get(move) ?? orKept(write);
    if (result instanceof Kept) failures.set(move, result);
  };

  const names = wireNamesOf(writer, moves, reserved);
  const lifted = new Map<Move, LiftedCallback>();
  for (const move of moves) {
    const { recipe } = move;
    if (recipe.kind === "callback")
      attempt(move, () => lifted.set(move, liftLookups(writer, recipe)));
  }
  // A binding inside another's callback ends first, and so is rewritten before that is lifted.
  const inOrder = moves.toSorted((a, b) => endOf(a) - endOf(b));
  const risen = new Map<ts.Statement, Map<string, string>>();
  for (const move of inOrder) {
    attempt(move, () => write(writer, move, names.get(move), lifted.get(move), risen));
  }
  if (failures.size) return failures;

  for (const [statement, definitions] of risen)
    insertAbove(draft, statement, [...definitions.values()]);
  writer.imports.apply(draft.text, draft.finish().text);
  const exports = moves.filter((it) => it.isExported).map((it) => names.get(it) as string);
  return { ...draft.finish(), exports };
}

/** Where the part of a binding's line that is replaced ends. Constraints and handlers follow it. */
function endOf({ binding }: Move): number {
  return (binding.scope ?? binding.target ?? binding.receiver).end;
}

function write(
  writer: Writer,
  move: Move,
  name: string | undefined,
  lifted: LiftedCallback | undefined,
  risen: Map<ts.Statement, Map<string, string>>,
): void {
  const { draft, imports, style } = writer;
  const { binding, recipe, placement } = move;
  const { receiver, key } = binding;
  const file = receiver.getSourceFile();
  const exposure = move.isExposed && move.isExported ? chained(`.exposedAs(${key.getText()})`) : "";
  const definition: Code = [definitionOf(writer, move, lifted), exposure];

  const syntax = ts.isParenthesizedExpression(receiver) ? receiver.expression : receiver;
  const options = recipe.isDefault
    ? [", ", layOut(objectOf([["inDefaultScope", "true"]]), style, "")]
    : "";
  const call: Code[] = [
    `${imports.helper("toWire")}(`,
    `${draft.lift(syntax)}, `,
    name ?? definition,
    options,
    ")",
  ];
  const declaration = name
    ? [move.isExported ? "export " : "", `const ${name} = `, definition, style.semicolon]
    : [];
  // Comments from inside the chain go above it, or inside the call where it shares its line.
  const lost = lostComments(move, layOut([declaration, call], style, ""));

  const { statement } = placement;
  const isInPlace = !!name && contains(statement, receiver) && isOwnStatement(move);
  const needsBraces =
    isInPlace && !("statements" in statement.parent && !ts.isCaseOrDefaultClause(statement.parent));
  const isOnOwnLine = /\n\s*$/.test(file.text.slice(statement.pos, statement.getStart()));
  const margin = indentationAt(file, receiver.getStart());
  const inner = needsBraces && !isOnOwnLine ? margin + style.indent : margin;
  const startsLine = /(^|\n)[ \t]*$/.test(file.text.slice(0, receiver.getStart()));
  const rescued = lost.map((it) => `${it}\n`);
  if (lost.length && !isInPlace && !startsLine) call.splice(1, 0, rescued.splice(0));
  const marked = (code: Code, at: string): string => draft.mark(move, layOut(code, style, at));
  draft.replace(
    receiver.getStart(),
    endOf(move),
    marked(isInPlace ? call : [rescued, call], inner),
  );
  if (!name) return;
  if (!isInPlace) {
    // Lines that need the same wire have the same name for it.
    const definitions = risen.get(statement) ?? new Map<string, string>();
    risen.set(statement, definitions.set(name, definitions.get(name) ?? marked(declaration, "")));
    return;
  }
  if (needsBraces) {
    const outer = indentationAt(file, statement.parent.getStart());
    if (isOnOwnLine) draft.insert(statement.pos, " {");
    else draft.insert(statement.getStart(), `{\n${inner}`);
    draft.insert(statement.end, `\n${outer}}`);
    const gap = /^\s+(?=else\b)/.exec(file.text.slice(statement.end))?.[0];
    if (gap) draft.replace(statement.end, statement.end + gap.length, " ");
  }
  draft.insert(statement.getStart(), `${marked([rescued, declaration], inner)}\n${inner}`);
}

/** Whether a wire is defined right before the line that binds it. */
function isOwnStatement({ placement, binding }: Move): boolean {
  const around = ts.findAncestor(
    binding.receiver,
    (it) => ts.isStatement(it) || ts.isFunctionLike(it),
  );
  return around === placement.statement;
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

/** Puts definitions above a statement of the module and its comments, but below a file's header. */
function insertAbove(
  draft: Draft<Move>,
  statement: ts.Statement,
  definitions: readonly string[],
): void {
  const { text } = statement.getSourceFile();
  let position = statement.getStart();
  for (const comment of ts.getLeadingCommentRanges(text, statement.pos)?.toReversed() ?? []) {
    if (!statement.pos || /\n\s*\n/.test(text.slice(comment.end, position))) break;
    position = comment.pos;
  }
  const spaced = definitions.map((definition, at) => {
    const isTall = [definition, definitions[at + 1] ?? "\n"].some((it) => it.includes("\n"));
    return definition + (isTall ? "\n\n" : "\n");
  });
  draft.insert(position, spaced.join(""));
}
