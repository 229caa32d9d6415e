import { circular, fault } from "./faults.js";
import type { Frame, Instance } from "./model.js";

export const MAX_DEPTH: number = 256;

/** `from` and all that wait for it, however indirectly, each with the frame that it waits for. */
export function waitersOf(from: Frame): Map<Frame, Frame | undefined> {
  const waitsFor = new Map<Frame, Frame | undefined>([[from, undefined]]);
  for (const [frame] of waitsFor) {
    for (const waiter of [frame.parent, ...((frame as Instance).joiners ?? [])]) {
      if (waiter && !waitsFor.has(waiter)) waitsFor.set(waiter, frame);
    }
  }
  return waitsFor;
}

/**
 * Throws if a creation like `instance` led to `from`, whether as its ancestor or through lookups
 * that started separately and joined each other. One that has since failed counts too.
 */
export function assertNoCycle(instance: Instance, from: Frame, isTooDeep?: boolean): void {
  const waitsFor = waitersOf(from);
  const first = [...waitsFor.keys()].findLast((frame) => isLike(frame, instance)) as Instance;
  if (!first) return;
  const way: Frame[] = [];
  for (let step = waitsFor.get(first); step; step = waitsFor.get(step)) way.push(step);

  if (!isRecursion(first, way)) throw cycleAlong(first, [...way, instance]);

  // Marked, so that a creator which asks twice does not go down to the limit again and again.
  const extras = (first.extras ??= {});
  extras.isRunaway ||= isTooDeep;
  if (!extras.isRunaway) return;
  // It has gone round many times, and the first round is enough to show.
  const frames: Frame[] = [];
  for (let up: Frame | undefined = instance; up; up = up.parent) frames.unshift(up);
  const end = frames.findIndex((frame, at) => frames.findIndex((it) => isLike(it, frame)) < at);
  throw cycleAlong(frames[0] as Frame, frames.slice(1, end + 1));
}

function cycleAlong(start: Frame, rest: readonly Frame[]): Error {
  return circular(
    start,
    rest.map(({ binding }) => binding?.label),
  );
}

function isLike(one: Frame, other: Frame): boolean {
  return (
    one === other || (!!one.binding && one.binding === other.binding && one.scope === other.scope)
  );
}

/** Whether only transients lead back to `first`, all on the stack, and by a creator's own choice. */
function isRecursion(first: Instance, way: readonly Frame[]): boolean {
  const isOnStack = (frame: Frame): boolean =>
    !frame.binding || (frame.binding.lifetime === "transient" && frame.state === "building");
  return isOnStack(first) && way.every(isOnStack) && way.some(({ binding }) => !binding);
}

/** Throws if a creation that is about to start would never end, or would end too deep. */
export function assertMayStart(instance: Instance): void {
  const from = instance.parent as Frame;
  if (instance.depth > MAX_DEPTH) {
    // A recursion may reach the limit at any of its imports, so each step of the path is tried.
    for (let frame: Frame = instance; frame.parent; frame = frame.parent) {
      if (frame.binding) assertNoCycle(frame, frame.parent, true);
    }
    throw fault("DepthExceeded", instance, [], `over ${MAX_DEPTH} wires deep. Shorten the chain.`);
  }
  for (let frame: Frame | undefined = from; frame; frame = frame.parent) {
    if (frame.binding && (frame.binding === instance.binding || frame.joiners?.length)) {
      assertNoCycle(instance, from);
      break;
    }
  }
}
