import type { Difference } from "./data-difference.js";

const LIMIT = 5;
/** Time for the effects and observers that run when a component is shown. */
const SOON_MS = 1000;

/**
 * Notices a loop that goes through commits. Suspense shows a component again and reruns its layout
 * effects, one of them sets state, the render brings new wires, and their loading hides it again.
 */
export class FlickerGuard {
  private shownAt: number | undefined;
  private turns = 0;

  /** It stays true, as each change of it mounts the children afresh. */
  get isLooping(): boolean {
    return this.turns >= LIMIT;
  }

  noteShown(): void {
    this.shownAt = Date.now();
  }

  /** A render could not have the committed scope. */
  noteNewScope(difference: Difference | undefined): void {
    if (this.shownAt === undefined || this.isLooping) return;
    // Data that differs is a user going from page to page, however fast.
    const isUnproved = difference === "function" || difference === "instance";
    this.turns = isUnproved && Date.now() - this.shownAt < SOON_MS ? this.turns + 1 : 0;
    this.shownAt = undefined;
  }
}
