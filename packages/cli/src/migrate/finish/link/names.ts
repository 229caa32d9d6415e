import ts from "typescript";
import { labelOf, termOf } from "../../read/terms.js";
import { memoize, variablesIn } from "../../syntax.js";
import { camelCaseOf, capitalized, freeName, keyLabelOf } from "../../write/names.js";
import type { Application } from "../read/application.js";
import { isTestCode } from "../read/test-code.js";
import type { Slot } from "./links.js";
import type { Declared, Plan } from "./plan.js";

/** A constant's name in code, and its label in errors and graphs. */
export interface Naming {
  readonly name: string;
  readonly label: string;
}

/** Keys that say nothing without the name that they are bound under. */
const BARE_KEYS = /^(string|number|boolean|object|config|value)(\[\])?$/i;

/** Names each constant, so that nothing else has its name in the files that `filesOf` gives for it. */
export function namingsOf(
  { project, checker, lines }: Application,
  plan: Plan,
  filesOf: (declared: Declared) => Iterable<string>,
): Map<Declared, Naming> {
  const freed = new Set(lines.map(({ definition }) => definition.variable?.name.getText()));
  const namesIn = memoize((fileName: string) => {
    const file = project.program.getSourceFile(fileName);
    return new Set(
      (file ? variablesIn(file) : []).map(({ text }) => text).filter((it) => !freed.has(it)),
    );
  });
  const labels = new Set<string>();
  const namings = new Map<Declared, Naming>();
  // Those at the top of a module choose first, and the application's before its tests'.
  const rankOf = (it: Declared): number =>
    ts.isSourceFile(it.home) ? Number(isTestCode(it.home)) : 2;

  for (const declared of plan.declared.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const slot = "slot" in declared ? declared.slot : undefined;
    const key = keyLabelOf(
      checker,
      "slot" in declared ? declared.slot.code : declared.choices.code,
    );
    const qualifier = slot ? qualifierOf(checker, slot) : sharedQualifierOf(checker, declared);
    const stems = qualifier ? qualifiedStemsOf(key, qualifier) : [camelCaseOf(key)];
    const suffix = { wire: "Wire", external: "Wire", collection: "Collection", table: "Wires" }[
      declared.kind
    ];
    const choices = stems.map((stem) => stem + suffix);
    if (declared.kind === "wire") choices.unshift(...ownNamesOf(checker, declared.line.definition));

    const isLocal = !ts.isSourceFile(declared.home);
    const neighbours = [...namings].filter(
      ([it]) =>
        isLocal &&
        !ts.isSourceFile(it.home) &&
        it.home.getSourceFile() === declared.home.getSourceFile() &&
        it.home.pos <= declared.home.end &&
        declared.home.pos <= it.home.end,
    );
    const taken = [...filesOf(declared)].map(namesIn);
    const name = freeName(
      choices,
      (it) =>
        taken.some((names) => names.has(it)) || neighbours.some(([, { name }]) => name === it),
    );
    const wanted = qualifier ? capitalized(stems[0] as string) : key;
    const isKey = declared.kind === "external" || declared.kind === "collection";
    const label = isKey && labels.has(wanted) ? freeName([wanted], (it) => labels.has(it)) : wanted;
    for (const names of isLocal ? [] : taken) names.add(name);
    if (isKey) labels.add(label);
    namings.set(declared, { name, label });
  }
  return namings;
}

/** A class's wire is named after it, and any other keeps the name that it has. */
function ownNamesOf(
  checker: ts.TypeChecker,
  {
    kind,
    call,
    variable,
  }: { kind: string; call: ts.CallExpression; variable?: ts.VariableDeclaration },
): string[] {
  const [made] = call.arguments;
  const isNamed = made && termOf(checker, made).kind === "reference";
  const ofClass =
    kind === "class" && isNamed ? [`${camelCaseOf(keyLabelOf(checker, made))}Wire`] : [];
  const own = variable ? [variable.name.getText()] : [];
  return [...own.filter((it) => !/\d$/.test(it)), ...ofClass];
}

function qualifierOf(checker: ts.TypeChecker, { constraint }: Slot): string | undefined {
  const [first, last = first] = constraint.parts.map((it) => labelOf(termOf(checker, it)));
  return last === "true" ? first : last === "false" ? `not ${first}` : last;
}

function sharedQualifierOf(checker: ts.TypeChecker, declared: Declared): string | undefined {
  const [only, another] = declared.kind === "collection" ? declared.choices.slots : [];
  return only && !another ? qualifierOf(checker, only) : undefined;
}

function qualifiedStemsOf(key: string, qualifier: string): string[] {
  const [short, noun] = [camelCaseOf(qualifier), capitalized(camelCaseOf(key))];
  const saysAll = BARE_KEYS.test(key) || capitalized(short).includes(noun) || short.length > 24;
  return saysAll ? [short, short + noun] : [short + noun];
}
