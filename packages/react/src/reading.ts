import type { AnyTypeWire, WireContainer } from "@anywire/core";
import { type TrackedLookup, trackLookup } from "@anywire/core/adapter";
import { Failure } from "./failure.js";

/** One lookup of a wire for a component. */
export interface Reading {
  readonly container: WireContainer;
  readonly id: symbol;
  readonly lookup: TrackedLookup;
  status: TrackedLookup["status"];
  /** The instance, or a promise that never rejects. */
  result: unknown;
  failure?: Failure;
}

// React keeps nothing of a component that suspends or throws on its first render. So a reading that
// is pending or failed waits here for the next attempt, until a component commits it.
const waiting = new WeakMap<WireContainer, Map<symbol, Reading>>();

/** Whether a reading may be given to a component that asks `container` for `wire`. */
export function serves(
  reading: Reading | undefined,
  container: WireContainer,
  wire: AnyTypeWire,
): boolean {
  return (
    reading?.container === container &&
    reading.id === wire?.type?.symbol &&
    reading.lookup.isCurrent() &&
    !reading.failure?.isOver()
  );
}

/** The reading that an earlier attempt left, or a new one. */
export function read(container: WireContainer, wire: AnyTypeWire): Reading {
  const earlier = waiting.get(container)?.get(wire?.type?.symbol);
  if (earlier && serves(earlier, container, wire)) return earlier;

  const lookup = trackLookup(container, wire);
  const { status, result } = lookup;
  const reading: Reading = { container, id: wire.type.symbol, lookup, status, result };
  const fail = (error: unknown): void => {
    reading.status = "failed";
    reading.failure = new Failure(error, earlier?.failure);
  };
  if (status === "failed") fail(result);
  if (status === "pending") {
    reading.result = (result as Promise<unknown>).then(
      (value) => void Object.assign(reading, { status: "ready", result: value }),
      fail,
    );
  }
  if (status === "ready") waiting.get(container)?.delete(reading.id);
  else waiting.set(container, (waiting.get(container) ?? new Map()).set(reading.id, reading));
  return reading;
}

/** Takes a committed reading out of waiting, so that a later component gets its own transient. */
export function claim(reading: Reading): void {
  const readings = waiting.get(reading.container);
  if (readings?.get(reading.id) === reading) readings.delete(reading.id);
}
