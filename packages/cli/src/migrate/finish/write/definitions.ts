import ts from "typescript";
import { startWithComments } from "../../edit/printer.js";
import { keep } from "../../kept.js";
import { optionsOf } from "../../read/wires.js";
import { unwrap } from "../../syntax.js";
import { arrayOf, type Code, objectOf } from "../../write/layout.js";
import { bindingLabelOf, isIdentifier } from "../../write/names.js";
import { quoted } from "../../write/style.js";
import type { Target } from "../link/links.js";
import type { Naming } from "../link/names.js";
import { type Declared, originOf } from "../link/plan.js";
import type { Line } from "../read/lines.js";
import { contextualPartsOf, memberNameOf } from "./creators.js";
import type { Pen } from "./pen.js";
import { annotationOf, valueTypeOf } from "./type-code.js";

/** The statement that declares a constant. */
export function declarationOf(outer: Pen, declared: Declared): Code {
  const pen = outer.at({
    owner: declared,
    line: declared.kind === "wire" ? declared.line : undefined,
  });
  const { namings, exported, application } = pen.setting;
  const { name } = namings.get(declared) as Naming;
  const code = application.obstacles.attempt(originOf(declared), () => [
    declared.kind === "wire" ? documentationOf(declared.line) : "",
    exported.has(declared) ? "export " : "",
    `const ${name}${declared.kind === "wire" ? annotationOf(pen, declared) : ""} = `,
    valueOfConstant(pen, declared),
  ]);
  return [code ?? "", pen.destination.style.semicolon];
}

function valueOfConstant(pen: Pen, declared: Declared): Code {
  const { plan, namings } = pen.setting;
  const label = quoted(pen.destination.style, namings.get(declared)?.label as string);
  switch (declared.kind) {
    case "wire":
      return definitionOf(pen, declared.line);
    case "external": {
      // Only a symbol can be the token of a wire that takes its place.
      const isGivenValues = declared.slot.lines.every(
        ({ definition }) => definition.kind === "value",
      );
      return `${pen.helper("externalWireOf")}<${valueTypeOf(pen, declared.slot)}>(${isGivenValues ? label : `Symbol(${label})`})`;
    }
    case "collection":
      return `${pen.helper("collectionOf")}<${valueTypeOf(pen, declared.choices)}>(${label})`;
    case "table":
      return objectOf(
        declared.choices.slots.map((slot) => [
          memberNameOf(pen, slot),
          pen.use(plan.handleOf(slot), slot.code),
        ]),
      );
  }
}

/** The comments above a wire's constant, unless they are those of the line below it. */
function documentationOf({ definition: { variable }, code }: Line): string {
  const statement = variable?.parent.parent;
  if (!statement || isRightAbove(statement, code)) return "";
  return statement
    .getSourceFile()
    .text.slice(startWithComments(statement), statement.getStart())
    .replaceAll("\r", "");
}

export function isRightAbove(statement: ts.Node, line: ts.Node): boolean {
  return (
    ts.findAncestor(line, ts.isStatement)?.pos === statement.end &&
    statement.getSourceFile() === line.getSourceFile()
  );
}

/** What to apply in place of a line. It may be nothing. */
export function wiresOf(outer: Pen, line: Line): Code[] {
  const pen = outer.at({ line });
  const { plan } = pen.setting;
  const { slot, declared, isOverride, isDissolved } = plan.roleOf(line);
  const use = (target: Target): string => pen.use(plan.handleOf(target), line.code);
  const collections = line.binding.isRebind ? [] : plan.collectionsWith(slot);
  const entered = (wire: () => Code): Code[] =>
    collections.map((it) => [`${use(it)}.add(`, wire(), ")"]);
  if (isDissolved) return entered(() => use(plan.targetOfAlias(line) as Target));
  if (isOverride) return [overrideOf(pen, line, plan.handleOf(slot)), ...entered(() => use(slot))];
  const wire = (): Code => (declared ? pen.use(declared, line.code) : definitionOf(pen, line));
  return collections.length ? entered(wire) : [wire()];
}

function overrideOf(pen: Pen, line: Line, replaced: Declared): Code {
  const name = pen.use(replaced, line.code);
  const { kind, call } = line.definition;
  if (kind === "value") return `${name}.withValue(${pen.lift(call.arguments[0] as ts.Node)})`;
  // Applying a wire again changes nothing, whereas a rebind drops the instance.
  if (
    replaced.kind !== "wire" ||
    line.binding.isRebind ||
    !pen.setting.plan.isSameWire(replaced.line, line)
  ) {
    return definitionOf(pen, line, `${name}.type.symbol`);
  }
  return line.scope === replaced.line.scope
    ? name
    : `${name}.withScope(${quoted(pen.destination.style, line.scope)})`;
}

/** The call that defines a line's wire. With a `token`, it takes the place of the wire that has it. */
function definitionOf(pen: Pen, line: Line, token?: string): Code {
  const { style } = pen.destination;
  const { kind, call, options } = line.definition;
  const [first, second] = call.arguments as unknown as [ts.Expression, ts.Expression?];
  const label = quoted(style, bindingLabelOf(pen.checker, line.binding));
  if (kind === "alias") {
    const target = pen.use(
      pen.setting.plan.handleOf(pen.setting.plan.targetOfAlias(line) as Target),
      call,
    );
    const members = {
      token: token ?? label,
      scope: quoted(style, "transient"),
      imports: `[${target}]`,
      createWith: "([value]) => value",
    };
    return [`${pen.helper("typeWireOf")}(`, objectOf(Object.entries(members)), ")"];
  }
  const callee =
    pen.print(call.expression) +
    (call.typeArguments ? `<${call.typeArguments.map((it) => pen.print(it)).join(", ")}>` : "");
  if (kind === "value")
    return [`${callee}(${pen.lift(first)}, `, objectOf([["token", label]]), ")"];

  const given = call.arguments[kind === "class" ? 2 : 0];
  if (given && !isPlainObject(given))
    keep("Its wire's options are computed. Write each as name: value.");
  const parts = kind === "creator" ? contextualPartsOf(pen, line) : undefined;
  const isRewritten = (name: string): boolean => !!parts && name in parts;
  const closes = line.scope === "singleton";
  const members: Record<string, Code | undefined> = {
    token: undefined,
    scope: undefined,
    ...Object.fromEntries(
      [...options]
        .filter(([name]) => !isRewritten(name))
        .map(([name, code]) => [name, codeOf(pen, code)]),
    ),
    ...parts,
  };
  members.token = token ?? members.token;
  members.scope = closes ? undefined : quoted(style, line.scope);
  // Inversify closes only singletons.
  members.dispose = closes
    ? (members.dispose ?? (line.onDeactivation && pen.lift(line.onDeactivation)))
    : undefined;
  const object = objectOf(Object.entries(members));
  if (kind === "creator") return [`${callee}(`, object, ")"];
  const rest = Object.values(members).some(Boolean) ? [", ", object] : "";
  return [`${callee}(${pen.lift(first)}, `, second ? codeOf(pen, second) : "[]", rest, ")"];
}

/** An option's value. A list is laid out afresh, as its items have become shorter. */
function codeOf(pen: Pen, code: ts.Expression): Code {
  if (/\/[/*]/.test(code.getText())) return pen.lift(code);
  if (ts.isArrayLiteralExpression(code)) return arrayOf(code.elements.map((it) => pen.lift(it)));
  if (!isPlainObject(code)) return pen.lift(code);
  return objectOf(
    [...optionsOf(code)].map(([name, value]) => [
      isIdentifier(name) ? name : quoted(pen.destination.style, name),
      pen.lift(value),
    ]),
  );
}

function isPlainObject(code: ts.Expression): boolean {
  const object = unwrap(code);
  return (
    ts.isObjectLiteralExpression(object) &&
    object.properties.length === optionsOf(object).size &&
    !object.properties.some(({ name }) => name && ts.isComputedPropertyName(name))
  );
}
