import { boundaryStatesIn } from "./react-internals.js";
import type { Session } from "./session.js";
import { whenIdle } from "./timer.js";

/** The runs of a creator that have failed one after another. */
export interface Streak {
  readonly runs: number;
  /** Those since a boundary was last seen to show one. */
  readonly unshown: number;
}

export const NO_STREAK: Streak = { runs: 0, unshown: 0 };

/** A run that starts later than this after a failure is not part of React's retries. */
const STREAK_MS = 10_000;
const LAPSE_MS = 1000;
/** So many failures may be forgotten too early before any is kept for longer. */
const QUICK_RUNS = 2;
/** After so many, a boundary's word counts only once `LAPSE_MS` have gone by. */
const TRUSTED_RUNS = 20;

/**
 * An error on its way to a boundary. React renders a failing component several times before it
 * shows the error, and each time should meet the same one; after a reset it must not. React reports
 * neither, so a failure ends when a boundary is seen to have changed, or else when it lapses. Ending
 * too early costs a run, and each such run's failure is kept for longer, until one is shown.
 */
export class Failure {
  private readonly streak: Streak;
  private at = Date.now();
  /** Set when it is first thrown. */
  private statesBefore: Set<unknown> | undefined;
  private isShown = false;
  private hasLapsed = false;
  private willCheck = false;
  private cancelLapse: () => void;

  constructor(
    readonly error: unknown,
    private readonly session: Session,
    { runs, unshown }: Streak,
  ) {
    this.streak = { runs: runs + 1, unshown: unshown + 1 };
    // If React has nothing left to render or wait for, and this was not thrown, no component wants it.
    const isQuick = session.root && !session.pending.size && this.streak.unshown <= QUICK_RUNS;
    this.cancelLapse = this.lapseAfter(isQuick ? 0 : Math.max(LAPSE_MS, this.backOff));
  }

  /** The render in progress is about to throw it. */
  noteThrow(): void {
    const { root } = this.session;
    if (!this.statesBefore) {
      this.statesBefore = new Set(root && boundaryStatesIn(root));
      this.at = Date.now();
      this.cancelLapse();
      // By then the rest of this render has started its lookups.
      queueMicrotask(() => void this.lapseAfterOthers());
    }
    // The boundary may be gone by the next time that a component asks.
    if (this.willCheck) return;
    this.willCheck = true;
    queueMicrotask(() => {
      this.willCheck = false;
      this.checkIfShown();
    });
  }

  isOver(): boolean {
    const isTrusted = this.streak.runs < TRUSTED_RUNS || Date.now() - this.at >= LAPSE_MS;
    return this.hasLapsed || (isTrusted && this.checkIfShown());
  }

  /** What a run that starts now continues. */
  streakNow(): Streak {
    if (Date.now() - this.at > STREAK_MS) return NO_STREAK;
    return this.isShown ? { ...this.streak, unshown: 0 } : this.streak;
  }

  private get backOff(): number {
    const { unshown } = this.streak;
    return unshown <= QUICK_RUNS ? 0 : Math.min(25 * 2 ** unshown, STREAK_MS);
  }

  private checkIfShown(): boolean {
    const { statesBefore, session } = this;
    if (statesBefore && session.root)
      this.isShown ||= boundaryStatesIn(session.root).some((it) => !statesBefore.has(it));
    return this.isShown;
  }

  /** The retry for a lookup beside it must meet it too, or two failing wires restart each other. */
  private async lapseAfterOthers(): Promise<void> {
    const { root, pending } = this.session;
    // Where no boundary can be seen, only lapsing lets a reset try again.
    const ms = Math.max(root ? LAPSE_MS : 0, this.backOff);
    if (ms) await Promise.all([...pending].map(({ settled }) => settled));
    this.lapseAfter(ms);
  }

  private lapseAfter(ms: number): () => void {
    return whenIdle(this.session.root, ms, () => {
      this.hasLapsed = true;
    });
  }
}
