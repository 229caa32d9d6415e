import type { TypeWire } from "@anywire/core";
import { onWiringChange } from "@anywire/core/adapter";
import { useInsertionEffect, useState, useSyncExternalStore } from "react";
import { useContainer } from "./provider.js";
import { claim, type Reading, read, serves } from "./reading.js";

/**
 * A wire's instance. Suspends while it is pending, throws its failure to the nearest error boundary,
 * and renders again when the wire is replaced or reset.
 */
export function useTypeWire<T>(wire: TypeWire<T>): T {
  const container = useContainer();
  // Two, because the committed tree goes on rendering while a transition tries another wire.
  const [kept] = useState<{ committed?: Reading; latest?: Reading }>({});
  const reading =
    [kept.committed, kept.latest].find((each) => serves(each, container, wire)) ??
    read(container, wire);
  kept.latest = reading;

  const snapshot = (): Reading | undefined => (reading.lookup.isCurrent() ? reading : undefined);
  useSyncExternalStore(onWiringChange, snapshot, snapshot);
  useInsertionEffect(() => {
    kept.committed = reading;
    claim(reading);
  }, [reading]);

  reading.failure?.raise();
  // Thrown rather than given to `use`, which React 19 does not resume inside a synchronous `act`.
  if (reading.status === "pending") throw reading.result;
  return reading.result as T;
}
