import { TypeWireError } from "../errors.js";
import { waitersOf } from "./cycles.js";
import { pathOf } from "./faults.js";
import type { Frame, Instance } from "./model.js";

/** What is known of an error that a wire's code threw. It is kept apart, since that may be frozen. */
interface Origin extends WeakSet<Frame> {
  path?: readonly string[];
  /** The error's own stack. */
  stack?: string;
}

/** One for all copies of the library, like the errors that it is about. */
export function origins(): WeakMap<object, Origin> {
  const shared = globalThis as Record<symbol, WeakMap<object, Origin>>;
  return (shared[Symbol.for("anywire.origins")] ??= new WeakMap());
}

/** Records where an error came from, and adds that to its stack. */
export function noteOrigin(error: Error, instance: Instance): void {
  if (error instanceof TypeWireError) return;
  try {
    // The frames that it is passed on to, whose failing with it tells nothing new.
    const origin: Origin = origins().get(error) ?? new WeakSet();
    const isPassedOn = origin.has(instance);
    origins().set(error, origin);
    for (const [frame] of waitersOf(instance, origin)) origin.add(frame);
    if (isPassedOn) return;
    origin.path = pathOf(instance);
    origin.stack ??= error.stack;
    if (origin.stack)
      error.stack = `${origin.stack}\n    while resolving ${origin.path.join(" -> ")}`;
  } catch {
    // It is no object, or is frozen. It passes through all the same.
  }
}
