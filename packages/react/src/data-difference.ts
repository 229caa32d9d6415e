import { contentsOf, isObject } from "./plain-data.js";
import { recheckSnapshots, Snapshot, sourceOf } from "./snapshot.js";

/**
 * How two values differ, from least to most: not at all, only in which function they hold, only in
 * which instance of a class (or which symbol of one name), or in their data.
 */
const DIFFERENCES = ["none", "function", "instance", "data"] as const;
export type Difference = (typeof DIFFERENCES)[number];

export function greaterOf(a: Difference, b: Difference): Difference {
  return DIFFERENCES.indexOf(a) < DIFFERENCES.indexOf(b) ? b : a;
}

interface Pair {
  readonly before: unknown;
  readonly after: unknown;
  readonly holder: Pair | undefined;
  difference: Difference;
}

/** What has just been compared, so that rows which share a list compare it once. */
let compared: WeakMap<Snapshot, Map<unknown, Pair>> | undefined;

/** The application's code may change its data before the next render. */
export function noteCommit(): void {
  compared = undefined;
  recheckSnapshots();
}

/**
 * Compares what `snapshotOf` gave with a value, at any depth. An object never differs from itself.
 * `onCopy` is told of each snapshot in whose place the value has another object.
 */
export function differenceBetween(
  before: unknown,
  after: unknown,
  onCopy?: (snapshot: Snapshot) => void,
): Difference {
  const top: Pair = { before, after, holder: undefined, difference: "none" };
  const visited = new Map<Snapshot, Map<unknown, Pair>>();
  const pairs = [top];
  for (const pair of pairs) {
    const { before: a, after: b } = pair;
    if (Object.is(sourceOf(a), b)) continue;
    const known = compared?.get(a as Snapshot)?.get(b);
    if (!(a instanceof Snapshot)) raise(pair, identityDifference(a, b));
    else if (known) raise(pair, known.difference);
    else if (!visited.get(a)?.has(b)) {
      visited.set(a, (visited.get(a) ?? new Map()).set(b, pair));
      onCopy?.(a);
      const contents = isObject(b) && isSameKind(a.source, b) ? contentsOf(b) : undefined;
      if (contents?.size !== a.parts.size) raise(pair, "data");
      else {
        for (const [key, part] of a.parts) {
          if (!contents.has(key)) raise(pair, "data");
          pairs.push({ before: part, after: contents.get(key), holder: pair, difference: "none" });
        }
      }
    }
    if (top.difference === "data") break;
  }
  remember(visited, top.difference === "none");
  return top.difference;
}

/** What holds a difference differs too. */
function raise(pair: Pair | undefined, difference: Difference): void {
  if (difference === "none") return;
  for (; pair; pair = pair.holder) pair.difference = greaterOf(pair.difference, difference);
}

/** Unless all were equal, a pair that shows no difference may not have been followed to its end. */
function remember(visited: Map<Snapshot, Map<unknown, Pair>>, areAllEqual: boolean): void {
  if (!compared) queueMicrotask(() => (compared = undefined));
  compared ??= new WeakMap();
  for (const [snapshot, pairs] of visited) {
    const isSure = areAllEqual || [...pairs.values()].every((it) => it.difference !== "none");
    if (isSure) compared.set(snapshot, pairs);
  }
}

/** How two values differ that are not the same one, without a look at what they hold. */
export function identityDifference(a: unknown, b: unknown): Difference {
  if (typeof a === "function" && typeof b === "function") return "function";
  if (typeof a === "symbol" && typeof b === "symbol") {
    return a.description === b.description ? "instance" : "data";
  }
  const isAlike = isObject(a) && isObject(b) && classNameOf(a) === classNameOf(b);
  return isAlike ? "instance" : "data";
}

/** By name, since a class that is declared in a component is new at each render. */
function classNameOf(value: unknown): unknown {
  return Object.getPrototypeOf(value)?.constructor?.name;
}

function isSameKind(a: unknown, b: unknown): boolean {
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}
