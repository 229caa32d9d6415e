import ts from "typescript";
import { REMOVED } from "../../edit/printer.js";
import { keep } from "../../kept.js";
import { excerptOf, unwrap, variablesIn } from "../../syntax.js";
import { arrayOf, type Code, objectOf } from "../../write/layout.js";
import { freeName } from "../../write/names.js";
import type { Creation } from "../read/containers.js";
import { creationKindOf, type NativeCall, nativeCallOf } from "../read/native.js";
import { binderNameIn } from "./binders.js";
import { wiresOf } from "./definitions.js";
import { isGroup, membersOf } from "./groups.js";
import type { Pen } from "./pen.js";
import { closing, promised } from "./promises.js";
import { listOf } from "./runs.js";

/** Options that the wires have taken over, or that only changed Inversify's own checks. */
const SETTLED_OPTIONS =
  /^(parent|defaultScope|autobind|autoBindInjectable|skipBaseClassChecks|jitless)$/;

/** What takes the place of a new container or module, and of loading and shutting down. */
export function rewriteContainer(pen: Pen, node: ts.Node): string | undefined {
  const { checker } = pen;
  const kind = creationKindOf(checker, node);
  if (kind === "container") return containerOf(pen, node as Creation);
  if (kind === "module") return moduleOf(pen, node as ts.NewExpression);
  const { parent } = node;
  if (
    parent &&
    ts.isVariableDeclaration(parent) &&
    parent.type === node &&
    isGroup(pen, parent.name as ts.Expression)
  ) {
    return pen.helper("AnyTypeWireGroup");
  }
  // Its variable may be given a scope too, which is no TypeWireContainer.
  const { containers } = pen.setting.application;
  const holdsRoot =
    ts.isVariableDeclaration(node) &&
    !node.type &&
    node.initializer &&
    containers.all.includes(node.initializer as Creation) &&
    !containers.parentOf(node.initializer as Creation);
  if (
    holdsRoot &&
    containers.all.some((it) => containers.parentOf(it)) &&
    mayBeWidened(pen, node)
  ) {
    return `${node.name.getText()}: ${pen.helper("WireContainer")} = ${pen.print(node.initializer as ts.Node)}`;
  }
  const native = nativeCallOf(checker, node);
  if (native?.method.startsWith("unbindAll"))
    return closing(pen, native.call, `${pen.print(native.receiver)}.dispose()`);
  if (native?.method.startsWith("load")) return pen.layOut(loadOf(pen, native), node);
  return ts.isExpressionStatement(node) ? loadStatementsOf(pen, node) : undefined;
}

/** Whether a variable is assigned again, or lends its type to another. */
function mayBeWidened({ setting }: Pen, variable: ts.VariableDeclaration): boolean {
  const uses = setting.application.containers.flow.referencesTo(variable);
  return uses.some(
    ({ parent }) =>
      ts.isParameter(parent) || ts.isVariableDeclaration(parent) || ts.isBinaryExpression(parent),
  );
}

function containerOf(pen: Pen, creation: Creation): string {
  const { containers } = pen.setting.application;
  const [given] = creation.arguments ?? [];
  const options = containers.optionsOf(creation);
  const count = given ? pen.checker.getTypeAtLocation(given).getProperties().length : 0;
  if (
    count > options.size ||
    ![...options.keys()].every((it) => SETTLED_OPTIONS.test(it)) ||
    (given && !count && !ts.isObjectLiteralExpression(given))
  ) {
    keep(`The options ${excerptOf(given as ts.Node)} cannot be read. Write them in place.`);
  }
  const parent = containers.parentOf(creation);
  const root = (): string => `new ${pen.helper("TypeWireContainer")}()`;
  if (!parent) return root();
  if (containers.isContext(parent)) {
    keep(
      "A creator's context cannot open a scope. Make the child from the container's own variable.",
    );
  }
  const type = pen.checker.getTypeAtLocation(parent);
  const mayLack = ts.isNewExpression(creation) && type !== type.getNonNullableType();
  return mayLack
    ? `(${pen.print(parent)}?.createScope() ?? ${root()})`
    : `${pen.print(parent)}.createScope()`;
}

function moduleOf(pen: Pen, creation: ts.NewExpression): string {
  const callback = unwrap(
    creation.arguments?.[0] ?? keep("The module has no callback. Give it one."),
  );
  const members = membersOf(pen, creation);
  if (members) {
    const { body } = callback as ts.ArrowFunction;
    const items = members.map(({ statement, line }) => ({
      statement,
      wires: line ? wiresOf(pen, line) : [],
    }));
    const inset = Number(ts.isBlock(body));
    const list = listOf(pen, items, body.getStart() + inset, body.end - inset);
    return pen.layOut([`${pen.helper("typeWireGroupOf")}(`, list, ")"], creation);
  }
  const object = objectOf([["apply", applyOf(pen, callback)]]);
  return pen.layOut(ts.isArrowFunction(creation.parent) ? ["(", object, ")"] : object, creation);
}

/** A module's callback, as a function of the container. */
function applyOf(pen: Pen, callback: ts.Expression): Code {
  if (ts.isArrowFunction(callback) || ts.isFunctionExpression(callback)) {
    const [first] = callback.parameters;
    const parameter = first ? `${binderNameIn(first)}: ${pen.helper("BindingContext")}` : "";
    const isAsync = ts.getCombinedModifierFlags(callback) & ts.ModifierFlags.Async;
    const body = ts.isBlock(callback.body)
      ? pen.lift(callback.body)
      : `{ ${pen.lift(callback.body)}${pen.destination.style.semicolon} }`;
    return `${isAsync ? "async " : ""}(${parameter}) => ${body}`;
  }
  const count =
    pen.checker.getTypeAtLocation(callback).getCallSignatures()[0]?.parameters.length ?? 1;
  if (count < 2) return pen.lift(callback);
  const name = freeName(["container"], (it) =>
    variablesIn(callback).some(({ text }) => text === it),
  );
  return `(${name}: ${pen.helper("BindingContext")}) => ${pen.lift(callback)}(${Array(count).fill(name).join(", ")})`;
}

function applying(pen: Pen, module: ts.Expression, receiver: string): string {
  const code = pen.lift(module);
  const isPrimary =
    ts.isIdentifier(module) || ts.isPropertyAccessExpression(module) || ts.isCallExpression(module);
  return `${isPrimary || code.endsWith("])") ? code : `(${code})`}.apply(${receiver})`;
}

function loadOf(pen: Pen, { call, receiver }: NativeCall): Code {
  const container = pen.lift(receiver);
  const modules = [...call.arguments];
  const [only, another] = modules;
  const prefix = promised(call, "");
  if (only && !another && !ts.isSpreadElement(only)) return prefix + applying(pen, only, container);
  const list = arrayOf(modules.map((it) => pen.lift(it)));
  if (modules.every((it) => isGroup(pen, it)))
    return [`${prefix}${pen.helper("combineWireGroups")}(`, list, `).apply(${container})`];
  return [`${prefix}Promise.all(`, list, `.map((module) => module.apply(${container})))`];
}

/** A statement that loads several modules, not all of them groups, becomes one for each. */
function loadStatementsOf(pen: Pen, statement: ts.ExpressionStatement): string | undefined {
  const { expression, parent } = statement;
  const isAwaited = ts.isAwaitExpression(expression);
  const { call, method, receiver } =
    nativeCallOf(pen.checker, isAwaited ? expression.expression : expression) ?? {};
  if (!call || !receiver || !method?.startsWith("load") || !("statements" in parent))
    return undefined;
  if (!call.arguments.length) return REMOVED;
  if (call.arguments.every((it) => isGroup(pen, it)) || !/^[\w$.#]+$/.test(receiver.getText()))
    return undefined;
  const [prefix, container] = [isAwaited ? "await" : "void", pen.print(receiver)];
  const lines = call.arguments.map((it) =>
    ts.isSpreadElement(it)
      ? `for (const module of ${pen.lift(it.expression)}) ${prefix} module.apply(${container})`
      : `${prefix} ${applying(pen, it, container)}`,
  );
  return pen.layOut(lines.map((it) => it + pen.destination.style.semicolon).join("\n"), statement);
}
