import ts from "typescript";
import { REMOVED } from "../../edit/printer.js";
import { keep } from "../../kept.js";
import { packageOf } from "../../project/packages.js";
import { identityOfCode } from "../../read/identity.js";
import { calleeNameOf, excerptOf, symbolOf } from "../../syntax.js";
import { nativeNameOf } from "../read/native.js";
import type { Pen } from "./pen.js";

/** Inversify, the libraries that extend it, and Anywire's adapter for it. */
export const NATIVE_MODULE: RegExp =
  /^(inversify(-[\w-]+)?|@inversifyjs\/[\w-]+|@?anywire\/inversify)(\/|$)/;

const STEPS: [RegExp, string][] = [
  [
    /^(snapshot|restore)$/,
    "Make a new container for each test instead, with a function that returns one.",
  ],
  [/^unload/, "Load the module into a child container, and call that child's unbindAll."],
  [
    /^parent$/,
    "Make the child from its parent, with createChild() or new Container({ parent }), and keep the parent in a variable.",
  ],
  [/^resolve$/, "Bind the class with toSelf(), and get it."],
  [
    /^(onActivation|onDeactivation)$/,
    "Move the handler's work into a @postConstruct or @preDestroy method.",
  ],
  [
    /^(applyMiddleware|applyCustomMetadataReader|register)$/,
    "Remove it. Afterwards, observe(container, listener) reports each creation.",
  ],
  [/^merge$/, "Load both containers' modules into one."],
  [
    /^(currentRequest|plan)$/,
    "Give each consumer a binding of its own, with a name or a constraint on its parent.",
  ],
  [
    /^ServiceIdentifier$/,
    "Use the keys themselves in place of this one, or declare it as string | symbol.",
  ],
  [/^Container$/, "Use a plain container, and move what a subclass or a spy adds into functions."],
  [
    /^(createInversifyAdapter|InversifyAdapter|adaptTo\w+|containerModuleOf|contribute)$/,
    "Bind its wires with toWire, and look them up by their keys.",
  ],
  [
    /^(inject|multiInject|named|tagged|optional|injectable)$/,
    "Write it on the class itself, not inside a decorator of your own.",
  ],
];

/** Removes Inversify's decorators, and refuses whatever of it no other rule has replaced. */
export function rewriteLeftover(pen: Pen, node: ts.Node): string | undefined {
  const { checker } = pen;
  if (ts.isDecorator(node)) {
    const { expression } = node;
    return ts.isCallExpression(expression) && nativeNameOf(checker, expression.expression)
      ? REMOVED
      : undefined;
  }
  if (ts.isExpressionStatement(node) && ts.isCallExpression(node.expression)) {
    return nativeNameOf(checker, node.expression.expression) === "decorate" ? REMOVED : undefined;
  }
  if (ts.isExportDeclaration(node))
    return isNativeModule(node.moduleSpecifier) ? REMOVED : undefined;
  if (ts.isImportDeclaration(node)) return node.getText().replaceAll("\r\n", "\n");
  if (ts.isCallExpression(node)) refuseUntyped(pen, node);
  if (!ts.isIdentifier(node) && !ts.isQualifiedName(node) && !ts.isPropertyAccessExpression(node))
    return undefined;

  const symbol = symbolOf(checker, node);
  const declaration = symbol?.declarations?.[0];
  const owner = declaration?.getSourceFile().isDeclarationFile
    ? packageOf(declaration)?.name
    : undefined;
  const isAdapters =
    owner === "anywire" && /[/\\]inversify[/\\]/.test(declaration?.getSourceFile().fileName ?? "");
  if (!symbol || (!isAdapters && !NATIVE_MODULE.test(owner ?? ""))) return undefined;
  const [, step] = STEPS.find(([pattern]) => pattern.test(symbol.name)) ?? [];
  keep(
    `Nothing takes the place of ${excerptOf(node)}, from ${owner}. ${step ?? "Do without it, or write a type or function of your own."}`,
  );
}

function isNativeModule(specifier: ts.Node | undefined): boolean {
  return !!specifier && ts.isStringLiteralLike(specifier) && NATIVE_MODULE.test(specifier.text);
}

/** What the compiler could not tell of afterwards: a container whose type is hidden, a spy, and a mock of the module. */
function refuseUntyped({ checker, setting }: Pen, call: ts.CallExpression): void {
  const {
    expression,
    arguments: [first, second],
  } = call;
  const name = calleeNameOf(call);
  if (isNativeModule(first) && /^(|require|(do)?[mM]ock|(import|require)Actual)$/.test(name)) {
    keep(`${excerptOf(call)} loads or mocks Inversify by name. Use a plain import, or remove it.`);
  }
  if (!first || !ts.isPropertyAccessExpression(expression)) return;
  if (
    second &&
    /^(spyOn|stub|spy|method)$/.test(name) &&
    checker.getTypeAtLocation(first).getProperty("isCurrentBound")
  ) {
    keep(
      "It spies on a container's method, which wires do not call. Rebind the key to a fake instead.",
    );
  }
  const isAny =
    /^(get(All)?(Named|Tagged)?(Async)?|(re|un)bind\w*|bind|isBound)$/.test(name) &&
    checker.getTypeAtLocation(expression.expression).flags & ts.TypeFlags.Any;
  const key = isAny ? identityOfCode(checker, first) : undefined;
  const isKey = key && setting.plan.links.slots.some((it) => it.key === key);
  if (
    isKey &&
    (!/^string /.test(String(typeof key === "string" && key)) ||
      /container/i.test(expression.getText()))
  ) {
    keep(
      `${excerptOf(expression.expression)} seems to be a container, but its type is any. Declare it as Container.`,
    );
  }
}
