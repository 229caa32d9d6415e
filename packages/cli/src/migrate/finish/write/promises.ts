import ts from "typescript";
import { keep } from "../../kept.js";
import type { Pen } from "./pen.js";

/** Code that gives a promise, in place of a call whose result may not have been one. Its effect is immediate. */
export function promised({ parent }: ts.Node, code: string): string {
  const isOperand = ts.isBinaryExpression(parent) && parent.operatorToken.getText() !== "=";
  return ts.isExpressionStatement(isOperand ? parent.parent : parent) ? `void ${code}` : code;
}

/** The same for code that closes instances. A `try` around it must go on catching their failures. */
export function closing(pen: Pen, call: ts.Node, code: string): string {
  const dropped = promised(call, code);
  if (dropped === code || !isCaught(pen, call, new Set())) return dropped;
  if (isAsync(ts.findAncestor(call, ts.isFunctionLike))) return `await ${code}`;
  keep(
    "Closing wires gives a promise, whose failure the try around this would not catch. Await the asynchronous form of this call, in an async function. If nothing here can fail to close, write void before that form instead.",
  );
}

/** Whether a `try` is around some code, or around a call of the function that holds it. */
function isCaught(pen: Pen, code: ts.Node, seen: Set<ts.Node>): boolean {
  const isTried = (it: ts.Node): boolean =>
    !!it.parent && ts.isTryStatement(it.parent) && it.parent.tryBlock === it;
  const around = ts.findAncestor(code, (it) => ts.isFunctionLike(it) || isTried(it));
  if (!around || !ts.isFunctionLike(around)) return !!around;
  if (seen.has(around)) return false;
  const { flow } = pen.setting.application.containers;
  const uses = ts.isCallExpression(around.parent)
    ? []
    : flow.signaturesOf(around).flatMap(flow.referencesTo);
  return uses.some((use) => isCaught(pen, use, seen.add(around)));
}

function isAsync(code: ts.Declaration | undefined): boolean {
  return !!code && !!(ts.getCombinedModifierFlags(code) & ts.ModifierFlags.Async);
}
