import { Component, type ReactNode } from "react";
import type { ReactRoot } from "./lanes.js";

// React keeps no state for a render that it discards, and has no public way to recognise the retry.
// This file reads a component's ancestors from React's own tree of fibers, and writes nothing. The
// fields are the same in React 18 and 19, whatever the renderer.

interface Fiber {
  readonly return?: Fiber | null;
  /** The other of a mounted fiber's two copies. */
  readonly alternate: Fiber | null;
  readonly index: number;
  readonly key: string | null;
  readonly stateNode?: (ReactRoot & { isReactComponent?: object }) | null;
  readonly pendingProps?: { render?: unknown };
  /** A class's state, a function's first hook, or the root's element. */
  readonly memoizedState: (Hook & { element?: unknown }) | null;
  /** A class's or the root's. */
  readonly updateQueue?: { readonly lastBaseUpdate?: { readonly payload: unknown } | null } | null;
}

interface Hook {
  readonly memoizedState: unknown;
  /** Null unless the hook can be updated. */
  readonly queue?: object | null;
  /** The last of its updates that a render has taken up, until they are committed. */
  readonly baseQueue?: { readonly action: unknown } | null;
  readonly next: Hook | null;
}

/** One ancestor's state. A component's props and context follow from that of all its ancestors. */
export interface AncestorState {
  readonly values: readonly unknown[];
  readonly isMounted: boolean;
}

/** Where a component stands in the render in progress. */
export interface Place {
  readonly root: ReactRoot;
  /** Each attempt to mount the component has the same path, and no other component has. */
  path(): string;
  ancestors(): AncestorState[];
  /** What the ancestors' setters were last given. A retry sees nothing new here. */
  updates(): unknown[];
}

/** Tells `render` its place in the tree, or `undefined` on a server, which keeps no tree. */
export class Locate extends Component<{ render(place: Place | undefined): ReactNode }> {
  declare private readonly _reactInternals: Fiber;

  override render(): ReactNode {
    const { render } = this.props;
    const fiber = this._reactInternals;
    const isInProgress = fiber.pendingProps?.render === render;
    return render(
      fiber.return ? placeOf(isInProgress ? fiber : (fiber.alternate ?? fiber)) : undefined,
    );
  }
}

function placeOf(fiber: Fiber): Place {
  const line: Fiber[] = [];
  let top = fiber;
  for (; top.return; top = top.return) line.push(top);
  return {
    root: top.stateNode as ReactRoot,
    path: () => JSON.stringify(line.map(({ index, key }) => [index, key])),
    ancestors: () => [
      ...line.map((each) => ({ values: stateOf(each), isMounted: !!each.alternate })),
      { values: [top.memoizedState?.element], isMounted: true },
    ],
    updates: () =>
      [...line, top].flatMap((each) => [each, each.alternate ?? each].flatMap(updatesOf)),
  };
}

function updatesOf(fiber: Fiber): unknown[] {
  const updates = hooksOf(fiber).map(({ baseQueue }) => baseQueue?.action);
  return [...updates, fiber.updateQueue?.lastBaseUpdate?.payload].filter((it) => it !== undefined);
}

function hooksOf({ stateNode, memoizedState }: Fiber): Hook[] {
  const hooks: Hook[] = [];
  let hook = stateNode?.isReactComponent ? null : memoizedState;
  for (; hook?.queue !== undefined; hook = hook.next) hooks.push(hook);
  return hooks;
}

function stateOf(fiber: Fiber): unknown[] {
  if (fiber.stateNode?.isReactComponent) return [fiber.memoizedState];
  return hooksOf(fiber)
    .filter(({ queue, memoizedState }) => queue || !isDerived(memoizedState))
    .map(({ memoizedState }) => memoizedState);
}

/** An effect, or the value and dependencies of a `useMemo`: each follows from the other state. */
function isDerived(state: unknown): boolean {
  return Array.isArray(state)
    ? state.length === 2 && (state[1] === null || Array.isArray(state[1]))
    : "create" in Object(state) && "deps" in Object(state);
}
