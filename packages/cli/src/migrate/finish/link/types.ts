import ts from "typescript";
import { identityOfCode } from "../../read/identity.js";
import { anywireCallOf } from "../../read/wires.js";
import { symbolOf, unwrap } from "../../syntax.js";
import type { Line } from "../read/lines.js";
import type { Link, Slot } from "./links.js";

/** A type as the application spells it somewhere: a type, a class's name, or text that needs no import. */
export interface Spelling {
  readonly code: ts.Node | string;
  readonly type: ts.Type;
  /** Whether a binding or its key states it, as opposed to a consumer or a value. */
  readonly isStated?: boolean;
}

/** Types for the value of some slots, the best first. Those that suit every consumer come before the rest. */
export function spellingsOf(
  checker: ts.TypeChecker,
  slots: readonly Slot[],
  links: readonly Link[],
): Spelling[] {
  const ofNode = (code: ts.TypeNode | undefined): Spelling[] =>
    code ? [{ code, type: checker.getTypeFromTypeNode(code) }] : [];
  const lines = slots
    .flatMap((it) => it.lines)
    .toSorted((a, b) => Number(a.isTest) - Number(b.isTest));
  const stated = [
    ...lines.flatMap(({ binding }) => ofNode(binding.call.typeArguments?.[0])),
    ...slots.flatMap(({ code }) => instanceSpellingOf(checker, code)),
  ].map((it) => ({ ...it, isStated: true }));
  const needed = links
    .filter(({ reader }) => !reader.lookup)
    .flatMap((it) => ofNode(consumerTypeOf(checker, it)));
  const asked = links
    .filter(({ reader }) => reader.lookup && !reader.lookup.isCarried)
    .flatMap((it) => ofNode(consumerTypeOf(checker, it)));
  const made = lines.length === 1 ? lines.flatMap((it) => madeSpellingOf(checker, it, ofNode)) : [];

  const all = [...stated, ...needed, ...asked, ...made].filter(
    ({ type }) => !(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)),
  );
  const suits = ({ type }: Spelling): boolean =>
    needed.every((it) => checker.isTypeAssignableTo(type, it.type));
  return [
    ...all.filter(suits),
    ...all.filter((it) => !suits(it)).map((it) => ({ ...it, isStated: false })),
  ];
}

/** The type of the instances of a class that some code names. */
export function instanceSpellingOf(checker: ts.TypeChecker, code: ts.Expression): Spelling[] {
  const declaration = identityOfCode(checker, code);
  const isNamed = symbolOf(checker, code)?.valueDeclaration === declaration;
  if (typeof declaration !== "object" || !isNamed || !ts.isClassDeclaration(declaration)) return [];
  const needsArguments = declaration.typeParameters?.some((it) => !it.default);
  return needsArguments ? [] : [{ code, type: checker.getTypeAtLocation(declaration) }];
}

function madeSpellingOf(
  checker: ts.TypeChecker,
  { definition: { kind, call } }: Line,
  ofNode: (code: ts.TypeNode | undefined) => Spelling[],
): Spelling[] {
  const made = unwrap(call.arguments[0] as ts.Expression);
  if (kind === "class") return instanceSpellingOf(checker, made);
  if (kind !== "value") return [];
  if (ts.isNewExpression(made) && instanceSpellingOf(checker, made.expression).length)
    return instanceSpellingOf(checker, made.expression);
  const declared = (symbolOf(checker, made)?.valueDeclaration as ts.VariableDeclaration | undefined)
    ?.type;
  const type = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(made));
  const text = checker.typeToString(type);
  const isPlain = /^(string|number|boolean|bigint)(\[\])?$/.test(text);
  return [...ofNode(declared), ...(isPlain ? [{ code: text, type }] : [])];
}

/** The type that a consumer declares for one value of what it asks for. */
function consumerTypeOf(
  checker: ts.TypeChecker,
  { reader: { node, lookup, injection } }: Link,
): ts.TypeNode | undefined {
  const call = lookup?.call ?? (node as ts.CallExpression);
  const written = call.typeArguments?.[0];
  if (written) return written;
  const whole = lookup
    ? (call.parent as ts.VariableDeclaration).type
    : injectedTypeOf(checker, call);
  const declared = injection.isOptional || injection.isMultiple ? withoutUndefined(whole) : whole;
  if (!declared || !injection.isMultiple) return declared;
  const list = ts.isTypeOperatorNode(declared) ? declared.type : declared;
  if (ts.isArrayTypeNode(list))
    return ts.isParenthesizedTypeNode(list.elementType) ? list.elementType.type : list.elementType;
  return ts.isTypeReferenceNode(list) && list.typeName.getText().endsWith("Array")
    ? list.typeArguments?.[0]
    : undefined;
}

/** The type of the parameter or property that an import of a class's wire is for. */
function injectedTypeOf(checker: ts.TypeChecker, wanted: ts.Node): ts.TypeNode | undefined {
  const code = anywireCallOf(checker, wanted.parent) === "optional" ? wanted.parent : wanted;
  const call = ts.findAncestor(code.parent, ts.isCallExpression);
  if (!call?.arguments[0] || anywireCallOf(checker, call) !== "classWireOf") return undefined;
  const [signature] = checker.getTypeAtLocation(call.arguments[0]).getConstructSignatures();
  const { parent } = code;
  const member = ts.isArrayLiteralExpression(parent)
    ? signature?.parameters[parent.elements.indexOf(code as ts.Expression)]
    : signature
        ?.getReturnType()
        .getProperty((parent as ts.PropertyAssignment).name?.getText() ?? "");
  return (member?.valueDeclaration as ts.ParameterDeclaration | undefined)?.type;
}

function withoutUndefined(type: ts.TypeNode | undefined): ts.TypeNode | undefined {
  const rest =
    type && ts.isUnionTypeNode(type)
      ? type.types.filter((it) => it.kind !== ts.SyntaxKind.UndefinedKeyword)
      : [];
  return rest.length === 1 ? rest[0] : type;
}
