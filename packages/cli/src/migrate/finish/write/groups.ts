import ts from "typescript";
import { initializerOf, unwrap } from "../../syntax.js";
import type { Line } from "../read/lines.js";
import { creationKindOf } from "../read/native.js";
import type { Pen } from "./pen.js";

/** One statement of a module's callback: a line, or the definition of the wire of the one below it. */
export interface Member {
  readonly statement: ts.Node;
  readonly line: Line | undefined;
}

/** The statements of a module that does the same each time that it is loaded, and so can be a group. */
export function membersOf({ setting }: Pen, creation: ts.NewExpression): Member[] | undefined {
  const { application, plan } = setting;
  const callback = creation.arguments?.[0] && unwrap(creation.arguments[0]);
  if (!callback || !(ts.isArrowFunction(callback) || ts.isFunctionExpression(callback)))
    return undefined;
  const { body } = callback;
  const members = (ts.isBlock(body) ? [...body.statements] : [body]).map((statement) => {
    const code = ts.isExpressionStatement(statement) ? statement.expression : statement;
    return { statement, line: application.linesByCode.get(code)?.[0] };
  });
  const isOwn = ({ receiver }: Line): boolean =>
    application.containers.flow
      .sourcesOf(receiver, (it) => it === creation)
      .every((it) => it === creation);
  const isFixed = (line: Line): boolean =>
    (line.isStatic || plan.roleOf(line).isDissolved) &&
    isOwn(line) &&
    !ts.isAwaitExpression(line.binding.call.parent);
  // A wire that has no constant would be defined with the group, which may be too early for it.
  const isEarly = (line: Line): boolean =>
    plan.isInline(line) &&
    application.graph.loads(creation.getSourceFile(), creation.getSourceFile());
  return members.every(({ line, statement }) =>
    line ? isFixed(line) && !isEarly(line) : application.linesByDefinition.has(statement),
  )
    ? members
    : undefined;
}

/** Whether an expression names a module that becomes a group. */
export function isGroup(pen: Pen, module: ts.Expression): boolean {
  const creation = initializerOf(pen.checker, module);
  return (
    !!creation &&
    creationKindOf(pen.checker, creation) === "module" &&
    !!membersOf(pen, creation as ts.NewExpression)
  );
}
