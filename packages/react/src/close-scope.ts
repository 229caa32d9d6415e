import type { WireContainer, Wiring } from "@anywire/core";

// A component that Suspense has hidden keeps its effects, and with them the instances of its last
// commit. So a scope that is done with waits for the effects that use it, or a scope below it.

interface Use {
  readonly parent: Use | undefined;
  effects: number;
  /** Set once the scope is to close. */
  close?: () => void;
}

const uses = new WeakMap<object, Use>();

export function openScope(parent: WireContainer, wires: Wiring): WireContainer {
  const scope = parent.createScope(wires);
  uses.set(scope, { parent: uses.get(parent), effects: 0 });
  return scope;
}

/** For an effect: keeps a scope from `openScope` open until the function that this gives is called. */
export function keepOpen(scope: object): () => void {
  const line: Use[] = [];
  for (let use = uses.get(scope); use; use = use.parent) line.push(use);
  for (const use of line) use.effects++;
  return () => {
    // By the next microtask, the component's other effects have been cleaned up too.
    for (const use of line) if (--use.effects === 0 && use.close) queueMicrotask(use.close);
  };
}

/** Disposes a scope once no effect uses it. There is no caller to tell of a failure. */
export function closeScope(scope: WireContainer): void {
  const close = (): void =>
    void scope.dispose().catch((error) => console.error("A <WireScope> failed to close:", error));
  const use = uses.get(scope);
  if (use?.effects) use.close = close;
  else close();
}
