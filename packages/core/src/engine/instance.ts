import { ignore } from "../thenable.js";
import { assertNoCycle, asyncOnly, circular } from "./faults.js";
import type { Binding, Frame, Instance, Scope } from "./model.js";
import { runtime } from "./runtime.js";
import { hold, release } from "./scope.js";

export function newInstance(binding: Binding, scope: Scope): Instance {
  return {
    id: binding.id,
    binding,
    scope,
    uses: emptyWithRoom(binding),
    value: undefined,
    frame: undefined,
    shared: true,
  };
}

/** An empty array with room for four. The first `push` onto `[]` would make room for seventeen. */
function emptyWithRoom(filler: object): never[] {
  // With no constants and no loop, V8 turns this into one allocation.
  const array = [filler, filler, filler, filler];
  array.pop();
  array.pop();
  array.pop();
  array.pop();
  return array as never[];
}

/** Tracks a pending creation until it settles. */
export function fly(
  value: PromiseLike<unknown>,
  frame: Frame,
  from: Frame,
  instance: Instance = newInstance(frame.binding as Binding, frame.scope),
): unknown {
  const promise = Promise.resolve(value).then(
    (settled) => {
      finish(frame, instance, true, settled);
      return settled;
    },
    (error) => {
      finish(frame, instance, false);
      throw error;
    },
  );
  // Whoever started it may have thrown or given up by the time it fails.
  promise.catch(ignore);
  frame.joiners = [];
  instance.frame = frame;
  instance.value = promise;
  hold(instance.scope, instance);
  (from.waiting ??= []).push(instance);
  return promise;
}

/** Waits for a creation that another lookup started. */
export function join(instance: Instance, creation: Frame, from: Frame): unknown {
  assertNoCycle(instance.binding, instance.scope, from);
  // With no promise yet, its creator is further down this very stack.
  if (!creation.joiners) throw circular(creation, [instance.binding.label]);
  creation.joiners.push(from);
  (from.waiting ??= []).push(instance);
  return instance.value;
}

/** Goes on with a creation after a wait. */
export function resume<T>(frame: Frame, action: () => T): T {
  let asker: Frame | undefined = frame;
  while (asker?.binding?.lifetime === "transient") asker = asker.parent;
  // No one can receive a transient that was started by a `getSync`, which has thrown by now.
  if (asker?.sync) throw asyncOnly(asker);
  runtime.running = frame;
  try {
    return action();
  } finally {
    runtime.running = undefined;
  }
}

/** Ends a creation and, if a value was `made`, hands its instance to its scope. */
export function finish(frame: Frame, instance?: Instance, made?: boolean, value?: unknown): void {
  frame.done = true;
  // A failed frame keeps its place, since imports that it started may still be in flight below it.
  if (made) {
    (frame.binding as Binding).active--;
    frame.parent = undefined;
  }
  if (!instance) return;
  if (frame.joiners) frame.joiners = undefined;
  instance.frame = undefined;
  instance.value = value;
  release(frame.scope, instance);
  if (!made) instance.shared = false;
  else if (instance.binding.recipe.dispose) hold(frame.scope, instance);
}

/** Keeps later lookups from an instance, and marks it for disposal. */
export function drop(instance: Instance): void {
  instance.dropped = true;
  instance.shared = false;
}
