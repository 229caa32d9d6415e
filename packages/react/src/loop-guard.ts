import type { Difference } from "./data-difference.js";
import type { Root } from "./react-internals.js";
import { whenIdle } from "./timer.js";

const LIMIT = 30;
/** In the retry for a lookup that has just ended, the wires should have been the same. */
const IN_RETRY: Record<Difference, number> = { none: 30, function: 30, instance: 15, data: 10 };
/** The retry for any other promise cannot be told from an update, and data changes as a user types. */
const OTHERWISE: Record<Difference, number> = { none: 5, function: 5, instance: 5, data: 1 };
/** Whatever React's fields say, so that a loop ends even if they hide each retry. */
const AFTER_A_LOOKUP = 0.25;
/** Where React's fields do not say whether it is about to render. */
const RETRY_WITHIN_MS = 250;

/**
 * Notices that scopes are opened one after another, and none is committed. When React discards the
 * component that makes the wires, each retry brings new ones, opens a scope and suspends again.
 */
export class LoopGuard {
  private evidence = 0;
  /** That of retries, which counts only for as long as each lookup that ends brings one. */
  private retryEvidence = 0;
  private lookups = 0;
  private scopes = 0;
  private hasLookupEnded = false;
  /** Whether that lookup's scope had been superseded, as when a user pages faster than pages load. */
  private wasSuperseded = false;
  /** Set while a retry is expected. */
  private stopExpecting: (() => void) | undefined;
  private hasJustCounted = false;

  constructor(private readonly root: Root | undefined) {}

  get isLooping(): boolean {
    return this.evidence + this.retryEvidence >= LIMIT;
  }

  /** A lookup in an uncommitted scope has made a component suspend. */
  followLookup(settled: Promise<void>): void {
    const { scopes } = this;
    this.lookups++;
    void settled.then(() => {
      this.lookups--;
      this.takeRetry();
      this.hasLookupEnded = true;
      this.wasSuperseded = scopes !== this.scopes;
      this.stopExpecting = whenIdle(this.root, this.root ? 0 : RETRY_WITHIN_MS, () => {
        this.stopExpecting = undefined;
        if (!this.isLooping) this.retryEvidence = 0;
      });
    });
  }

  /** A render could not have the scope of an uncommitted one before it. */
  noteNewScope(difference: Difference, isMounted: boolean): void {
    const { hasLookupEnded, hasJustCounted } = this;
    // A click can fall together with a retry, and ending a loop costs mounted children their state.
    const mayBeNextPage = difference === "data" && (isMounted || this.wasSuperseded);
    this.scopes++;
    if (this.takeRetry())
      this.retryEvidence += mayBeNextPage ? Number(!this.wasSuperseded) : IN_RETRY[difference];
    // With a lookup pending, its retry will tell. One render may also come here more than once.
    else if (!this.lookups && !hasJustCounted) this.evidence += OTHERWISE[difference];
    if (hasLookupEnded) this.evidence += AFTER_A_LOOKUP;
    if (!hasJustCounted) queueMicrotask(() => (this.hasJustCounted = false));
    this.hasJustCounted = true;
  }

  noteSameScope(): void {
    if (this.stopExpecting) this.clear();
  }

  /** A scope has been committed, or given up. */
  clear(): void {
    this.takeRetry();
    this.evidence = this.retryEvidence = 0;
  }

  private takeRetry(): boolean {
    const { stopExpecting } = this;
    this.stopExpecting = undefined;
    this.hasLookupEnded = false;
    stopExpecting?.();
    return !!stopExpecting;
  }
}
