import ts from "typescript";
import type { Project } from "../project/load.js";
import { buildsOnInversify, isInversify } from "../project/packages.js";
import { calleeNameOf, contains, excerptOf, findAll, symbolOf, variablesIn } from "../syntax.js";
import { type Binding, bindingsIn, boundClassOf, constraintsOf } from "./bindings.js";
import { identityOfCode } from "./identity.js";

/** A service that is bound by something other than a `bind` call of its own. */
export interface Unseen {
  readonly node: ts.Node;
  readonly kind: "decorator" | "autobind" | "helper";
  readonly key: string;
  readonly reason: string;
}

const BINDING_DECORATORS = /^(fluentProvide|provide|controller)$/i;
const AUTOBIND = /\b(autoBindInjectable|autobind)\s*(:\s*(?!false)\S|[,}])/;

/** What a project binds by autobind, by a decorator or through a helper. */
export function unseenIn(project: Project): Unseen[] {
  const { checker, sources, targets } = project;
  const bindings = sources.flatMap((file) => bindingsIn(checker, file));
  const helped = targets.flatMap((file) => helperCallsIn(checker, file, bindings));
  const classes = targets.flatMap((file) => findAll(file, ts.isClassDeclaration));
  const bound = new Set<unknown>(
    [
      ...bindings.flatMap((it) => [boundClassOf(it) ?? [], it.key].flat()),
      ...helped.flatMap(({ node }) => findAll(node.parent.parent, ts.isIdentifier)),
      ...sources.flatMap((file) => wiredClassesIn(file)),
    ].map((it) => identityOfCode(checker, it)),
  );
  const autobinds = sources.some(({ text }) => AUTOBIND.test(text));

  const decorated = classes.flatMap((node): Unseen[] => {
    const key = node.name?.text ?? "default";
    const decorators = ts.getDecorators(node) ?? [];
    const binder = decorators.find((it) => bindsItsClass(checker, it));
    if (binder) {
      const reason = `${excerptOf(binder)} binds it. Replace that with @injectable() and a call of bind, and run this again.`;
      return [{ node, kind: "decorator", key, reason }];
    }
    const isInjectable = decorators.some((it) => /\binjectable\(/.test(it.getText()));
    const isAbstract = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract;
    if (!autobinds || !isInjectable || isAbstract || bound.has(node)) return [];
    const reason = `Only autobind binds it. Add bind(${key}).toSelf(), and run this again.`;
    return [{ node, kind: "autobind", key, reason }];
  });
  return [...decorated, ...helped];
}

function wiredClassesIn(file: ts.SourceFile): ts.Expression[] {
  const calls = file.text.includes("classWireOf") ? findAll(file, ts.isCallExpression) : [];
  return calls.flatMap((it) => (calleeNameOf(it) === "classWireOf" && it.arguments[0]) || []);
}

/** Whether it is a library's binding decorator, or one of the project's that is made of one. */
function bindsItsClass(checker: ts.TypeChecker, code: ts.Node, depth = 0): boolean {
  return variablesIn(code).some((name) => {
    const symbol = symbolOf(checker, name);
    const declaration = symbol?.valueDeclaration;
    if (!declaration || contains(code, declaration)) return false;
    if (declaration.getSourceFile().isDeclarationFile) {
      const isOurs = isInversify(declaration) || buildsOnInversify(declaration);
      return isOurs && BINDING_DECORATORS.test(symbol.name);
    }
    const isCode = ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration);
    return isCode && depth < 2 && bindsItsClass(checker, declaration, depth + 1);
  });
}

/** Calls that give the syntax of a binding, and those of functions that bind a key or a name which they are given. */
function helperCallsIn(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  bindings: readonly Binding[],
): Unseen[] {
  const own = new Set(bindings.map(({ call }) => call));
  const helpers = bindings.flatMap((binding) =>
    [binding.key, ...constraintsOf(binding).flatMap((it) => it.arguments)]
      .filter((it) => !ts.isFunctionLike(it))
      .flatMap(variablesIn)
      .flatMap((name) => {
        const declaration = symbolOf(checker, name)?.valueDeclaration;
        return declaration && ts.isParameter(declaration) ? [declaration.parent] : [];
      }),
  );
  const names = new Set(helpers.map((it) => ts.getNameOfDeclaration(it)?.getText()));
  return findAll(file, ts.isCallExpression).flatMap((call) => {
    const name = calleeNameOf(call);
    const isChained = /^to[A-Z]?/.test(
      (call.parent as ts.PropertyAccessExpression).name?.text ?? "",
    );
    if (own.has(call) || !(names.has(name) || isChained || /bind./i.test(name))) return [];
    const declaration = checker.getResolvedSignature(call)?.declaration;
    if (!declaration || isInversify(declaration)) return [];
    const takesBind = (it: ts.Expression): boolean =>
      /^(Bind|Rebind)$/.test(checker.getTypeAtLocation(it).aliasSymbol?.name ?? "");
    const result = checker.getTypeAtLocation(call).getSymbol()?.name ?? "";
    const keys = call.arguments.filter((it) => !takesBind(it) && identityOfCode(checker, it));
    const isLibrarys =
      declaration.getSourceFile().isDeclarationFile && call.arguments.some(takesBind);
    const binds =
      helpers.includes(declaration as ts.SignatureDeclaration) ||
      isLibrarys ||
      /^Bind(ingTo|ToFluent)Syntax$/.test(result);
    if (!binds || name === "toWire") return [];
    const reason = `${name} binds it. Call bind here in its place, and run this again.`;
    return [{ node: call, kind: "helper", key: excerptOf(keys.at(-1) ?? call), reason }];
  });
}
