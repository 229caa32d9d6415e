import { circular, fault } from "./faults.js";
import type { Frame, Instance } from "./model.js";
import { assertNoRecursion, isRecursion } from "./recursion.js";

export const MAX_DEPTH: number = 256;

/**
 * `from` and all that wait for it, however indirectly, each with the frame that it waits for. The
 * search does not enter the frames that are `known`.
 */
export function waitersOf(from: Frame, known?: WeakSet<Frame>): Map<Frame, Frame | undefined> {
  const waitsFor = new Map<Frame, Frame | undefined>([[from, undefined]]);
  for (const [frame] of waitsFor) {
    for (const waiter of [frame.parent, ...((frame as Instance).joiners ?? [])]) {
      if (waiter && !waitsFor.has(waiter) && !known?.has(waiter)) waitsFor.set(waiter, frame);
    }
  }
  return waitsFor;
}

/**
 * Throws if a creation like `instance` led to `from`, whether as its ancestor or through lookups
 * that started separately and joined each other. One that has since failed counts too.
 */
export function assertNoCycle(instance: Instance, from: Frame): void {
  const waitsFor = waitersOf(from);
  const first = [...waitsFor.keys()].findLast(
    (frame) => frame.binding === instance.binding && frame.scope === instance.scope,
  );
  const loop: Frame[] = [];
  for (let frame = first; frame; frame = waitsFor.get(frame)) loop.push(frame);
  if (first && !isRecursion(loop, instance)) {
    const labels = [...loop, instance].map(({ binding }) => binding?.label);
    throw circular(first.parent as Frame, labels);
  }
}

/** Throws if a creation that is about to start would never end, or would end too deep. */
export function assertMayStart(instance: Instance): void {
  const from = instance.parent as Frame;
  for (let frame: Frame | undefined = from; frame !== undefined; frame = frame.parent) {
    const { binding, joiners } = frame as Instance;
    if (binding === instance.binding || (joiners !== undefined && joiners.length > 0)) {
      assertNoCycle(instance, from);
      break;
    }
  }
  if (instance.depth > MAX_DEPTH) {
    assertNoRecursion(instance);
    throw fault("DepthExceeded", instance, [], `over ${MAX_DEPTH} wires deep. Shorten the chain.`);
  }
}
