import { TypeWireError } from "@anywire/core";
import type { AwilixContainer } from "awilix";

// Every private detail of awilix that the adapter uses: two members under symbols, which differ
// between copies of awilix but have the same names, and the words of its error for a cycle. Beyond
// those, `cache.ts` counts on the order in which `resolve` reads a lifetime and then the cache.

export type Name = string | symbol;
type Privates = Record<symbol, unknown>;

const lastFound = new Map<string, symbol>();

function symbolOf(container: AwilixContainer, description: string): symbol {
  let symbol = lastFound.get(description);
  if (!symbol || !(symbol in container)) {
    symbol = Object.getOwnPropertySymbols(container).find((it) => it.description === description);
    const advice = "this release lacks it. Anywire supports awilix 8 to 14.";
    if (!symbol) throw new TypeWireError("InvalidWire", [description], advice);
    lastFound.set(description, symbol);
  }
  return symbol;
}

/** The names along a cycle, if that is what awilix has reported. */
export function cycleIn(error: unknown): string[] | undefined {
  const loop = /^AwilixResolutionError.*Cyclic dep.*Resolution path: (.*)/s.exec(String(error));
  return loop?.[1]?.replace(/Symbol\((.*?)\)/g, "$1").split(" -> ");
}

/** A container and then its ancestors. */
function lineOf(container: AwilixContainer): readonly AwilixContainer[] {
  return (container as unknown as Privates)[symbolOf(container, "familyTree")] as AwilixContainer[];
}

export function parentOf(container: AwilixContainer): AwilixContainer | undefined {
  return lineOf(container)[1];
}

export function rootOf(container: AwilixContainer): AwilixContainer {
  return lineOf(container).at(-1) as AwilixContainer;
}

const inheritNothing = (): undefined => undefined;

/** The names that a scope registers itself. `registrations` alone would copy its parent's too. */
export function ownNamesOf(scope: AwilixContainer): Name[] {
  const parent = parentOf(scope) as AwilixContainer;
  const privates = parent as unknown as Privates;
  const rollUp = symbolOf(parent, "rollUpRegistrations");
  const original = privates[rollUp];
  privates[rollUp] = inheritNothing;
  try {
    return Reflect.ownKeys(scope.registrations);
  } finally {
    privates[rollUp] = original;
  }
}
