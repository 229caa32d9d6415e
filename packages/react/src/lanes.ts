// React has no public way to say whether a render has been committed. This file reads it from the
// root, and writes nothing. The fields are the same in React 18 and 19, whatever the renderer.

/** What `createRoot` made. A lane is one bit, for one batch of updates; lower bits render first. */
export interface ReactRoot {
  /** The committed tree. A commit swaps it for its other copy. */
  readonly current: object;
  readonly pendingLanes: number;
  readonly suspendedLanes: number;
  readonly pingedLanes: number;
}

/** The lanes that React is rendering or is about to: all but those that wait for a promise. */
export function readyLanesOf(root: ReactRoot): number {
  return (root.pendingLanes & ~root.suspendedLanes) | root.pingedLanes;
}

/** The lane being rendered. With none ready, React 19 is rendering ahead in one that waits. */
export function renderingLaneOf(root: ReactRoot): number {
  const lanes = readyLanesOf(root) || root.pendingLanes;
  return lanes & -lanes;
}

/** Lanes below this are urgent: React renders and commits them without yielding. */
const FIRST_SLICED_LANE = 64;

/** Returns a function that says whether React has since committed the work in `lanes`. */
export function watchCommit(root: ReactRoot, lanes: number): () => boolean {
  // The next update may reuse an urgent lane at once, so there a new tree is the evidence.
  const treeBefore = lanes < FIRST_SLICED_LANE ? root.current : undefined;
  let isCommitted = false;
  const check = (): boolean =>
    (isCommitted ||= !(root.pendingLanes & lanes) || (!!treeBefore && treeBefore !== root.current));
  queueMicrotask(check);
  return check;
}
