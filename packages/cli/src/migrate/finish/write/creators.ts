import ts from "typescript";
import { REMOVED } from "../../edit/printer.js";
import { keep } from "../../kept.js";
import { soleStatementOf } from "../../read/callbacks.js";
import { anywireCallOf, optionsOf } from "../../read/wires.js";
import { contains, findAll, unwrap, variablesIn } from "../../syntax.js";
import { bracesOf, type Code, objectOf } from "../../write/layout.js";
import { camelCaseOf, freeName, isIdentifier, keyLabelOf } from "../../write/names.js";
import type { Choices, Link, Slot } from "../link/links.js";
import type { Line } from "../read/lines.js";
import type { Lookup } from "../read/readers.js";
import { chosenFrom, typed } from "./lookups.js";
import type { Pen } from "./pen.js";

/** The imports and the creator of a `typeWireOf` that imported Inversify's context. Undefined for any other. */
export function contextualPartsOf(
  pen: Pen,
  line: Line,
): Record<string, Code | undefined> | undefined {
  const { checker } = pen;
  const { options } = line.definition;
  const imports = optionsOf(options.get("imports"));
  const [contextKey] =
    [...imports].find(([, it]) => anywireCallOf(checker, it) === "nativeContext") ?? [];
  if (!contextKey) return undefined;
  const creator = unwrap(options.get("createWith") as ts.Expression);
  const pattern =
    ts.isArrowFunction(creator) && creator.parameters.length === 1
      ? creator.parameters[0]?.name
      : undefined;
  if (!pattern || !ts.isObjectBindingPattern(pattern) || !ts.isArrowFunction(creator)) {
    keep("Its creator takes nativeContext() in an unusual form. Write it as ({ context }) => ...");
  }
  const own = pattern.elements.find((it) => (it.propertyName ?? it.name).getText() === contextKey);
  // On Inversify 6, `context: { container }` is as good as the context.
  const context = own && variablesIn(own.name).at(-1)?.text;
  const parameters = pattern.elements.filter((it) => it !== own).map((it) => it.getText());
  const wires = [...imports]
    .filter(([name]) => name !== contextKey)
    .map(([name, code]): [string, Code] => [name, pen.lift(code)]);

  const overrides = new Map<ts.Node, (pen: Pen) => string>();
  const chosen = chosenIn(pen, line, new Set(imports.keys()));
  if (chosen) {
    const { table, lookups } = chosen;
    const taken = variablesIn(creator).map(({ text }) => text);
    const name = freeName(
      [`${camelCaseOf(keyLabelOf(checker, table.code))}s`, "choices"],
      (it) => it.length > 24 || taken.includes(it),
    );
    parameters.push(`...${name}`);
    for (const slot of table.slots) {
      const wire = pen.use(pen.setting.plan.handleOf(slot), line.definition.call, true);
      wires.push([memberNameOf(pen, slot), `${pen.helper("lazy")}(() => ${wire})`]);
    }
    for (const lookup of lookups) {
      const method = lookup.method.endsWith("Async") ? "get" : "getSync";
      overrides.set(lookup.call, (it) =>
        typed(
          it,
          lookup,
          table,
          `${chosenFrom(it, name, lookup.choice as ts.Expression)}.${method}()`,
        ),
      );
    }
    for (const alias of aliasesOnlyFor(pen, creator, lookups)) overrides.set(alias, () => REMOVED);
  }

  const body = pen.at({ overrides }).lift(creator.body);
  const usesContext =
    context && new RegExp(`(?<![\\w$.])${context.replace(/\$/g, "\\$")}(?![\\w$])`).test(body);
  const onlyRest = /^\.\.\.(.*)/.exec(parameters[0] ?? "")?.[1];
  const list: Code[] = [
    ...(wires.length ? [onlyRest ?? bracesOf(parameters)] : []),
    ...(usesContext ? [context] : []),
  ];
  const isAsync = ts.getCombinedModifierFlags(creator) & ts.ModifierFlags.Async;
  const head = [isAsync ? "async (" : "(", list.flatMap((it) => [", ", it]).slice(1), ")"];
  const code = [head, creator.type ? `: ${pen.lift(creator.type)}` : "", " => ", body];
  return {
    imports: wires.length ? objectOf(wires) : undefined,
    createWith: wires.length ? code : undefined,
    creator: wires.length ? undefined : code,
  };
}

/** The lookups by which a creator chooses from one table, if its members can be imports. */
function chosenIn(
  pen: Pen,
  line: Line,
  taken: ReadonlySet<string>,
): { table: Choices; lookups: Lookup[] } | undefined {
  const { plan, application } = pen.setting;
  const isOwn = ({ line: owner, reader: { lookup } }: Link): boolean =>
    owner === line &&
    !!lookup?.choice &&
    !lookup.isCarried &&
    application.containers.isContext(lookup.receiver);
  const links = plan.links.links.filter(isOwn);
  const table = links[0]?.target as Choices | undefined;
  const isText = ({ constraint: { values } }: Slot): boolean => {
    const value = values.at(-1);
    const isEnum = typeof value === "object" && ts.isEnumMember(value);
    return (
      isEnum ||
      (typeof value === "string" &&
        /^(string|number) /.test(value) &&
        !taken.has(value.replace(/^\w+ /, "")))
    );
  };
  if (!table?.slots.length || !table.slots.every(isText)) return undefined;
  return {
    table,
    lookups: links
      .filter(({ target }) => target === table)
      .map(({ reader }) => reader.lookup as Lookup),
  };
}

/** The name of a slot in a table. */
export function memberNameOf(pen: Pen, { constraint }: Slot): string {
  const name = constraint.parts.at(-1) as ts.Expression;
  if (ts.isStringLiteralLike(name) && isIdentifier(name.text)) return name.text;
  return ts.isStringLiteral(name) || ts.isNumericLiteral(name)
    ? name.getText()
    : `[${pen.print(name)}]`;
}

/** Statements such as `const { container } = context` whose variable is used by these lookups alone. */
function aliasesOnlyFor({ setting }: Pen, creator: ts.Node, lookups: readonly Lookup[]): ts.Node[] {
  const { containers } = setting.application;
  return findAll(creator, ts.isVariableDeclaration).flatMap((variable) => {
    const [name, another] = variablesIn(variable.name);
    const uses = name && !another ? containers.flow.referencesTo(name.parent) : [];
    const isAlias =
      uses.length > 0 &&
      uses.every((use) => lookups.some(({ receiver }) => contains(receiver, use)));
    return (isAlias && soleStatementOf(variable)) || [];
  });
}
