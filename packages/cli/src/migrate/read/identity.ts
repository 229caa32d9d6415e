import ts from "typescript";
import { findAll, isAssignment, memoize, originOf, symbolOf, unwrap } from "../syntax.js";
import { type Term, termOf } from "./terms.js";

/** Equal for two spellings of one key, name or tag: its value, or else the declaration that makes it. */
export type Identity = string | ts.Declaration;

/**
 * What a constant stands for, through aliases, members and destructuring. Undefined if that is known
 * only at run time. The declarations on the way are added to `trail`.
 */
export function identityOf(
  checker: ts.TypeChecker,
  term: Term,
  trail: Set<ts.Declaration> = new Set(),
): Identity | undefined {
  if (term.kind === "literal") return `${typeof term.value} ${term.value}`;
  if (term.kind === "symbolFor") return `symbol ${term.value}`;
  return term.kind === "reference" ? follow(checker, term.symbol, term.path, trail, 0) : undefined;
}

export function identityOfCode(
  checker: ts.TypeChecker,
  code: ts.Expression,
  trail?: Set<ts.Declaration>,
): Identity | undefined {
  return identityOf(checker, termOf(checker, code), trail);
}

function follow(
  checker: ts.TypeChecker,
  symbol: ts.Symbol | undefined,
  path: readonly string[],
  trail: Set<ts.Declaration>,
  depth: number,
): Identity | undefined {
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration || depth > 20 || !isFixed(checker, declaration)) return undefined;
  trail.add(declaration);
  const next = (to: ts.Symbol | undefined, rest: readonly string[]): Identity | undefined =>
    follow(checker, to && originOf(checker, to), rest, trail, depth + 1);
  if (ts.isShorthandPropertyAssignment(declaration)) {
    return next(checker.getShorthandAssignmentValueSymbol(declaration), path);
  }

  const value = initialValueOf(declaration);
  const term = value && termOf(checker, value);
  if (term?.kind === "reference") {
    const identity = next(term.symbol, [...term.path, ...path]);
    if (identity) return identity;
  }
  const [name, ...rest] = path;
  if (name === undefined) return (term && identityOf(checker, term, trail)) ?? declaration;
  if (name === "name" && ts.isClassDeclaration(declaration)) return `string ${symbol.name}`;
  const member = checker.getTypeOfSymbol(symbol).getProperty(name);
  const stated =
    member &&
    !rest.length &&
    !(member.flags & ts.SymbolFlags.EnumMember) &&
    checker.getTypeOfSymbol(member);
  if (
    stated &&
    (stated.isStringLiteral() || stated.isNumberLiteral()) &&
    value &&
    !ts.isObjectLiteralExpression(value)
  ) {
    return `${typeof stated.value} ${stated.value}`;
  }
  const isLiteral = value && ts.isObjectLiteralExpression(value);
  // The fields of any other object may change.
  if (value && !isLiteral && !isReadOnly(checker.getTypeOfSymbol(symbol), name)) return undefined;
  const type = isLiteral ? checker.getTypeAtLocation(value) : checker.getTypeOfSymbol(symbol);
  return next(type.getProperty(name), rest);
}

function initialValueOf(declaration: ts.Declaration): ts.Expression | undefined {
  const given = ts.isExportAssignment(declaration)
    ? declaration.expression
    : (declaration as ts.VariableDeclaration).initializer;
  const value = given && unwrap(given);
  const isFrozen =
    value && ts.isCallExpression(value) && value.expression.getText() === "Object.freeze";
  return isFrozen && value.arguments[0] ? unwrap(value.arguments[0]) : value;
}

function isReadOnly(type: ts.Type, name: string): boolean {
  const member = type.getProperty(name)?.valueDeclaration;
  return !!member && !!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Readonly);
}

/** Whether a declaration has one value each time that its scope is entered. */
export function isFixed(checker: ts.TypeChecker, declaration: ts.Declaration): boolean {
  if (ts.isParameter(declaration) || ts.isBindingElement(declaration)) return false;
  if (!ts.isVariableDeclaration(declaration)) return true;
  const file = declaration.getSourceFile();
  if (file.isDeclarationFile) return true;
  if (!declaration.initializer || !ts.isVariableStatement(declaration.parent.parent)) return false;
  return !assignedIn(file).some(
    (name) =>
      name.text === declaration.name.getText() &&
      symbolOf(checker, name)?.valueDeclaration === declaration,
  );
}

const assignedIn = memoize((file: ts.SourceFile): ts.Identifier[] =>
  findAll(file, isAssignment)
    .map((it) => (ts.isBinaryExpression(it) ? it.left : (it as ts.PostfixUnaryExpression).operand))
    .filter(ts.isIdentifier),
);
