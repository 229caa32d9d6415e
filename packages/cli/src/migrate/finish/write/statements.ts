import ts from "typescript";
import { indented, REMOVED, startWithComments } from "../../edit/printer.js";
import { type Code, layOut } from "../../write/layout.js";
import { indentationAt } from "../../write/style.js";
import type { Declared } from "../link/plan.js";
import type { Line } from "../read/lines.js";
import { nativeCallOf } from "../read/native.js";
import { declarationOf, isRightAbove, wiresOf } from "./definitions.js";
import { isGroup } from "./groups.js";
import type { Pen } from "./pen.js";
import { closing, promised } from "./promises.js";
import { actsAtOnce, type Item, listOf } from "./runs.js";

/** What takes the place of a line, and of a list of statements, in which lines in a row become one group. */
export function rewriteStatements(pen: Pen, node: ts.Node): string | undefined {
  const [line] = pen.setting.application.linesByCode.get(node) ?? [];
  if (line) {
    const wires = wiresOf(pen, line);
    const items = [{ statement: node, wires }];
    return wires.length
      ? pen.layOut(applied(pen, line, items, node.getStart(), node.end), node)
      : "undefined";
  }
  return ts.isSourceFile(node) || ts.isBlock(node) || ts.isCaseOrDefaultClause(node)
    ? printBlock(pen, node)
    : undefined;
}

/** A statement that applies something to a container, and can share a list with its like. */
interface Step {
  readonly kind: "line" | "load";
  readonly receiver: ts.Expression;
  readonly line?: Line;
  readonly modules?: readonly ts.Expression[];
  /** Whether it must wait for those before it. */
  readonly waits: boolean;
}

function stepAt(pen: Pen, statement: ts.Statement): Step | undefined {
  if (!ts.isExpressionStatement(statement)) return undefined;
  const [line] = pen.setting.application.linesByCode.get(statement.expression) ?? [];
  if (line) {
    const { kind, call } = line.definition;
    const waits =
      (kind === "value" && actsAtOnce(call.arguments[0] as ts.Node)) ||
      actsAtOnce(line.receiver) ||
      isAwaited(line);
    return { kind: "line", receiver: line.receiver, line, waits };
  }
  const { method, receiver, call } = nativeCallOf(pen.checker, statement.expression) ?? {};
  const isLoad =
    receiver && method?.startsWith("load") && call?.arguments.every((it) => isGroup(pen, it));
  return isLoad
    ? { kind: "load", receiver, modules: call?.arguments, waits: actsAtOnce(receiver) }
    : undefined;
}

function isAwaited({ binding }: Line): boolean {
  return ts.isAwaitExpression(binding.call.parent);
}

function printBlock(pen: Pen, block: ts.SourceFile | ts.Block | ts.CaseOrDefaultClause): string {
  const { application, before } = pen.setting;
  const { text } = block.getSourceFile();
  const statements = [...block.statements];
  const isDefinition = (it: ts.Statement): boolean => application.linesByDefinition.has(it);
  let at = ts.isSourceFile(block) ? 0 : block.getStart();
  let printed = "";
  if (ts.isCaseClause(block)) {
    printed = text.slice(at, block.expression.getStart()) + pen.print(block.expression);
    at = block.expression.end;
  }

  for (let index = 0; index < statements.length; index++) {
    const first = statements[index] as ts.Statement;
    const run = runAt(pen, statements, index);
    const last = run.at(-1) ?? first;
    index += Math.max(run.length - 1, 0);
    const code = run.length ? printRun(pen, run) : isDefinition(first) ? REMOVED : pen.print(first);
    const ownsComments =
      code === REMOVED &&
      !run.length &&
      !application.linesByDefinition.get(first)?.some((it) => isRightAbove(first, it.code));

    const top = Math.max(at, startWithComments(first));
    // The statements of a run declare nothing, so what is due within one can stand above it.
    const declared = (run.length ? run : [first]).flatMap((it) => before.get(it) ?? []);
    const margin = indentationAt(block.getSourceFile(), first.getStart());
    const gap = text.slice(at, top).replaceAll("\r\n", "\n");
    const opens = /\n\s*\n|^[^\n]*$|\{\s*$/.test(gap) || !declared.length;
    printed +=
      gap +
      (opens ? "" : `\n${margin}`) +
      (declared.length ? `${declarationsOf(pen, declared, margin)}\n\n${margin}` : "");
    printed += (ownsComments ? "" : text.slice(top, first.getStart())) + code;
    at = last.end;
  }
  const atEnd = before.get(block) ?? [];
  const tail = text.slice(at, block.end).replaceAll("\r\n", "\n");
  if (!atEnd.length) return printed + tail;
  const margin = statements[0]
    ? indentationAt(block.getSourceFile(), statements[0].getStart())
    : "";
  const [, trailing = "", rest = ""] = /^([^\n}]*)(.*)$/s.exec(tail) ?? [];
  return `${printed}${trailing}\n\n${margin}${declarationsOf(pen, atEnd, margin)}${rest || "\n"}`;
}

/** Constants, with a gap around each that takes several lines. */
export function declarationsOf(pen: Pen, all: readonly Declared[], margin: string): string {
  const texts = all.map((it) => layOut(declarationOf(pen, it), pen.destination.style, ""));
  const spaced = texts.map((text, at) =>
    at && [text, texts[at - 1]].some((it) => it?.includes("\n")) ? `\n${text}` : text,
  );
  return indented(spaced.join("\n"), margin);
}

/** The statements from `index` on that apply things to one container, with the definitions among them. */
function runAt(pen: Pen, statements: readonly ts.Statement[], index: number): ts.Statement[] {
  const { application } = pen.setting;
  let opening: Step | undefined;
  let end = index;
  for (let at = index; at < statements.length; at++) {
    const statement = statements[at] as ts.Statement;
    const defined = application.linesByDefinition.get(statement);
    if (defined?.some(({ code }) => isRightAbove(statement, code))) continue;
    const step = stepAt(pen, statement);
    const joins =
      step &&
      (!opening ||
        (!step.waits &&
          !(opening.line && isAwaited(opening.line)) &&
          step.kind === opening.kind &&
          pen.print(step.receiver) === pen.print(opening.receiver)));
    if (!joins) break;
    opening ??= step;
    end = at + 1;
  }
  return statements.slice(index, end);
}

function printRun(pen: Pen, run: readonly ts.Statement[]): string {
  const steps = run.map((statement) => stepAt(pen, statement));
  const items = run.map((statement, at): Item => {
    const { line, modules = [] } = steps[at] ?? {};
    const wires = line
      ? pen.setting.application.obstacles.attempt(line.binding.call, () => wiresOf(pen, line))
      : modules.map((it) => pen.lift(it));
    return { statement, wires: wires ?? [] };
  });
  if (!items.some(({ wires }) => wires.length)) return REMOVED;
  const step = steps.find(Boolean) as Step;
  const [first, last] = [run[0] as ts.Statement, run.at(-1) as ts.ExpressionStatement];
  const code = applied(pen, step.line ?? step, items, first.getStart(), last.end, last.expression);
  return pen.layOut([code, pen.destination.style.semicolon], first);
}

function applied(
  pen: Pen,
  step: Line | Step,
  items: readonly Item[],
  start: number,
  end: number,
  code: ts.Node = (step as Line).code,
): Code {
  const [only, another] = items.flatMap(({ wires }) => wires);
  const list = listOf(pen, items, start, end);
  const maker = "binding" in step ? "typeWireGroupOf" : "combineWireGroups";
  const subject =
    only && !another && typeof list !== "string" ? only : [`${pen.helper(maker)}(`, list, ")"];
  const replaces = items.some(
    ({ statement }) => stepAt(pen, statement as ts.Statement)?.line?.binding.isRebind,
  );
  const dropped = (): string => (replaces ? closing(pen, code, "") : promised(code, ""));
  const prefix =
    "binding" in step && isAwaited(step)
      ? "await "
      : (pen.setting.application.obstacles.attempt(code, dropped) ?? "");
  return [prefix, subject, `.apply(${pen.lift(step.receiver)})`];
}
