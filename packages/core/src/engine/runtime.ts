import type { Frame, Instance } from "./model.js";

/** Wraps a creation or a disposal. */
export type Watcher = <S extends Frame | Instance>(
  subject: S,
  run: (subject: S) => unknown,
) => unknown;

interface Runtime {
  /** Goes up at each change that can outdate a link or an instance, in any container. */
  tick: number;
  /** The creation whose code is on the stack. It ties lookups by native code to their cause. */
  running: Frame | undefined;
  /** Set while anything is observed. */
  watch: Watcher | undefined;
  /** Called after a binding or an instance was replaced. */
  readonly subscribers: Set<() => void>;
}

const KEY: unique symbol = Symbol.for("anywire.runtime.1");
const shared = globalThis as { [KEY]?: Runtime };

/** One for all copies of the library. The number in its key is the version of `model.ts`. */
export const runtime: Runtime = (shared[KEY] ??= {
  tick: 1,
  running: undefined,
  watch: undefined,
  subscribers: new Set(),
});
