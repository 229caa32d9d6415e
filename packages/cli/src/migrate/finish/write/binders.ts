import ts from "typescript";
import { REMOVED } from "../../edit/printer.js";
import { keep } from "../../kept.js";
import { soleStatementOf } from "../../read/callbacks.js";
import { isConstant, localSymbolOf, variablesIn } from "../../syntax.js";
import { freeName } from "../../write/names.js";
import {
  binderNameOf,
  creationKindOf,
  isContextsContainer,
  isNativeMember,
  nativeCallOf,
} from "../read/native.js";
import type { Pen } from "./pen.js";

// A module's `bind`, `rebind` and options all become the container that it is applied to, and a
// context's container becomes the context.

export function rewriteBinder(pen: Pen, node: ts.Node): string | undefined {
  const { checker } = pen;
  if (isContextsContainer(checker, node)) {
    const { parent } = node;
    if (!isConstant(parent) && nativeCallOf(checker, parent.parent)?.receiver !== node) {
      keep(
        "A creator's context can only look things up. Pass on the context itself, or use the container's own variable.",
      );
    }
    return pen.print(node.expression);
  }
  if (
    ts.isPropertyAccessExpression(node) &&
    binderNameOf(checker, node) &&
    isNativeMember(checker, node)
  ) {
    return pen.print(node.expression);
  }
  if (ts.isVariableStatement(node)) {
    const [variable] = node.declarationList.declarations;
    return variable && soleStatementOf(variable) && isOptionsPattern(checker, variable.name)
      ? REMOVED
      : undefined;
  }
  if (ts.isObjectBindingPattern(node)) {
    if (ts.isParameter(node.parent) && isOptionsPattern(checker, node))
      return binderNameIn(node.parent);
    const [only, another] = node.elements;
    const isContext = checker.getTypeAtLocation(node).getSymbol()?.name === "Context";
    const takesContainer =
      isContext && only && !another && (only.propertyName ?? only.name).getText() === "container";
    return takesContainer ? only.name.getText() : undefined;
  }
  if (!ts.isIdentifier(node)) return undefined;
  const declaration = localSymbolOf(checker, node)?.valueDeclaration;
  const holder =
    declaration && ts.isBindingElement(declaration) ? declaration.parent.parent : declaration;
  if (
    holder &&
    ts.isVariableDeclaration(holder) &&
    holder !== declaration &&
    holder.initializer &&
    isOptionsPattern(checker, holder.name)
  ) {
    return pen.print(holder.initializer);
  }
  if (
    !holder ||
    !ts.isParameter(holder) ||
    ts.isParameterPropertyDeclaration(holder, holder.parent)
  )
    return undefined;
  const isRenamed =
    isOfModule(checker, holder) ||
    isOptionsPattern(checker, holder.name) ||
    (node.text === "bind" && binderNameOf(checker, holder.name));
  return isRenamed ? binderNameIn(holder) : undefined;
}

function isOptionsPattern(checker: ts.TypeChecker, name: ts.BindingName): boolean {
  return (
    ts.isObjectBindingPattern(name) &&
    checker.getTypeAtLocation(name).getSymbol()?.name === "ContainerModuleLoadOptions"
  );
}

function isOfModule(checker: ts.TypeChecker, { parent }: ts.ParameterDeclaration): boolean {
  return creationKindOf(checker, parent.parent) === "module";
}

/** The name of the container in a function that was given a module's functions. */
export function binderNameIn({ parent }: ts.ParameterDeclaration): string {
  const taken = variablesIn(parent).map(({ text }) => text);
  return freeName(["container", "target"], (it) => taken.includes(it));
}
