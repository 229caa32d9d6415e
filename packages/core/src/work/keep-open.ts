import { refuse } from "../errors.js";
import { scopeOf } from "../scope-of.js";
import { isThenable } from "../thenable.js";
import type { AnyApp, ResolutionContext } from "../wire/types.js";
import { Hold } from "./hold.js";

/**
 * Keeps a scope open, and working in full, until `work` has settled. Closing it or an ancestor waits
 * for that, unless a deadline passes. A failure of `work` goes to `console.error`.
 */
export function keepOpen(scope: ResolutionContext | AnyApp, work: PromiseLike<unknown>): void {
  const kept = scopeOf(scope, "keepOpen");
  if (!isThenable(work)) refuse("keepOpen", "pass a promise second. If it is a function, call it.");
  const hold = new Hold(kept, { label: "keepOpen" }, false);
  Promise.resolve(work).then(
    () => hold.release(),
    (error) => {
      hold.release();
      console.error("Work that kept an Anywire scope open has failed:", error);
    },
  );
}
