const HOLD_MS = 250;
/** Failures this close together may be React starting over, rather than someone trying again. */
const QUICK_MS = 1000;
const QUICK_RETRIES = 3;

/**
 * An error on its way to a boundary. React renders a failing component more than once before it
 * shows the error, and each time must meet the same one; after a reset it must not. A component is
 * told of neither, so the failure is over once the document has changed, which is the boundary's
 * fallback appearing, or else after a short time.
 */
export class Failure {
  private thrownAt: number | undefined;
  private hasPageChanged = false;
  private observer: MutationObserver | undefined;
  private readonly streak: number;

  constructor(
    private readonly error: unknown,
    previous: Failure | undefined,
  ) {
    const isQuick =
      previous?.thrownAt !== undefined &&
      Date.now() - previous.thrownAt < QUICK_MS + previous.holdMs();
    this.streak = isQuick ? previous.streak + 1 : 0;
  }

  raise(): never {
    this.thrownAt = Date.now();
    // On a page that never stops changing, going by the document alone could retry for ever.
    if (!this.observer && this.streak < QUICK_RETRIES && typeof MutationObserver === "function") {
      const observer = new MutationObserver(() => {
        this.hasPageChanged = true;
        observer.disconnect();
      });
      observer.observe(document, { childList: true, subtree: true });
      this.observer = observer;
    }
    throw this.error;
  }

  isOver(): boolean {
    if (this.thrownAt === undefined) return false;
    if (this.observer?.takeRecords().length) this.hasPageChanged = true;
    const isOver = this.hasPageChanged || Date.now() - this.thrownAt > this.holdMs();
    if (isOver) this.observer?.disconnect();
    return isOver;
  }

  /** Long enough, in the end, for the slowest render to come round again. */
  private holdMs(): number {
    return (
      (this.observer ? QUICK_MS : HOLD_MS) *
      2 ** Math.min(Math.max(this.streak - QUICK_RETRIES, 0), 3)
    );
  }
}
