import type { WireContainer, Wiring } from "@anywire/core";
import type { ReactNode } from "react";
import { differenceBetween, isSameList } from "./data-difference.js";
import type { AncestorState } from "./place.js";
import { changeBetween } from "./wiring-change.js";

/** What one render of a `WireScope` was given. */
export interface Attempt {
  readonly parent: WireContainer;
  readonly wires: Wiring;
  readonly children: ReactNode;
  readonly isHydrating: boolean;
  readonly ancestors: readonly AncestorState[];
}

/**
 * Whether React is repeating a render that it discarded. Rendering is pure, so the new closures and
 * objects in the wires, even those of a `useMemo`, then stand for the same things as the old.
 */
export function repeats(earlier: Attempt, later: Attempt): boolean {
  if (earlier.parent !== later.parent) return false;
  // React gives up hydrating if props or context change.
  if (earlier.isHydrating && later.isHydrating) return true;
  return (
    later.ancestors.every((each, at) => isUnchanged(earlier.ancestors[at], each)) &&
    // These two show up a component that reads something other than its props, state and context.
    changeBetween(earlier.wires, later.wires).difference !== "data" &&
    differenceBetween(earlier.children, later.children) !== "data"
  );
}

function isUnchanged(before: AncestorState | undefined, after: AncestorState): boolean {
  if (!before) return false;
  return after.isMounted
    ? isSameList(before.values, after.values)
    : differenceBetween(before.values, after.values) === "none";
}
