import type ts from "typescript";
import type { Move } from "../move.js";
import { constraintsOf } from "../read/bindings.js";
import { labelOf, termOf } from "../read/terms.js";
import { contains } from "../syntax.js";
import { bindingLabelOf, camelCaseOf, capitalized, freeName, keyLabelOf } from "./names.js";
import type { Writer } from "./writer.js";

/** A name that is put together from two gives way to a shorter one above this length. */
const LONGEST_STEM = 28;

/** A name for each wire that gets a declaration. */
export function wireNamesOf(
  { checker, imports }: Writer,
  moves: readonly Move[],
): Map<Move, string> {
  const names = new Map<Move, string>();
  const present = new Set(imports.names);
  const named = moves.filter(({ placement }) => placement.kind !== "inline");
  const isClass = ({ recipe }: Move): number => Number(recipe.kind === "class");
  // A class has the first claim to its name.
  for (const move of named.sort((a, b) => isClass(b) - isClass(a))) {
    const isTaken = (name: string): boolean =>
      present.has(name) ||
      [...names].some(([other, its]) => its === name && shareScope(move, other));
    const twin = [...names].find(([other]) => needSameWire(move, other));
    const name = twin?.[1] ?? freeName(choicesFor(checker, move), isTaken);
    names.set(move, name);
    imports.names.add(name);
  }
  return names;
}

function choicesFor(checker: ts.TypeChecker, { binding, recipe, isExposed }: Move): string[] {
  const key = camelCaseOf(bindingLabelOf(checker, binding));
  const source = (): string => camelCaseOf(keyLabelOf(checker, recipe.source));
  const qualifier = constraintsOf(binding)[0]?.arguments.at(-1);
  const label = qualifier && labelOf(termOf(checker, qualifier));
  const qualified = (name: string): string[] =>
    label ? [camelCaseOf(label) + capitalized(name)] : [];
  const isNamed = termOf(checker, recipe.source).kind === "reference";
  // Several wires under one key are told apart by what each is made from.
  const lookup = recipe.kind === "callback" && !isExposed ? recipe.lookups[0] : undefined;
  const origin = lookup ? [camelCaseOf(keyLabelOf(checker, lookup.key)) + capitalized(key)] : [];
  let stems = [...qualified(key), key, ...(isNamed ? [source()] : origin), `${key}Value`];
  if (recipe.kind === "alias") stems = [isExposed ? key : `${source()}Alias`, `${key}Alias`];
  if (recipe.kind === "class" && isNamed) {
    stems = [source(), ...qualified(source()), key];
  }
  const short = stems.filter(
    (stem) => stem.length <= LONGEST_STEM || [key, source()].includes(stem),
  );
  return short.map((stem) => `${stem}Wire`);
}

function shareScope({ placement: a }: Move, { placement: b }: Move): boolean {
  const [first, second] = [a.statement.parent, b.statement.parent];
  return contains(first, second) || contains(second, first);
}

/** Whether one definition at the top of the module serves two lines. Each is still its own binding. */
function needSameWire(a: Move, b: Move): boolean {
  const traitsOf = ({ recipe, isExported }: Move): string =>
    [recipe.kind, recipe.source.getText(), recipe.scope, recipe.isDefault, isExported].join();
  return (
    [a, b].every(
      ({ recipe, isExposed, isAnnotated }) =>
        ["class", "alias"].includes(recipe.kind) && !isExposed && !isAnnotated,
    ) &&
    a.placement.statement === b.placement.statement &&
    traitsOf(a) === traitsOf(b)
  );
}
