import type { AnyTypeWire } from "@anywire/core";
import type { Difference } from "./data-difference.js";

declare const process: { env: { NODE_ENV?: string } };

const warned = new Set<symbol>();

/** In development, says once for each wire that it is made anew at each render. */
export function warnOfUnstableWires(wires: readonly AnyTypeWire[], difference: Difference): void {
  if (process.env.NODE_ENV === "production") return;
  for (const { symbol } of wires.map((wire) => wire.type)) {
    if (warned.has(symbol)) continue;
    warned.add(symbol);
    console.warn(
      difference === "data"
        ? `<WireScope> mounted its children afresh, because its wire "${symbol.description}" holds other data at each attempt to render, as Date.now() would. Keep that value in the state of a component above the Suspense boundary.`
        : `<WireScope> opened a new scope because its wire "${symbol.description}" holds another function or object than in the last render. If nothing was meant to change, define it outside the component or in useMemo, and pass what varies as plain data with withValue.`,
    );
  }
}
