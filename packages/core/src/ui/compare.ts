import { idOf, type WireData } from "../wire/recipe.js";
import type { Wiring } from "../wire/types.js";
import { wiresOf } from "../wire/wiring.js";

/**
 * Compares wiring that may have been written inline. It is the `same` if it has the same wires, or
 * values that are equal one level deep; `alike` if it differs only in objects and functions, as two
 * runs of one expression would.
 */
export function compareWiring(before: Wiring, after: Wiring): "same" | "alike" | "different" {
  const [left, right] = [wiresOf(before), wiresOf(after)];
  if (left.length !== right.length) return "different";
  const verdicts = left.map((wire, at) => compareWires(wire, right[at] as WireData));
  return verdicts.includes("different")
    ? "different"
    : verdicts.includes("alike")
      ? "alike"
      : "same";
}

function compareWires(a: WireData, b: WireData): ReturnType<typeof compareWiring> {
  if (a.scope !== b.scope) return "different";
  const [one, other] = [a.recipe.value, b.recipe.value];
  const areValues = "value" in a.recipe && "value" in b.recipe;
  if (idOf(a.type) !== idOf(b.type) || !isShallowEqual(a.keys, b.keys)) {
    // A wire that is defined inline has a new type each time.
    return a.type.symbol.description === b.type.symbol.description ? "alike" : "different";
  }
  if (a.recipe === b.recipe || (areValues && isShallowEqual(one, other))) return "same";
  return areValues && Object(one) !== one ? "different" : "alike";
}

function isShallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Reflect.ownKeys(a);
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => key in b && Object.is(a[key], b[key]))
  );
}

function isPlain(value: unknown): value is Record<PropertyKey, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}
