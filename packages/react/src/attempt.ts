import type { WireContainer } from "@anywire/core";
import { isValidElement, type ReactNode } from "react";
import { differenceBetween } from "./data-difference.js";
import type { AncestorState } from "./place.js";
import { changeBetween, type WiringRecord } from "./wiring-change.js";

/** What one render of a `WireScope` was given. */
export interface Attempt {
  readonly parent: WireContainer;
  readonly wiring: WiringRecord;
  readonly children: ReactNode;
  readonly isHydrating: boolean;
  readonly ancestors: readonly AncestorState[];
  readonly updates: readonly unknown[];
}

/** Whether the application has set some state above the `WireScope` between two renders. */
export function followsUpdate(earlier: Attempt, later: Attempt): boolean {
  return later.updates.some((update) => !earlier.updates.includes(update));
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
    changeBetween(earlier.wiring, later.wiring.wires).difference !== "data" &&
    differenceBetween(earlier.children, later.children) !== "data"
  );
}

function isUnchanged(before: AncestorState | undefined, after: AncestorState): boolean {
  if (before?.values.length !== after.values.length) return false;
  // An initialiser or a reducer runs again in each attempt, and gives an equal object.
  return after.values.every(
    (value, at) =>
      Object.is(before.values[at], value) ||
      (!(after.isMounted && forcesRender(value)) &&
        differenceBetween(before.values[at], value) === "none"),
  );
}

/** `setState({})` and `root.render(<App />)` say that something has changed, but not what. */
function forcesRender(value: unknown): boolean {
  return isValidElement(value) || Object.keys(Object(value)).length === 0;
}
