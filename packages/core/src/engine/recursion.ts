import { circular } from "./faults.js";
import type { Frame, Instance } from "./model.js";

// A transient may ask for itself, to build a tree of its own kind, as long as it does so
// synchronously and comes to an end.

/** Whether `instance` may be created at the end of a loop of frames that began with its like. */
export function isRecursion(loop: readonly Frame[], instance: Instance): boolean {
  // With no call on the way, it is a loop of imports, which nothing can end.
  if (!loop.every(isOnStack) || loop.every(({ binding }) => binding)) return false;
  if ((loop[0] as Instance).extras?.isRunaway) assertNoRecursion(instance);
  return true;
}

function isOnStack(frame: Frame): boolean {
  return !frame.binding || (frame.binding.lifetime === "transient" && frame.state === "building");
}

/** Throws the first round of a recursion on the path to `instance`, if there is one. */
export function assertNoRecursion(instance: Instance): void {
  const path: Instance[] = [];
  for (let frame: Frame | undefined = instance; frame; frame = frame.parent) {
    if (frame.binding) path.unshift(frame);
  }
  const repeated = path.find(
    ({ binding, scope }, at) =>
      path.findIndex((other) => other.binding === binding && other.scope === scope) < at,
  );
  if (!repeated) return;
  // Marked, so that a creator which asks twice does not go down to the limit again and again.
  for (const frame of path) (frame.extras ??= {}).isRunaway = true;
  throw circular(repeated, []);
}
