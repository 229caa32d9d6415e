import ts from "typescript";
import { isInversify } from "../project/packages.js";
import { calleeNameOf, findAll, methodCallOn } from "../syntax.js";

/** One `bind` or `rebind` call, with the calls that are chained to it. */
export interface Binding {
  readonly call: ts.CallExpression;
  readonly key: ts.Expression;
  readonly isRebind: boolean;
  /** 7 stands for 8 too, as they agree in all that matters here. Undefined if the call is untyped. */
  readonly major: 6 | 7 | undefined;
  /** What the chain is called on: the call, with any `await` and parentheses. */
  readonly receiver: ts.Expression;
  /** `.to(...)` or its like. */
  readonly target: ts.CallExpression | undefined;
  /** `.inSingletonScope()` or its like. */
  readonly scope: ts.CallExpression | undefined;
  /** The constraints and handlers, which stay on the line. */
  readonly rest: readonly ts.CallExpression[];
  /** The wire, if the call already stands in `toWire`. */
  readonly wire: ts.Expression | undefined;
}

const BINDERS = /^(bind|rebind(Sync|Async)?)$/;
const TARGETS =
  /^to(Self|Service|Constructor|Function|Provider|(Constant|Dynamic|Resolved)Value|(Auto(Named)?)?Factory)?$/;
const MAJOR_BY_SYNTAX = new Map<string | undefined, 6 | 7>([
  ["BindingToSyntax", 6],
  ["BindToFluentSyntax", 7],
]);

/** The bindings in some code, in the order of the text. */
export function bindingsIn(checker: ts.TypeChecker, code: ts.Node): Binding[] {
  return findAll(code, ts.isCallExpression).flatMap((call) => bindingAt(checker, call) ?? []);
}

function bindingAt(checker: ts.TypeChecker, call: ts.CallExpression): Binding | undefined {
  const [key] = call.arguments;
  if (!key || call.arguments.length > 1) return undefined;
  let receiver: ts.Expression = call;
  while (ts.isAwaitExpression(receiver.parent) || ts.isParenthesizedExpression(receiver.parent)) {
    receiver = receiver.parent;
  }
  const { parent } = receiver;
  const wired = ts.isCallExpression(parent) && calleeNameOf(parent) === "toWire" && parent;
  const chain = chainOn(wired || receiver);
  const target = chain[0] && TARGETS.test(calleeNameOf(chain[0])) ? chain.shift() : undefined;
  const scope = chain[0] && /^in\w+Scope$/.test(calleeNameOf(chain[0])) ? chain.shift() : undefined;

  const name = calleeNameOf(call);
  if (!target && !wired && !/bind/i.test(name)) return undefined;
  const callee = checker.getTypeAtLocation(call.expression).getNonNullableType();
  const [signature] = callee.getCallSignatures();
  const result = signature && checker.getAwaitedType(signature.getReturnType());
  const major = MAJOR_BY_SYNTAX.get(result?.getSymbol()?.name);
  const isBinding = BINDERS.test(name)
    ? major || (target && (result ?? callee).flags & ts.TypeFlags.Any)
    : major && isInversify(signature?.declaration);
  if (!isBinding) return undefined;
  const isRebind = /rebind/i.test(name + (callee.aliasSymbol?.name ?? ""));
  const wire = wired ? wired.arguments[1] : undefined;
  return { call, key, isRebind, major, receiver, target, scope, rest: chain, wire };
}

function chainOn(receiver: ts.Node): ts.CallExpression[] {
  const call = methodCallOn(receiver);
  return call ? [call, ...chainOn(call)] : [];
}

/** The name of the method that says what the key is bound to, such as `toSelf`. */
export function formOf({ target }: Binding): string {
  return target ? calleeNameOf(target) : "";
}

/** The class in `.to(Class)` or `bind(Class).toSelf()`. */
export function boundClassOf(binding: Binding): ts.Expression | undefined {
  const form = formOf(binding);
  if (form === "toSelf") return binding.key;
  return form === "to" ? binding.target?.arguments[0] : undefined;
}

export function constraintsOf({ rest }: Binding): ts.CallExpression[] {
  return rest.filter((call) => calleeNameOf(call).startsWith("when"));
}

/** Whether other code receives what the chain returns, and so may go on with it. */
export function isResultUsed(checker: ts.TypeChecker, binding: Binding): boolean {
  const end = binding.rest.at(-1) ?? binding.scope ?? binding.target ?? binding.receiver;
  const isDropped = (node: ts.Node): boolean => {
    const { parent } = node;
    if (ts.isArrowFunction(parent)) {
      const expected = checker.getContextualType(parent)?.getNonNullableType().getCallSignatures();
      const result = expected?.[0]?.getReturnType();
      const choices = result?.isUnion() ? result.types : [result];
      return choices.some((type) => type && type.flags & ts.TypeFlags.Void);
    }
    const passesOn =
      ts.isParenthesizedExpression(parent) ||
      ts.isConditionalExpression(parent) ||
      ts.isBinaryExpression(parent);
    const isStored =
      ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    return ts.isExpressionStatement(parent) || (passesOn && !isStored && isDropped(parent));
  };
  return !isDropped(end);
}
