import ts from "typescript";
import { packageOf } from "../project/packages.js";
import { calleeNameOf, isConstant, symbolOf, unwrap } from "../syntax.js";
import type { Injection } from "./classes.js";

// Reads wires back from source text.

/** The call that defines a wire. */
export interface Definition {
  readonly call: ts.CallExpression;
  readonly kind: "class" | "value" | "alias" | "creator";
  /** The constant that holds it, unless it is written where it is used. */
  readonly variable: ts.VariableDeclaration | undefined;
  readonly options: ReadonlyMap<string, ts.Expression>;
  /** What it is `exposedAs`. */
  readonly keys: readonly ts.Expression[];
}

const KINDS: Record<string, [Definition["kind"], optionsAt: number]> = {
  classWireOf: ["class", 2],
  valueWireOf: ["value", 1],
  aliasOf: ["alias", 1],
  typeWireOf: ["creator", 0],
};

/** The name of the function of Anywire's that a node calls, under whatever name it is imported. */
export function anywireCallOf(checker: ts.TypeChecker, node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  const symbol = symbolOf(checker, node.expression);
  const owner = symbol?.valueDeclaration && packageOf(symbol.valueDeclaration)?.name;
  return /^@?anywire(\/|$)/.test(owner ?? "") ? symbol?.name : undefined;
}

/** The definition of the wire that an expression gives, if it is in one of the plain forms. */
export function definitionOf(checker: ts.TypeChecker, wire: ts.Expression): Definition | undefined {
  const declaration = ts.isIdentifier(wire) ? symbolOf(checker, wire)?.valueDeclaration : undefined;
  const variable = declaration && isConstant(declaration) ? declaration : undefined;
  const keys: ts.Expression[] = [];
  let call = unwrap(variable?.initializer ?? wire);
  while (ts.isCallExpression(call) && calleeNameOf(call) === "exposedAs") {
    keys.push(...call.arguments);
    call = unwrap((call.expression as ts.PropertyAccessExpression).expression);
  }
  const [kind, at = 0] = KINDS[anywireCallOf(checker, call) ?? ""] ?? [];
  if (!kind || !ts.isCallExpression(call)) return undefined;
  return { call, kind, variable, keys, options: optionsOf(call.arguments[at]) };
}

/** The members of an object literal that have a plain name and a value. */
export function optionsOf(object: ts.Expression | undefined): Map<string, ts.Expression> {
  const literal = object && unwrap(object);
  const members = literal && ts.isObjectLiteralExpression(literal) ? literal.properties : [];
  return new Map(
    members.flatMap((member) => {
      if (ts.isShorthandPropertyAssignment(member)) return [[member.name.text, member.name]];
      if (!ts.isPropertyAssignment(member)) return [];
      return [[member.name.getText().replace(/^["']|["']$/g, ""), member.initializer]];
    }),
  );
}

/** What an import asks for. For one that is no native key, `key` is the wire itself. */
export function injectionAt(
  checker: ts.TypeChecker,
  code: ts.Expression,
): Injection<ts.Expression> {
  const call = unwrap(code);
  const [first, second] = ts.isCallExpression(call) ? call.arguments : [];
  switch (first && anywireCallOf(checker, call)) {
    case "optional":
      return { ...injectionAt(checker, first as ts.Expression), isOptional: true };
    case "externalWireOf":
    case "aliasOf":
      return qualifiedKeyAt(checker, first as ts.Expression);
    case "allOf": {
      const isChained = optionsOf(second).get("chained")?.kind === ts.SyntaxKind.TrueKeyword;
      return { ...qualifiedKeyAt(checker, first as ts.Expression), isMultiple: true, isChained };
    }
    default:
      return { key: call, isWire: true, qualifiers: [] };
  }
}

function qualifiedKeyAt(checker: ts.TypeChecker, key: ts.Expression): Injection<ts.Expression> {
  const name = anywireCallOf(checker, key);
  const [inner, ...parts] = ts.isCallExpression(key) ? key.arguments : [];
  if (!inner || !["named", "tagged", "unnamed"].includes(name ?? ""))
    return { key, qualifiers: [] };
  const injection = qualifiedKeyAt(checker, inner);
  return parts.length ? { ...injection, qualifiers: [...injection.qualifiers, parts] } : injection;
}
