import { contentsOf, isObject, type Snapshot } from "./plain-data.js";

/**
 * How two values differ, from least to most: not at all, only in which function they hold, only in
 * which instance of a class (or which symbol of one name), or in their data.
 */
const DIFFERENCES = ["none", "function", "instance", "data"] as const;
export type Difference = (typeof DIFFERENCES)[number];

export function greaterOf(a: Difference, b: Difference): Difference {
  return DIFFERENCES.indexOf(a) < DIFFERENCES.indexOf(b) ? b : a;
}

/**
 * Compares plain data, such as a server component can pass as props, at any depth. Given a snapshot
 * of `before`, it compares what that held then. An object never differs from itself.
 */
export function differenceBetween(
  before: unknown,
  after: unknown,
  snapshot?: Snapshot,
): Difference {
  let difference: Difference = "none";
  const pairs: [unknown, unknown][] = [[before, after]];
  const compared = new Map<unknown, Set<unknown>>();
  for (const [a, b] of pairs) {
    if (Object.is(a, b) || compared.get(a)?.has(b)) continue;
    compared.set(a, (compared.get(a) ?? new Set()).add(b));
    const [left, right] = [snapshot?.get(a) ?? contentsOf(a), contentsOf(b)];
    if (!left || !right) difference = greaterOf(difference, identityDifference(a, b));
    else if (!isSameKind(a, b) || left.size !== right.size) return "data";
    else {
      for (const [key, value] of left) {
        if (!right.has(key)) return "data";
        pairs.push([value, right.get(key)]);
      }
    }
  }
  return difference;
}

function identityDifference(a: unknown, b: unknown): Difference {
  if (typeof a === "function" && typeof b === "function") return "function";
  if (typeof a === "symbol" && typeof b === "symbol") {
    return a.description === b.description ? "instance" : "data";
  }
  return isObject(a) && isObject(b) && isSameKind(a, b) ? "instance" : "data";
}

function isSameKind(a: unknown, b: unknown): boolean {
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}
