import ts from "typescript";
import { isTypeUse } from "../../edit/name-sources.js";
import { Kept, orKept } from "../../kept.js";
import type { Slot, Target } from "../link/links.js";
import type { Declared } from "../link/plan.js";
import { instanceSpellingOf, type Spelling, spellingsOf } from "../link/types.js";
import { BINDER_TYPES, isBinderType, nativeNameOf } from "../read/native.js";
import type { Pen } from "./pen.js";

const RENAMED: Record<string, string> = {
  Container: "WireContainer",
  ContainerModule: "Applicable",
  AsyncContainerModule: "Applicable",
  Context: "ResolutionContext",
  ResolutionContext: "ResolutionContext",
  ContainerModuleLoadOptions: "BindingContext",
};

/** What takes the place of one of Inversify's types, and of the type of a parameter that carried keys. */
export function rewriteType(pen: Pen, node: ts.Node): string | undefined {
  const { checker } = pen;
  if (ts.isParameter(node)) return carrierOf(pen, node);
  if (ts.isTypeLiteralNode(node) && isBinderType(checker, node))
    return pen.helper("BindingContext");
  const isReference = ts.isTypeReferenceNode(node);
  const name = isReference
    ? nativeNameOf(checker, node.typeName)
    : node === pen.place.type && !isTypeUse(node) && nativeNameOf(checker, node);
  if (!name) return undefined;
  const renamed = BINDER_TYPES.test(name) ? "BindingContext" : RENAMED[name];
  if (renamed) return pen.helper(renamed);
  const signature = isReference ? signatureOf(pen, name, node) : undefined;
  const { parent } = node;
  const isOperand =
    ts.isUnionTypeNode(parent) || ts.isIntersectionTypeNode(parent) || ts.isArrayTypeNode(parent);
  return signature && isOperand && node !== pen.place.type ? `(${signature})` : signature;
}

/** Inversify's names for kinds of function, written out. */
function signatureOf(pen: Pen, name: string, node: ts.TypeReferenceNode): string | undefined {
  if (!/^(Newable|(Simple|Multi|Auto|AutoNamed)?Factory|Provider)$/.test(name)) return undefined;
  const [result = "unknown", parameters = "any[]", inner = "any[]"] =
    node.typeArguments?.map((it) => pen.print(it)) ?? [];
  const isVersion6 =
    ts.isQualifiedName(node.typeName) && node.typeName.left.getText().endsWith("interfaces");
  const head = `(...args: ${parameters}) =>`;
  if (name === "Newable") return `new ${head} ${result}`;
  if (name === "Provider") return `${head} Promise<${result}>`;
  if (name === "AutoFactory") return `() => ${result}`;
  if (name === "AutoNamedFactory") return `(name: string) => ${result}`;
  if (name === "MultiFactory" || node.typeArguments?.length === 3)
    return `${head} (...args: ${inner}) => ${result}`;
  return isVersion6 ? `${head} ${result}` : `${head} ${result} | Promise<${result}>`;
}

function carrierOf(pen: Pen, parameter: ts.ParameterDeclaration): string | undefined {
  const lookup = pen.setting.application.readers.carriers.get(parameter);
  if (!lookup || !parameter.type) return undefined;
  const { checker } = pen;
  const isList =
    !!parameter.dotDotDotToken ||
    checker.isArrayLikeType(checker.getTypeFromTypeNode(parameter.type));
  // The keys of a list are seldom of one type, whatever its own type says.
  const isOwn =
    !isList &&
    ts.isTypeReferenceNode(parameter.type) &&
    nativeNameOf(checker, parameter.type.typeName);
  const value = isOwn ? (parameter.type as ts.TypeReferenceNode).typeArguments?.[0] : undefined;
  const written = value && pen.print(value);
  const wire = lookup.injection.isMultiple
    ? `${pen.helper("WireCollection")}<${written ?? "any"}>`
    : written && !lookup.choice
      ? `${pen.helper("TypeWire")}<${written}>`
      : pen.helper("AnyTypeWire");
  const one = lookup.choice ? `Record<PropertyKey, ${wire}>` : wire;
  const name = `${parameter.dotDotDotToken ? "..." : ""}${parameter.name.getText()}${parameter.questionToken ? "?" : ""}`;
  const initializer = parameter.initializer ? ` = ${pen.print(parameter.initializer)}` : "";
  return `${name}: ${one}${isList ? "[]" : ""}${initializer}`;
}

/** The first of some types that can be written where the pen is. */
function firstWritable(
  pen: Pen,
  spellings: readonly Spelling[],
): (Spelling & { text: string }) | undefined {
  for (const spelling of spellings) {
    const { code } = spelling;
    const text =
      typeof code === "string"
        ? code
        : orKept(() => pen.at({ type: code, overrides: undefined }).lift(code));
    if (!(text instanceof Kept)) return { ...spelling, text };
  }
  return undefined;
}

function spellingsFor({ checker, setting: { plan } }: Pen, target: Target): Spelling[] {
  const slots: readonly Slot[] = target.kind === "slot" ? [target] : target.slots;
  const lists = target.kind === "slot" ? plan.collectionsWith(target) : [];
  return spellingsOf(
    checker,
    slots,
    [target, ...lists].flatMap((it) => plan.linksTo(it)),
  );
}

/** The type of an external's value, or of a collection's members. */
export function valueTypeOf(pen: Pen, target: Target): string {
  return firstWritable(pen, spellingsFor(pen, target))?.text ?? "unknown";
}

/** The types that a wire could be annotated with, if it needs one. */
function annotationsFor(pen: Pen, declared: Declared & { kind: "wire" }): Spelling[] {
  const { slot, line } = declared;
  const { plan, circular, exported, application } = pen.setting;
  const stated = spellingsFor(pen, slot).filter(({ isStated }) => isStated);
  const Class =
    line.definition.kind === "class"
      ? instanceSpellingOf(pen.checker, line.definition.call.arguments[0] as ts.Expression)
      : [];
  const { isolatedDeclarations } = application.project.program.getCompilerOptions();
  if (circular.has(declared) || (isolatedDeclarations && exported.has(declared))) {
    return [...stated, ...Class, ...spellingsFor(pen, slot)];
  }
  // What replaces it need only be what its binding said.
  const isReplaced = slot.lines.some(
    (it) => plan.roleOf(it).isOverride && !plan.isSameWire(it, line),
  );
  return isReplaced && stated[0]?.type !== Class[0]?.type ? stated : [];
}

export function annotationOf(pen: Pen, declared: Declared & { kind: "wire" }): string {
  const type = firstWritable(pen, annotationsFor(pen, declared));
  return type ? `: ${pen.helper("TypeWire")}<${type.text}>` : "";
}

/** The type that the compiler will give to a target's value, as far as that is known. */
export function typesGivenBy(pen: Pen, target: Target): ts.Type[] {
  const { checker, setting } = pen;
  if (target.kind === "table") return target.slots.flatMap((it) => typesGivenBy(pen, it));
  const declared = setting.plan.handleOf(target);
  if (declared.kind !== "wire") {
    const [best] = spellingsFor(pen, "slot" in declared ? declared.slot : target);
    return [best?.type ?? checker.getUnknownType()];
  }
  const [annotation] = annotationsFor(pen, declared);
  const wire = checker.getTypeAtLocation(declared.line.definition.call) as ts.TypeReference;
  return annotation ? [annotation.type] : checker.getTypeArguments(wire).slice(0, 1);
}
