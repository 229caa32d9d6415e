import type { Difference } from "./data-difference.js";
import type { Root } from "./react-internals.js";
import { whenIdle } from "./timer.js";

const LIMIT = 5;
/** Time for the effects and observers that run when a component is shown, but not for a user. */
const SOON_MS = 40;

/**
 * Notices a loop that goes through commits. Suspense shows a component again and reruns its layout
 * effects, one of them sets state, the render brings new wires, and their loading hides it again.
 */
export class FlickerGuard {
  private isJustShown = false;
  private cancelTimer: (() => void) | undefined;
  private turns = 0;

  constructor(private readonly root: Root | undefined) {}

  /** It stays true, as each change of it mounts the children afresh. */
  get isLooping(): boolean {
    return this.turns >= LIMIT;
  }

  noteShown(): void {
    this.isJustShown = true;
    this.cancelTimer?.();
    // A timer, unlike the clock, waits for a slow commit and the render that its effects ask for.
    this.cancelTimer = whenIdle(this.root, SOON_MS, () => {
      // On a busy machine a loop may be late for one turn, which must not clear the others.
      if (this.isJustShown && !this.isLooping && this.turns) this.turns--;
      this.isJustShown = false;
    });
  }

  /** A render could not have the committed scope. */
  noteNewScope(difference: Difference | undefined): void {
    if (!this.isJustShown || this.isLooping) return;
    // Data that differs is a user going from page to page, however fast.
    const isUnproved = difference === "function" || difference === "instance";
    this.turns = isUnproved ? this.turns + 1 : 0;
    this.isJustShown = false;
  }
}
