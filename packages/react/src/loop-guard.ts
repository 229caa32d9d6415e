import type { Difference } from "./data-difference.js";
import type { Root } from "./react-internals.js";
import { whenIdle } from "./timer.js";

const LIMIT = 30;
/** In the retry for a lookup that has just ended, the wires should have been the same. */
const IN_RETRY: Record<Difference, number> = { none: 30, function: 30, instance: 15, data: 10 };
/** The retry for any other promise cannot be told from an update, and data changes as a user types. */
const OTHERWISE: Record<Difference, number> = { none: 5, function: 5, instance: 5, data: 1 };
const RETRY_WITHIN_MS = 250;

/**
 * Notices that scopes are opened one after another, and none is committed. When React discards the
 * component that makes the wires, each retry brings new ones, opens a scope and suspends again.
 */
export class LoopGuard {
  private evidence = 0;
  private lookups = 0;
  /** Set while a retry is expected. */
  private stopExpecting: (() => void) | undefined;
  private hasJustCounted = false;

  constructor(private readonly root: Root | undefined) {}

  get isLooping(): boolean {
    return this.evidence >= LIMIT;
  }

  /** A lookup in an uncommitted scope has made a component suspend. */
  followLookup(settled: Promise<void>): void {
    this.lookups++;
    void settled.then(() => {
      this.lookups--;
      this.takeRetry();
      this.stopExpecting = whenIdle(this.root, RETRY_WITHIN_MS, () => this.takeRetry());
    });
  }

  /** A render could not have the scope of an uncommitted one before it. */
  noteNewScope(difference: Difference): void {
    if (this.takeRetry()) this.evidence += IN_RETRY[difference];
    // With a lookup pending, its retry will tell. One render may also come here more than once.
    else if (!this.lookups && !this.hasJustCounted) this.evidence += OTHERWISE[difference];
    if (!this.hasJustCounted) queueMicrotask(() => (this.hasJustCounted = false));
    this.hasJustCounted = true;
  }

  noteSameScope(): void {
    if (this.takeRetry()) this.evidence = 0;
  }

  /** A scope has been committed, or given up. */
  clear(): void {
    this.takeRetry();
    this.evidence = 0;
  }

  private takeRetry(): boolean {
    const { stopExpecting } = this;
    this.stopExpecting = undefined;
    stopExpecting?.();
    return !!stopExpecting;
  }
}
