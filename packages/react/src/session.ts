import { type ReactRoot, readyLanesOf } from "./lanes.js";
import type { Reading } from "./reading.js";
import { later } from "./timer.js";

/** React starts the retry of a suspended render within this time of the lookup's end. */
const RETRY_WITHIN_MS = 250;

/** What outlives a discarded render. There is one for each React root, or each server render. */
export class Session {
  /** By container and wire: the readings that made a component suspend or throw, until it commits. */
  readonly waiting: WeakMap<object, Map<symbol, Reading>> = new WeakMap();
  readonly pending: Set<Reading> = new Set();
  /** How many lookups have stopped being pending. */
  settlements = 0;
  private settledAt = Number.NEGATIVE_INFINITY;

  /** `root` is absent on a server. */
  constructor(readonly root?: ReactRoot) {}

  settle(reading: Reading): void {
    this.pending.delete(reading);
    this.settlements++;
    this.settledAt = Date.now();
  }

  /** Whether a render that starts now may be the retry for a lookup. */
  hasJustSettled(): boolean {
    return Date.now() - this.settledAt < RETRY_WITHIN_MS;
  }

  /**
   * Calls `action` after `ms`, putting it off up to `times` times while a render is under way or
   * waits for a lookup. Returns what cancels it.
   */
  whenAtRest(ms: number, times: number, action: () => void): () => void {
    let cancel = later(ms, () => {
      if (times > 0 && this.isBusy()) cancel = this.whenAtRest(ms, times - 1, action);
      else action();
    });
    return () => cancel();
  }

  private isBusy(): boolean {
    return (
      this.pending.size > 0 || this.hasJustSettled() || !!(this.root && readyLanesOf(this.root))
    );
  }
}

const sessions = new WeakMap<ReactRoot, Session>();

export function sessionOf(root: ReactRoot): Session {
  const session = sessions.get(root) ?? new Session(root);
  sessions.set(root, session);
  return session;
}
