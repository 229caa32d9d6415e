import { contentsOf, isObject } from "./plain-data.js";

/** What an object of plain data held at one moment, since its owner may later change it in place. */
export class Snapshot {
  /** Each is a snapshot in turn, if it is plain data. */
  readonly parts: Map<unknown, unknown> = new Map();
  /** The number of commits that there had been when it last matched its source. */
  checkedAt: number = commits;

  constructor(readonly source: object) {}

  /** Whether its source still directly holds what it did. */
  isIntact(): boolean {
    const now = contentsOf(this.source);
    if (now?.size !== this.parts.size) return false;
    return [...this.parts].every(
      ([key, part]) => now.has(key) && Object.is(sourceOf(part), now.get(key)),
    );
  }
}

/** Scopes that are given the same object share its snapshot, for as long as that is true. */
const latest = new WeakMap<object, Snapshot>();
let commits = 0;

/** Rendering changes no data, so the scopes of one commit need to check a shared object only once. */
export function recheckSnapshots(): void {
  commits++;
}

/** The snapshot of plain data. Any other value is given back. */
export function snapshotOf(value: unknown): unknown {
  const unfilled: (() => void)[] = [];
  const take = (each: unknown): unknown => {
    if (!isObject(each)) return each;
    const known = latest.get(each);
    if (known && isCurrent(known)) return known;
    const contents = contentsOf(each);
    if (!contents) return each;
    const snapshot = new Snapshot(each);
    latest.set(each, snapshot);
    unfilled.push(() => {
      for (const [key, part] of contents) snapshot.parts.set(key, take(part));
    });
    return snapshot;
  };
  const taken = take(value);
  for (const fill of unfilled) fill();
  return taken;
}

export function sourceOf(part: unknown): unknown {
  return part instanceof Snapshot ? part.source : part;
}

function isCurrent(snapshot: Snapshot): boolean {
  const reached = new Set([snapshot]);
  for (const each of reached) {
    if (each.checkedAt === commits) continue;
    if (!each.isIntact()) return false;
    for (const part of each.parts.values()) if (part instanceof Snapshot) reached.add(part);
  }
  for (const each of reached) each.checkedAt = commits;
  return true;
}
