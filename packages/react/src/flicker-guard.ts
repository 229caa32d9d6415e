import type { Difference } from "./data-difference.js";
import type { Root } from "./react-internals.js";
import { whenIdle } from "./timer.js";

const LIMIT = 30;
/** Time for the effects and observers that run when a component is shown, but not for a user. */
const AT_ONCE_MS = 40;
const AT_ONCE_WEIGHT = 6;
/** On a busy machine they take longer. That could be a user too, so it counts for little. */
const SOON_MS = 1000;

/**
 * Notices a loop that goes through commits. Suspense shows a component again and reruns its layout
 * effects, one of them sets state, the render brings new wires, and their loading hides it again.
 */
export class FlickerGuard {
  private shownAt: number | undefined;
  private isJustShown = false;
  private cancelTimer: (() => void) | undefined;
  private evidence = 0;

  constructor(private readonly root: Root | undefined) {}

  /** It stays true, as each change of it mounts the children afresh. */
  get isLooping(): boolean {
    return this.evidence >= LIMIT;
  }

  noteShown(): void {
    this.shownAt = Date.now();
    this.isJustShown = true;
    this.cancelTimer?.();
    // A timer, unlike the clock, waits for a slow commit and the render that its effects ask for.
    this.cancelTimer = whenIdle(this.root, AT_ONCE_MS, () => {
      this.isJustShown = false;
    });
  }

  /** A render could not have the committed scope. */
  noteNewScope(difference: Difference | undefined): void {
    if (this.shownAt === undefined || this.isLooping) return;
    const weight = this.isJustShown ? AT_ONCE_WEIGHT : Number(Date.now() - this.shownAt < SOON_MS);
    // Data that differs is a user going from page to page, however fast.
    const isUnproved = difference === "function" || difference === "instance";
    this.evidence = isUnproved && weight ? this.evidence + weight : 0;
    this.shownAt = undefined;
  }
}
