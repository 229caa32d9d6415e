import ts from "typescript";
import { isInversify } from "../../project/packages.js";
import { calleeNameOf, symbolOf, unwrap } from "../../syntax.js";

// Recognises Inversify's API. A module's `bind`, its `rebind` and its options all count as the
// container that the module is loaded into, since that is what takes their place.

/** A call of a method of a container, of a module's function or of a factory's context. */
export interface NativeCall {
  readonly call: ts.CallExpression;
  readonly method: string;
  readonly receiver: ts.Expression;
}

export const BINDER_TYPES: RegExp = /^(Bind|Rebind|Unbind|IsBound)(Sync|Async)?$/;
const OWNERS = /^(Container|ResolutionContext|ContainerModuleLoadOptions)$/;

/** The name under which Inversify exports or declares what a name refers to. */
export function nativeNameOf(checker: ts.TypeChecker, name: ts.Node): string | undefined {
  const symbol = symbolOf(checker, name);
  return isInversify(symbol?.declarations?.[0]) ? symbol?.name : undefined;
}

export function nativeCallOf(checker: ts.TypeChecker, call: ts.Node): NativeCall | undefined {
  if (!ts.isCallExpression(call)) return undefined;
  const callee = unwrap(call.expression);
  if (ts.isPropertyAccessExpression(callee) && isNativeMember(checker, callee)) {
    return { call, method: callee.name.text, receiver: callee.expression };
  }
  const method = binderNameOf(checker, callee);
  return method ? { call, method, receiver: callee } : undefined;
}

/** Whether this is a member of a container, a context or a module's options, or of a type like those. */
export function isNativeMember(
  checker: ts.TypeChecker,
  access: ts.PropertyAccessExpression,
): boolean {
  const owner = checker.getSymbolAtLocation(access.name)?.declarations?.[0]?.parent;
  if (!owner) return false;
  if (ts.isTypeLiteralNode(owner) && isBinderType(checker, owner)) return true;
  const name = ts.getNameOfDeclaration(owner as ts.Declaration)?.getText() ?? "";
  return OWNERS.test(name) && isInversify(owner);
}

/** Whether a type such as `{ bind: Bind }` has nothing but a module's functions. */
export function isBinderType(checker: ts.TypeChecker, { members }: ts.TypeLiteralNode): boolean {
  return (
    members.length > 0 &&
    members.every((it) => ts.isPropertySignature(it) && binderNameOf(checker, it.name))
  );
}

/** `isBound`, for a value that is a module's `isBound` function under any name. */
export function binderNameOf(checker: ts.TypeChecker, value: ts.Node): string | undefined {
  if (!ts.isIdentifier(value) && !ts.isPropertyAccessExpression(value)) return undefined;
  const declaration = checker.getSymbolAtLocation(value)?.valueDeclaration;
  if (!declaration || ts.isFunctionLike(declaration)) return undefined;
  if (ts.isBindingElement(declaration) && ts.isObjectBindingPattern(declaration.parent)) {
    const options = checker.getTypeAtLocation(declaration.parent).getSymbol();
    const isOptions = options?.name === "ContainerModuleLoadOptions";
    if (isOptions) return (declaration.propertyName ?? declaration.name).getText();
  }
  const alias = checker.getTypeAtLocation(value).getNonNullableType().aliasSymbol;
  if (!alias || !BINDER_TYPES.test(alias.name) || !isInversify(alias.declarations?.[0])) return;
  return alias.name.charAt(0).toLowerCase() + alias.name.slice(1);
}

/** What an expression makes, if that is a container or a module. */
export function creationKindOf(
  checker: ts.TypeChecker,
  node: ts.Node,
): "container" | "module" | undefined {
  if (ts.isCallExpression(node)) {
    return calleeNameOf(node) === "createChild" && nativeCallOf(checker, node)
      ? "container"
      : undefined;
  }
  const name = ts.isNewExpression(node) ? nativeNameOf(checker, node.expression) : undefined;
  if (name === "Container") return "container";
  return name?.endsWith("ContainerModule") ? "module" : undefined;
}

/** Whether this is the `context.container` of Inversify 6. */
export function isContextsContainer(
  checker: ts.TypeChecker,
  node: ts.Node,
): node is ts.PropertyAccessExpression {
  return (
    ts.isPropertyAccessExpression(node) &&
    node.name.text === "container" &&
    !!nativeNameOf(checker, node.name)
  );
}
