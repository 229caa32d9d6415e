import type { AnyTypeWire } from "@anywire/core";

declare const process: { env: { NODE_ENV?: string } };

const ADVICE =
  "List the values that its wires depend on, as in <WireScope wires={...} deps={[id]}>.";
const STABLE_ADVICE = `${ADVICE} Each must be the same when React renders again, so not an object, an id or a time that is made while rendering.`;

/** Each warning is given once for each wire. */
const warned = new Map<string, Set<unknown>>();

export function isDevelopment(): boolean {
  return process.env.NODE_ENV !== "production";
}

export function warnOfNewFunction(wires: readonly AnyTypeWire[]): void {
  for (const wire of wires) {
    warn(
      wire,
      `opened a new scope, because its wire "${nameOf(wire)}" holds another function than in the last render. useMemo does not outlast a render that suspends. ${ADVICE}`,
    );
  }
}

export function warnOfLoop([wire]: readonly AnyTypeWire[]): void {
  const culprit = wire ? `its wire "${nameOf(wire)}"` : "its deps, key or place";
  warn(
    wire,
    `mounted its children afresh, because ${culprit} changed at each attempt to render. ${STABLE_ADVICE}`,
  );
}

export function warnOfFlicker([wire]: readonly AnyTypeWire[]): void {
  const culprit = wire ? `its wire "${nameOf(wire)}"` : "its deps";
  warn(
    wire,
    `now loads its children behind an empty fallback, because ${culprit} changed each time that they were shown. ${STABLE_ADVICE}`,
  );
}

export function warnOfMutation(wires: readonly AnyTypeWire[]): void {
  for (const wire of wires) {
    warn(
      wire,
      `kept its scope, and so the old value of its wire "${nameOf(wire)}", which has been changed in place. The new value equals what the old one was at first. ${ADVICE}`,
    );
  }
}

function warn(wire: AnyTypeWire | undefined, message: string): void {
  const subjects = warned.get(message) ?? new Set();
  if (!isDevelopment() || subjects.has(wire?.type.symbol)) return;
  warned.set(message, subjects.add(wire?.type.symbol));
  console.warn(`<WireScope> ${message}`);
}

function nameOf(wire: AnyTypeWire): string | undefined {
  return wire.type.symbol.description;
}
