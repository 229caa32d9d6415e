import type { AnyTypeWire, InferWireType, ResolutionContext, TypeWire } from "@anywire/core";
import { onWiringChange } from "@anywire/core/adapter";
import {
  useCallback,
  useContext,
  useEffect,
  useInsertionEffect,
  useState,
  useSyncExternalStore,
} from "react";
import { isContainer, ProvisionContext } from "./contexts.js";
import { OwnedScope } from "./owned-scope.js";
import { useResolutionContext } from "./provider.js";
import { Reading } from "./reading.js";

/** What one render of a component read. */
interface Result {
  readonly readings: readonly Reading[];
  instances?: unknown[];
}

/**
 * A wire's instance. Suspends while it is pending, throws its failure to the nearest error boundary,
 * and renders again when the wire is replaced or reset.
 */
export function useTypeWire<T>(wire: TypeWire<T>): T {
  if (Array.isArray(wire))
    throw new Error("useTypeWire takes one wire. For several, call useTypeWires.");
  return useTypeWires([wire])[0];
}

/** The instances of several wires, as `useTypeWire` gives one. All start before any is waited for. */
export function useTypeWires<const W extends readonly AnyTypeWire[]>(
  wires: W,
): { -readonly [K in keyof W]: InferWireType<W[K]> } {
  if (!Array.isArray(wires)) {
    throw new Error("useTypeWires needs an array of wires. For one wire, call useTypeWire.");
  }
  const context = useResolutionContext();
  const result = useResult(context, wires);
  useWiringChanges(context, result);
  useEffect(() => OwnedScope.of(context)?.holdForEffect(), [context]);

  const failures = result.readings.flatMap((reading) => reading.failure ?? []);
  for (const failure of failures) failure.noteThrow();
  if (failures[0]) throw failures[0].error;

  const pending = result.readings.flatMap((reading) => reading.settled ?? []);
  // Thrown rather than given to `use`, which React 19 does not resume inside a synchronous `act`.
  if (pending.length) throw Promise.race(pending);
  return (result.instances ??= result.readings.map((reading) => reading.instance)) as never;
}

/** Reads the wires, keeping what the component already has, and the same result if that is all. */
function useResult(context: ResolutionContext, wires: readonly AnyTypeWire[]): Result {
  const { session } = useContext(ProvisionContext);
  // Two, because the committed tree goes on rendering while a transition tries other wires.
  const [kept] = useState<{ committed?: Result; latest?: Result }>({});
  const earlier = [kept.committed, kept.latest].flatMap((each) => each ?? []);

  const unused = new Set(earlier.flatMap((each) => each.readings));
  const readings = wires.map((wire) => {
    for (const reading of unused) {
      if (reading.serves(context, wire) && unused.delete(reading)) return reading;
    }
    return Reading.of(session, context, wire);
  });
  const result = earlier.find((each) => isSameList(each.readings, readings)) ?? { readings };
  kept.latest = result;

  useInsertionEffect(() => {
    kept.committed = result;
    for (const reading of result.readings) reading.claim();
  }, [result]);
  return result;
}

/** Renders again when a result is out of date, even one that has not been committed yet. */
function useWiringChanges(context: ResolutionContext, result: Result): void {
  const subscribe = useCallback(
    (listener: () => void) => (isContainer(context) ? onWiringChange(listener, context) : () => {}),
    [context],
  );
  const snapshot = (): Result | undefined =>
    result.readings.every((reading) => reading.isCurrent()) ? result : undefined;
  useSyncExternalStore(subscribe, snapshot, snapshot);
}

function isSameList(a: readonly Reading[], b: readonly Reading[]): boolean {
  return a.length === b.length && a.every((reading, at) => reading === b[at]);
}
