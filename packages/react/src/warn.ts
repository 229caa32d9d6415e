import type { AnyTypeWire } from "@anywire/core";

declare const process: { env: { NODE_ENV?: string } };

const warned = new Set<symbol>();

/** In development, says once for each wire that it is made anew at each render. */
export function warnOfUnstableWires(wires: readonly AnyTypeWire[]): void {
  if (process.env.NODE_ENV === "production") return;
  for (const { symbol } of wires.map((wire) => wire.type)) {
    if (warned.has(symbol)) continue;
    warned.add(symbol);
    console.warn(
      `<WireScope> opened a new scope because its wire "${symbol.description}" holds another function or object than in the last render. If nothing was meant to change, define it outside the component or in useMemo, and pass what varies as plain data with withValue.`,
    );
  }
}
