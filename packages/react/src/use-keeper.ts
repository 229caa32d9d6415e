import type { WireContainer } from "@anywire/core";
import { useId, useInsertionEffect, useState, useSyncExternalStore, useTransition } from "react";
import { ScopeKeeper } from "./scope-keeper.js";

const never = (): (() => void) => () => {};

// A component that suspends while hydrating starts over with no state, but with the same `useId`.
const hydrating = new WeakMap<WireContainer, Map<string, ScopeKeeper>>();

/** The component's keeper, and whether this render is on the server or hydrates what that sent. */
export function useKeeper(parent: WireContainer): [keeper: ScopeKeeper, isServerMarkup: boolean] {
  const isServerMarkup = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const isServer = useIsServer();
  const id = useId();
  const [keeper] = useState(() => {
    // Concurrent requests have the same ids, and a server never starts a component over.
    if (!isServerMarkup || isServer) return new ScopeKeeper();
    const keepers = hydrating.get(parent) ?? new Map<string, ScopeKeeper>();
    const known = keepers.get(id) ?? new ScopeKeeper();
    hydrating.set(parent, keepers.set(id, known));
    return known;
  });
  useInsertionEffect(() => void hydrating.get(parent)?.delete(id), [parent, id]);
  return [keeper, isServerMarkup];
}

/** A server may have a `document`, but only its renderer has one `startTransition` for every hook. */
function useIsServer(): boolean {
  const [[, one], [, other]] = [useTransition(), useTransition()];
  return typeof document === "undefined" || one === other;
}
