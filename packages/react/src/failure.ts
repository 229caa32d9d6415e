import { readyLanesOf, renderingLaneOf, watchCommit } from "./lanes.js";
import type { Session } from "./session.js";
import { later } from "./timer.js";

/** Ends a failure whose render is never committed, such as that of a stalled transition. */
const LAPSE_MS = 1000;
const LAPSE_DELAYS = 10;

/**
 * An error on its way to a boundary. React renders a failing component several times before it
 * shows the error, and each time must meet the same one; after a reset it must not. A failure is:
 *
 * - new, until React has been woken for it or it is thrown;
 * - due, until React commits that render;
 * - over. The commit may have been a Suspense fallback, though, if another lookup was pending. So
 *   the retry for that lookup still meets it, or two failing wires would restart each other for ever.
 */
export class Failure {
  private isCommitted: (() => boolean) | undefined;
  private retryLanes = 0;
  private hasLapsed = false;

  constructor(
    readonly error: unknown,
    private readonly session: Session,
  ) {
    later(0, () => this.isCommitted ?? this.expectInRetry());
    session.whenAtRest(LAPSE_MS, LAPSE_DELAYS, () => {
      this.hasLapsed = true;
    });
  }

  /** The render in progress is about to throw it. */
  expectInRender(): void {
    const { root } = this.session;
    if (root) this.lastUntil(watchCommit(root, renderingLaneOf(root)));
  }

  /** React has been woken for it. If that gave React nothing to do, no component wants it. */
  expectInRetry(): void {
    const { root } = this.session;
    if (root) this.lastUntil(watchCommit(root, readyLanesOf(root)));
  }

  /** React has been woken for a lookup that was pending beside it. */
  keepForRetry(): void {
    const { root } = this.session;
    if (root) this.retryLanes = readyLanesOf(root);
  }

  isOver(): boolean {
    const { root, pending } = this.session;
    if (this.hasLapsed) return true;
    if (!root || !this.isCommitted?.()) return false;
    // With no lane ready, React 19 is rendering ahead what a fallback stands in for.
    if (!readyLanesOf(root)) return ![...pending].some((it) => it.failedBeside.has(this));
    return !(this.retryLanes & renderingLaneOf(root));
  }

  private lastUntil(isCommitted: () => boolean): void {
    this.isCommitted = isCommitted;
    this.retryLanes = 0;
    // By then the rest of this render has started its lookups.
    queueMicrotask(() => {
      for (const reading of this.session.pending) reading.failedBeside.add(this);
    });
  }
}
