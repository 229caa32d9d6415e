import { type AnyTypeWire, typeWireGroupOf, type WireContainer, type Wiring } from "@anywire/core";
import {
  type Difference,
  differenceBetween,
  greaterOf,
  identityDifference,
} from "./data-difference.js";
import { type Snapshot, snapshotOf } from "./snapshot.js";
import { isDevelopment, warnOfMutation } from "./warn.js";

/** What one render of a `WireScope` asks for. */
export interface Asked {
  readonly parent: WireContainer;
  readonly wires: Wiring;
  readonly deps: readonly unknown[] | undefined;
  /** From its position when it was mounted. Two components may try one slot in turn. */
  readonly lineage: readonly unknown[];
}

/** How two renders differ, and which of the later one's wires do. */
export interface Change {
  readonly difference: Difference;
  readonly wires: readonly AnyTypeWire[];
}

/** What a scope was opened for. It alone decides whether a later render may have that scope. */
export class Origin {
  /** Of each wire. There are none where `deps` decide. */
  private readonly snapshots: readonly unknown[];

  constructor(private readonly asked: Asked) {
    this.snapshots = asked.deps ? [] : wiresIn(asked.wires).map((it) => snapshotOf(essenceOf(it)));
  }

  isSame(asked: Asked): boolean {
    if (differenceOfLists(this.asked.lineage, asked.lineage) !== "none") return false;
    const mutated = new Set<AnyTypeWire>();
    const noteCopy = (wire: AnyTypeWire, snapshot: Snapshot): unknown =>
      snapshot.isIntact() || mutated.add(wire);
    const change = this.changeTo(asked, isDevelopment() ? noteCopy : undefined);
    if (change?.difference !== "none") return false;
    warnOfMutation([...mutated]);
    return true;
  }

  /** Undefined if the parent is another. */
  changeTo(
    { parent, wires, deps }: Asked,
    onCopy?: (wire: AnyTypeWire, snapshot: Snapshot) => void,
  ): Change | undefined {
    const { asked, snapshots } = this;
    if (parent !== asked.parent) return;
    if (deps || asked.deps) return { difference: differenceOfLists(asked.deps, deps), wires: [] };
    if (wires === asked.wires) return { difference: "none", wires: [] };
    const later = wiresIn(wires);
    const differences = later.map((wire, at) =>
      differenceBetween(snapshots[at], essenceOf(wire), (snapshot) => onCopy?.(wire, snapshot)),
    );
    return {
      difference: differences.reduce(
        greaterOf,
        later.length === snapshots.length ? "none" : "data",
      ),
      wires: later.filter((_, at) => differences[at] !== "none"),
    };
  }
}

/** As React compares a hook's dependencies. */
function differenceOfLists(a: readonly unknown[] | undefined, b: typeof a): Difference {
  if (!a || !b || a.length !== b.length) return "data";
  return a
    .map((it, at) => (Object.is(it, b[at]) ? "none" : identityDifference(it, b[at])))
    .reduce(greaterOf, "none");
}

/** The fields of a wire that are not public, but that no version of the core changes. */
interface WireFields extends AnyTypeWire {
  readonly keys: readonly unknown[];
  readonly recipe: Recipe;
}

interface Recipe {
  readonly value?: unknown;
  readonly entryOf?: unknown;
  /** Only an entry's are read, and those are wires. */
  readonly needs: readonly WireFields[];
  readonly override?: { readonly creator: unknown; readonly original: Recipe };
}

function wiresIn(wiring: Wiring): readonly WireFields[] {
  return typeWireGroupOf([wiring].flat() as AnyTypeWire[]).wires as readonly WireFields[];
}

function essenceOf({ type, scope = "singleton", keys, recipe }: WireFields): unknown {
  return [type.symbol, scope, keys, givenTo(recipe)];
}

/** What the user gave to a method that wraps it in a new function at each call. */
function givenTo(recipe: Recipe): unknown {
  if (recipe.override) return [recipe.override.creator, givenTo(recipe.override.original)];
  if (recipe.entryOf) return [recipe.entryOf, recipe.needs.map(essenceOf)];
  return "value" in recipe ? [recipe.value] : recipe;
}
