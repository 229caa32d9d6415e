import ts from "typescript";
import { freeNamesIn } from "../edit/name-sources.js";
import { bindingsIn } from "../read/bindings.js";
import { identityOfCode } from "../read/identity.js";
import { needsOwnFunction } from "../read/recipes.js";
import { findAll, initializerOf, isAssignment, unwrap, variablesIn } from "../syntax.js";

/** A callback that is written elsewhere, and what it takes to write it in place. */
export interface Helper {
  /** The function that is named at the binding. */
  readonly declaration: ts.Declaration;
  /** That function, or the one that it returns. */
  readonly callback: ts.FunctionLikeDeclaration;
  /** The code for each of its parameters and type parameters. */
  readonly replacements: ReadonlyMap<ts.Node, string>;
}

/** A longer callback is called, not copied, unless it is made by a helper for each binding's keys. */
const LONGEST_COPY_LINES = 12;

/** The helper behind `make` or `makeFor(Key)`, if a copy of its callback would do the same. */
export function helperOf(checker: ts.TypeChecker, source: ts.Expression): Helper | undefined {
  const call = ts.isCallExpression(source) ? source : undefined;
  const declaration = identityOfCode(checker, call?.expression ?? source);
  if (typeof declaration !== "object") return undefined;
  const named = functionIn(declaration);
  if (!named) {
    const value = call ? undefined : initializerOf(checker, source);
    const isOwn =
      value && ts.isCallExpression(value) && value.getSourceFile() === source.getSourceFile();
    const helper = isOwn ? helperOf(checker, value) : undefined;
    return helper && { ...helper, declaration };
  }
  const callback = call ? returnedBy(named) : named;
  if (!callback || !isCopyable(checker, named)) return undefined;
  if (!call && named.getText().split("\n").length > LONGEST_COPY_LINES) return undefined;
  const replacements = call ? replacementsFor(checker, named, call) : new Map();
  return replacements && { declaration, callback, replacements };
}

/** Whether an expression only makes a callback from constants, so that it does not matter when it is evaluated. */
export function makesCallback(checker: ts.TypeChecker, source: ts.Expression): boolean {
  if (!ts.isCallExpression(source)) return false;
  const declaration = identityOfCode(checker, source.expression);
  const helper = typeof declaration === "object" && functionIn(declaration);
  return (
    !!helper && !!returnedBy(helper) && source.arguments.every((it) => identityOfCode(checker, it))
  );
}

function functionIn(declaration: ts.Declaration): ts.FunctionLikeDeclaration | undefined {
  const { initializer } = declaration as ts.VariableDeclaration;
  const code = initializer ? unwrap(initializer) : declaration;
  const isFunction =
    ts.isFunctionDeclaration(code) ||
    ts.isMethodDeclaration(code) ||
    ts.isArrowFunction(code) ||
    ts.isFunctionExpression(code);
  return isFunction && code.body ? code : undefined;
}

/** The callback of a function that does nothing but return one. */
function returnedBy({ body }: ts.FunctionLikeDeclaration): ts.FunctionLikeDeclaration | undefined {
  const [first, another] = body && ts.isBlock(body) ? body.statements : [];
  const result = first ? !another && ts.isReturnStatement(first) && first.expression : body;
  const code = result && !ts.isBlock(result) ? unwrap(result) : undefined;
  return code && (ts.isArrowFunction(code) || ts.isFunctionExpression(code)) ? code : undefined;
}

function isCopyable(checker: ts.TypeChecker, code: ts.FunctionLikeDeclaration): boolean {
  const assigned = findAll(code, isAssignment).map((it) => it.getChildren().find(ts.isIdentifier));
  return (
    !findAll(code, (it) => it.kind === ts.SyntaxKind.ThisKeyword).length &&
    !needsOwnFunction(code) &&
    !bindingsIn(checker, code).length &&
    !freeNamesIn(checker, code.body as ts.Node).some((it) => assigned.includes(it))
  );
}

function replacementsFor(
  checker: ts.TypeChecker,
  helper: ts.FunctionLikeDeclaration,
  call: ts.CallExpression,
): Map<ts.Node, string> | undefined {
  const own = new Set(helper.parameters.map(({ name }) => name.getText()));
  const declared = findAll(
    helper.body as ts.Node,
    (it) => ts.isVariableDeclaration(it) || ts.isParameter(it),
  );
  const inner = declared.flatMap((it) => variablesIn((it as ts.VariableDeclaration).name));
  const isHidden = ({ text }: ts.Identifier): boolean =>
    !own.has(text) && inner.some((it) => it.text === text);
  const replacements = new Map<ts.Node, string>();
  for (const [at, parameter] of helper.parameters.entries()) {
    const argument = call.arguments[at];
    if (!argument || parameter.dotDotDotToken || !ts.isIdentifier(parameter.name)) return undefined;
    if (!identityOfCode(checker, argument) || variablesIn(argument).some(isHidden))
      return undefined;
    replacements.set(parameter, argument.getText());
  }
  const signature = checker.getResolvedSignature(call);
  const inferred = signature && checker.getTypeArgumentsForResolvedSignature(signature);
  for (const [at, parameter] of (helper.typeParameters ?? []).entries()) {
    const type = inferred?.[at];
    const text = call.typeArguments?.[at]?.getText() ?? (type && checker.typeToString(type, call));
    replacements.set(parameter, text ?? "unknown");
  }
  return replacements;
}
