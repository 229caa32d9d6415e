import { type AnyTypeWire, typeWireGroupOf, type Wiring } from "@anywire/core";
import { type Difference, differenceBetween, greaterOf } from "./data-difference.js";
import { type Snapshot, snapshotOf } from "./plain-data.js";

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

/** The `wires` of one render, with their data as it was then. */
export interface WiringRecord {
  readonly wires: Wiring;
  readonly snapshot: Snapshot;
}

export function recordOf(wires: Wiring): WiringRecord {
  return { wires, snapshot: snapshotOf(wiresIn(wires).map(essenceOf)) };
}

/** How the `wires` of two renders differ. */
export interface WiringChange {
  readonly difference: Difference;
  /** The wires of the later render that differ. */
  readonly wires: readonly AnyTypeWire[];
}

export function changeBetween(before: WiringRecord, after: Wiring): WiringChange {
  const [left, right] = [wiresIn(before.wires), wiresIn(after)];
  const differences = right.map((wire, at) =>
    differenceBetween(left[at] && essenceOf(left[at]), essenceOf(wire), before.snapshot),
  );
  return {
    difference: differences.reduce(greaterOf, left.length === right.length ? "none" : "data"),
    wires: right.filter((_, at) => differences[at] !== "none"),
  };
}

function wiresIn(wiring: Wiring): readonly WireFields[] {
  return typeWireGroupOf([wiring].flat() as AnyTypeWire[]).wires as readonly WireFields[];
}

function essenceOf({ type, scope = "singleton", keys, recipe }: WireFields): unknown {
  return [type.symbol, scope, keys, sourceOf(recipe)];
}

/** What the user gave to a method that wraps it in a new function at each call. */
function sourceOf(recipe: Recipe): unknown {
  if (recipe.override) return [recipe.override.creator, sourceOf(recipe.override.original)];
  if (recipe.entryOf) return [recipe.entryOf, recipe.needs.map(essenceOf)];
  return "value" in recipe ? [recipe.value] : recipe;
}
