import ts from "typescript";
import {
  excerptOf,
  functionAround,
  isConstant,
  lastNameOf,
  originOf,
  symbolOf,
  unwrap,
} from "../syntax.js";

/** A constant expression, freed from the file that it was written in so that another can repeat it. */
export type Term =
  | Reference
  | { readonly kind: "literal"; readonly value: string | number | boolean }
  | { readonly kind: "symbolFor"; readonly value: string }
  | { readonly kind: "object"; readonly members: ReadonlyMap<string, Term> }
  | { readonly kind: "other"; readonly text: string };

/** A variable, class or enum, or a member of one such as `TYPES.Logger`. */
export interface Reference {
  readonly kind: "reference";
  readonly symbol: ts.Symbol;
  readonly path: readonly string[];
  /** Whether it was written in a `LazyServiceIdentifier`, and so may not be initialised yet. */
  readonly isDeferred?: boolean;
  /** The module specifier by which its user imported it. */
  readonly specifier?: string;
}

/** What a name stands for in some file. */
export type NameResolver = (name: ts.Identifier) => Reference | undefined;

/** Reads an expression of the program's own files, or with `resolve`, of compiled JavaScript. */
export function termOf(
  checker: ts.TypeChecker,
  expression: ts.Expression,
  resolve: NameResolver = (name) => referenceTo(checker, name),
): Term {
  const read = (inner: ts.Expression): Term => termOf(checker, inner, resolve);
  const node = unwrap(expression);
  const other: Term = { kind: "other", text: excerptOf(node) };
  if (ts.isStringLiteralLike(node)) return { kind: "literal", value: node.text };
  if (ts.isNumericLiteral(node)) return { kind: "literal", value: Number(node.text) };
  if (node.kind === ts.SyntaxKind.TrueKeyword) return { kind: "literal", value: true };
  if (node.kind === ts.SyntaxKind.FalseKeyword) return { kind: "literal", value: false };
  if (ts.isIdentifier(node)) return resolve(node) ?? other;
  if (ts.isPropertyAccessExpression(node)) {
    return memberOf(checker, read(node.expression), node.name.text) ?? other;
  }
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
    return memberOf(checker, read(node.expression), node.argumentExpression.text) ?? other;
  }
  // Compiled CommonJS calls an import as `(0, module.name)`.
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken) {
    return read(node.right);
  }
  if (ts.isObjectLiteralExpression(node) && node.properties.every(ts.isPropertyAssignment)) {
    const members = node.properties
      .filter(ts.isPropertyAssignment)
      .map(
        ({ name, initializer }) =>
          [name.getText().replace(/["']/g, ""), read(initializer)] as const,
      );
    return { kind: "object", members: new Map(members) };
  }
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return other;
  const argument = node.arguments?.[0];
  if (argument && ts.isStringLiteralLike(argument) && node.expression.getText() === "Symbol.for") {
    return { kind: "symbolFor", value: argument.text };
  }
  // Inversify 6.0 spelt it `LazyServiceIdentifer`.
  const isLazy = /^LazyServiceIdentifi?er$/.test(lastNameOf(node.expression));
  if (isLazy && argument && ts.isArrowFunction(argument) && !ts.isBlock(argument.body)) {
    const key = read(argument.body);
    return key.kind === "reference" ? { ...key, isDeferred: true } : key;
  }
  return other;
}

function referenceTo(checker: ts.TypeChecker, name: ts.Identifier): Reference | undefined {
  const symbol = symbolOf(checker, name);
  if (!symbol?.declarations?.length) return undefined;
  const member = destructuredMemberOf(checker, symbol.valueDeclaration);
  if (member) return member;
  const local = checker.getSymbolAtLocation(name)?.declarations?.[0];
  const from = ts.findAncestor(local, ts.isImportDeclaration)?.moduleSpecifier;
  const specifier = from && ts.isStringLiteral(from) ? from.text : undefined;
  return { kind: "reference", symbol, path: [], specifier };
}

/** `TYPES.Check`, for the `Check` of `const { Check } = TYPES`. */
function destructuredMemberOf(
  checker: ts.TypeChecker,
  element: ts.Node | undefined,
): Reference | undefined {
  if (!element || !ts.isBindingElement(element) || !ts.isObjectBindingPattern(element.parent))
    return;
  const holder = element.parent.parent;
  const name = element.propertyName ?? element.name;
  if (element.initializer || element.dotDotDotToken || !ts.isIdentifier(name)) return;
  const owner = isConstant(holder)
    ? holder.initializer && termOf(checker, holder.initializer)
    : destructuredMemberOf(checker, holder);
  const declaration = owner?.kind === "reference" ? owner.symbol.valueDeclaration : undefined;
  // A parameter's or a local object's members are read when the pattern is, and may change.
  return owner && declaration && !functionAround(declaration)
    ? memberOf(checker, owner, name.text)
    : undefined;
}

/** `owner.name`. A module's member is the export itself, which can be imported by name. */
export function memberOf(
  checker: ts.TypeChecker,
  owner: Term,
  name: string,
): Reference | undefined {
  if (owner.kind !== "reference") return undefined;
  if (!owner.symbol.declarations?.some(ts.isSourceFile)) {
    return { ...owner, path: [...owner.path, name] };
  }
  const member = checker.tryGetMemberInModuleExports(name, owner.symbol);
  return member && { ...owner, symbol: originOf(checker, member) };
}

/** The symbol at the end of a reference's path. */
export function endOf(checker: ts.TypeChecker, { symbol, path }: Reference): ts.Symbol | undefined {
  let end: ts.Symbol | undefined = symbol;
  for (const name of path) end = end && checker.getTypeOfSymbol(end).getProperty(name);
  return end && originOf(checker, end);
}

/** A few words for a key: `Logger` for `TYPES.Logger`, `"Logger"` or `Symbol.for("Logger")`. */
export function labelOf(key: Term): string | undefined {
  if (key.kind === "reference") return key.path.at(-1) ?? declaredNameOf(key.symbol);
  return key.kind === "literal" || key.kind === "symbolFor" ? String(key.value) : undefined;
}

/** A symbol's name, which for a default export is the one in its declaration. */
export function declaredNameOf(symbol: ts.Symbol): string {
  const [declaration] = symbol.declarations ?? [];
  const name = symbol.name === "default" && ts.getNameOfDeclaration(declaration);
  return name ? name.getText() : symbol.name;
}
