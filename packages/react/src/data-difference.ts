import { isValidElement } from "react";

/**
 * How two values differ, from least to most: not at all, only in which function they hold, only in
 * which instance of a class (or which symbol of one name), or in their data.
 */
const DIFFERENCES = ["none", "function", "instance", "data"] as const;
export type Difference = (typeof DIFFERENCES)[number];

export function greaterOf(a: Difference, b: Difference): Difference {
  return DIFFERENCES.indexOf(a) < DIFFERENCES.indexOf(b) ? b : a;
}

/** Compares plain data, such as a server component can pass as props, at any depth. */
export function differenceBetween(before: unknown, after: unknown): Difference {
  let difference: Difference = "none";
  const pairs: [unknown, unknown][] = [[before, after]];
  const compared = new Map<unknown, Set<unknown>>();
  for (const [a, b] of pairs) {
    if (Object.is(a, b) || compared.get(a)?.has(b)) continue;
    compared.set(a, (compared.get(a) ?? new Set()).add(b));
    const [left, right] = [contentsOf(a), contentsOf(b)];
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

/** What plain data consists of. An instance of any other class may hold more than can be seen. */
function contentsOf(value: unknown): Map<unknown, unknown> | undefined {
  if (!isObject(value)) return;
  // The rest of an element is React's own bookkeeping.
  if (isValidElement(value)) return new Map([value.type, value.key, value.props].entries());
  switch (Object.getPrototypeOf(value)) {
    case null:
    case Object.prototype:
    case Array.prototype:
      return new Map(Reflect.ownKeys(value).map((key) => [key, Reflect.get(value, key)]));
    case Date.prototype:
      return new Map([[0, (value as Date).getTime()]]);
    case Map.prototype:
    case Set.prototype:
    case Uint8Array.prototype:
      return new Map([...(value as Iterable<unknown>)].entries());
  }
}

function isSameKind(a: unknown, b: unknown): boolean {
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
