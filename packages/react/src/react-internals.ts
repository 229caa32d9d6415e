import { Component, type ReactNode } from "react";

// Every private field of React that this package reads. It writes none. Each answer may be missing or
// wrong, at the price of an extra creation, a fallback or a late close.

interface Fiber {
  readonly return?: Fiber | null;
  readonly child?: Fiber | null;
  readonly sibling?: Fiber | null;
  readonly tag: number;
  readonly index: number;
  readonly key: unknown;
  readonly elementType: unknown;
  readonly stateNode?: unknown;
  /** A class's state. That of hooks is never read. */
  readonly memoizedState: unknown;
}

/** What `createRoot` made. A lane is one bit, for one batch of updates. */
export interface Root {
  /** The committed tree. */
  readonly current: Fiber;
  readonly pendingLanes: number;
  readonly suspendedLanes: number;
  readonly pingedLanes: number;
}

/** Where a component that is being mounted stands in its tree. */
export interface Position {
  readonly root: Root;
  /** Its and its ancestors' numbers among their siblings. No other component in a render has these. */
  readonly slot: string;
  /** Its ancestors' keys and types, by which React would tell it from another in that slot. */
  readonly lineage: readonly unknown[];
}

/** What React's fields say about one component. */
export interface Whereabouts {
  /** Undefined if the fields do not say. */
  readonly isOnServer: boolean | undefined;
  position(): Position | undefined;
  /** Whether it had a position, and React has since cut it from its tree. */
  isRemoved(): boolean;
}

/** A class, since only its instance leads to React's record of a component. */
export class Locate
  extends Component<{ render(whereabouts: Whereabouts): ReactNode }>
  implements Whereabouts
{
  declare private readonly _reactInternals: Fiber | undefined;
  private hadRoot = false;

  override render(): ReactNode {
    return this.props.render(this);
  }

  get isOnServer(): boolean | undefined {
    const fiber = this._reactInternals;
    // A server keeps no tree, and has a class's queue of updates there.
    return fiber?.return ? false : "queue" in Object(fiber) || undefined;
  }

  position(): Position | undefined {
    const line = this.line();
    const root = rootAbove(line);
    if (!root || !line.every(isNumbered)) return;
    this.hadRoot = true;
    return {
      root,
      slot: line.map(({ tag, index }) => `${tag}:${index}`).join(),
      lineage: line.flatMap(({ key, elementType }) => [key, elementType]),
    };
  }

  isRemoved(): boolean {
    return this.hadRoot && !rootAbove(this.line());
  }

  private line(): Fiber[] {
    const line: Fiber[] = [];
    for (let fiber = this._reactInternals; fiber; fiber = fiber.return ?? undefined)
      line.push(fiber);
    return line;
  }
}

function isNumbered(fiber: Fiber): boolean {
  return Number.isInteger(fiber.tag + fiber.index) && "key" in fiber && "elementType" in fiber;
}

function rootAbove(line: readonly Fiber[]): Root | undefined {
  const root = Object(line.at(-1)?.stateNode);
  return "pendingLanes" in root && "child" in Object(root.current) ? root : undefined;
}

/** Whether React is rendering or is about to, as opposed to waiting for a promise or an update. */
export function isRendering({ pendingLanes, suspendedLanes, pingedLanes }: Root): boolean {
  return !!((pendingLanes & ~suspendedLanes) | pingedLanes);
}

/** The states of the committed error boundaries. One that shows an error has a new state for it. */
export function boundaryStatesIn(root: Root): unknown[] {
  const states: unknown[] = [];
  const fibers = [root.current];
  for (let fiber = fibers.pop(); fiber; fiber = fibers.pop()) {
    const { stateNode: instance, child, sibling } = fiber;
    const isBoundary =
      instance instanceof Component &&
      (instance.componentDidCatch || "getDerivedStateFromError" in instance.constructor);
    if (isBoundary) states.push(fiber.memoizedState);
    if (child) fibers.push(child);
    if (sibling) fibers.push(sibling);
  }
  return states;
}
