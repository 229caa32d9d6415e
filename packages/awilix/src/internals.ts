import type { AwilixContainer } from "awilix";

// What awilix keeps under symbols of its own. Each copy of awilix has others, under the same names.

export type Name = string | symbol;
type Privates = Record<symbol, unknown>;

const lastFound = new Map<string, symbol>();

function symbolOf(container: AwilixContainer, description: string): symbol {
  let symbol = lastFound.get(description);
  if (!symbol || !(symbol in container)) {
    symbol = Object.getOwnPropertySymbols(container).find((it) => it.description === description);
    lastFound.set(description, symbol as symbol);
  }
  return symbol as symbol;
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
