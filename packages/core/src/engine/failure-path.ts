import { TypeWireError } from "../errors.js";
import { waitersOf } from "./cycles.js";
import { pathOf } from "./faults.js";
import type { Frame, Instance } from "./model.js";

/** What is known of an error that a wire's code threw. It is kept apart, since that may be frozen. */
interface Origin {
  path: readonly string[];
  /** The line that was added to its stack. */
  line: string;
  /** The frames that it is passed on to, whose failing with it tells nothing new. */
  readonly waiters: WeakSet<Frame>;
}

const ORIGINS: unique symbol = Symbol.for("anywire.origins");

/** One for all copies of the library, like the errors that it is about. */
export function origins(): WeakMap<object, Origin> {
  return ((globalThis as { [ORIGINS]?: WeakMap<object, Origin> })[ORIGINS] ??= new WeakMap());
}

/** Records where an error came from, and adds that to its stack. */
export function noteOrigin(error: unknown, instance: Instance): void {
  try {
    if (error instanceof TypeWireError) return;
    const thrown = error as Error;
    const origin = origins().get(thrown) ?? { path: [], line: "", waiters: new WeakSet() };
    const isPassedOn = origin.waiters.has(instance);
    origins().set(thrown, origin);
    for (const [frame] of waitersOf(instance)) origin.waiters.add(frame);
    if (isPassedOn) return;
    origin.path = pathOf(instance);
    const stack = (thrown.stack as string).replace(origin.line, "");
    origin.line = `\n    while resolving ${origin.path.join(" -> ")}`;
    thrown.stack = stack + origin.line;
  } catch {
    // It is no object, has no stack, or is frozen. It passes through all the same.
  }
}
