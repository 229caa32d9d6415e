import type { AnyTypeWire, WireContainer } from "@anywire/core";
import { onWiringChange, type TrackedLookup, trackLookup } from "@anywire/core/adapter";

/** Where a wire's lookup stands. */
export interface WireState {
  readonly status: TrackedLookup["status"];
  /** The instance, or the error. */
  readonly result?: unknown;
}

export interface Follower {
  /** From now on, looks the wire up again when it, or what it was built from, is replaced. */
  subscribe(): void;
  /** Looks it up again if it has failed, and tells whether it did. */
  retry(): boolean;
  /** Reports nothing more. */
  stop(): void;
}

/** Looks a wire up inside `run`, and reports its state now and at each change. */
export function followWire(
  container: WireContainer,
  wire: AnyTypeWire,
  run: (lookUp: () => TrackedLookup) => TrackedLookup,
  report: (state: WireState) => void,
): Follower {
  let latest: TrackedLookup | undefined;
  let hasFailed = false;
  let unsubscribe: (() => void) | undefined;

  function lookUp(): void {
    hasFailed = false;
    const lookup = (latest = run(() => trackLookup(container, wire)));
    const settle = (status: WireState["status"], result?: unknown): void => {
      if (latest !== lookup) return;
      hasFailed = status === "failed";
      report({ status, result });
    };
    lookup.boxed?.then(
      ([value]) => settle("ready", value),
      (error) => settle("failed", error),
    );
    settle(lookup.status, lookup.boxed ? undefined : lookup.result);
  }

  /** Not at once, so that the old instance is closed, or at least closing, before a new one is made. */
  function noteChange(): void {
    // A failed lookup keeps no record of what it reached, so any change may mend it.
    const failed = hasFailed && latest;
    queueMicrotask(() => {
      if (latest && (latest === failed || !latest.isCurrent())) lookUp();
    });
  }

  lookUp();
  return {
    subscribe() {
      unsubscribe = onWiringChange(noteChange, container);
    },
    retry() {
      if (!latest || !hasFailed) return false;
      lookUp();
      return true;
    },
    stop() {
      latest = undefined;
      unsubscribe?.();
    },
  };
}
