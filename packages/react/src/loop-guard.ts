import type { Difference } from "./data-difference.js";

const CERTAIN = 6;

/**
 * Notices wires that no two renders agree on. When React discards the component that makes them,
 * each retry brings new ones, opens a new scope and suspends again.
 */
export class LoopGuard {
  private evidence = 0;

  get isLooping(): boolean {
    return this.evidence >= CERTAIN;
  }

  /** A render's wires differ from those of the uncommitted one before it. */
  noteChange(difference: Difference, isRetry: boolean): void {
    // Data changes as the user types, so it counts only where a retry should have had the same.
    if (difference === "data") this.evidence += isRetry ? CERTAIN / 3 : 0;
    // The retry for a promise that is not a wire's cannot be told from an update, so each counts.
    else this.evidence += isRetry ? CERTAIN : 1;
  }

  /** A retry had the same wires, the application set some state, or a scope was committed. */
  clear(): void {
    this.evidence = 0;
  }
}
