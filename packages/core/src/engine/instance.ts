import { Pending } from "../thenable.js";
import { assertNoCycle } from "./cycles.js";
import { noteOrigin } from "./failure-path.js";
import { asyncOnly, circular } from "./faults.js";
import type { Binding, Frame, Instance, Scope } from "./model.js";
import { disposed, hold, release, stateOf } from "./scope.js";

// The changes of an instance's state: building, perhaps pending, then built or ended.

/** Whether the engine keeps a binding's instances, and so must know when one is stale. */
export function isKept(binding: Binding): boolean {
  return binding.lifetime !== "transient" || binding.needsClosing === true;
}

export function newInstance(binding: Binding, scope: Scope, from: Frame): Instance {
  return {
    binding,
    scope,
    parent: from,
    depth: binding.label === "" ? from.depth : from.depth + 1,
    uses: isKept(binding) ? [] : from.uses,
    waiting: undefined,
    state: "building",
    value: undefined,
    joiners: undefined,
    isDropped: false,
    extras: undefined,
  };
}

export function isUnderWay({ state }: Instance): boolean {
  return state === "building" || state === "pending";
}

/** Makes an instance, and whoever asked for it, wait for its result. */
export function suspend(instance: Instance, result: Pending): Pending {
  const settled = result.boxed.then(
    (box) => {
      finish(instance, box[0]);
      return box;
    },
    (error) => {
      fail(instance, error);
      throw error;
    },
  );
  instance.state = "pending";
  instance.joiners = [];
  hold(instance.scope, instance);
  ((instance.parent as Frame).waiting ??= []).push(instance);
  return (instance.value = new Pending(settled));
}

/** Waits for a creation that another lookup started. */
export function join(instance: Instance, from: Frame): unknown {
  assertNoCycle(instance, from);
  // One that has not had to wait yet is further down this very stack.
  if (!instance.joiners) throw circular(instance, [instance.binding.label]);
  instance.joiners.push(from);
  (from.waiting ??= []).push(instance);
  return instance.value;
}

/** Goes on with a creation after a wait, unless no one could have the result. */
export function resume<T>(instance: Instance, proceed: () => T): T {
  let asker: Frame | undefined = instance;
  while (asker?.binding?.lifetime === "transient") asker = asker.parent;
  if (asker && !asker.binding && asker.mode === "sync") throw asyncOnly(asker);
  if (stateOf(instance.scope) === "closed") throw disposed(instance.binding.label);
  instance.state = "building";
  try {
    return proceed();
  } finally {
    instance.state = "pending";
  }
}

export function finish(instance: Instance, value: unknown): void {
  const { binding, scope } = instance;
  // Held anew below, since the order of holding is the order of completion.
  if (instance.joiners !== undefined || instance.extras !== undefined) release(scope, instance);
  instance.state = "built";
  instance.value = isKept(binding) ? value : undefined;
  // A kept instance or context must not retain the scope that asked first.
  instance.parent = instance.waiting = instance.joiners = undefined;
  if (binding.singleton === instance && binding.isUncontested === true) binding.ready = instance;
  if (binding.needsClosing === true || instance.extras?.abort) hold(scope, instance);
}

/** A failed instance keeps its parent, since imports that it started may still be pending. */
export function fail(instance: Instance, error: unknown): void {
  noteOrigin(error as Error, instance);
  instance.state = "ended";
  instance.value = instance.joiners = undefined;
  uncache(instance);
  release(instance.scope, instance);
  abort(instance);
}

/** Keeps later lookups from an instance, and marks it for disposal. */
export function drop(instance: Instance): void {
  instance.isDropped = true;
  uncache(instance);
}

export function uncache(instance: Instance): void {
  const { binding, scope } = instance;
  if (binding.singleton === instance) binding.singleton = binding.ready = undefined;
  if (scope.scoped?.get(binding) === instance) scope.scoped.delete(binding);
}

export function abort({ extras }: Instance): void {
  extras?.abort?.();
}

/** Runs a user's code that is no creator, so that its lookups are not taken for a creator's. */
export function apart<T>({ tree }: Scope, action: () => T): T {
  const { running } = tree;
  tree.running = undefined;
  try {
    return action();
  } finally {
    tree.running = running;
  }
}
