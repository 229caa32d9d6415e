import { useSyncExternalStore } from "react";
import type { Whereabouts } from "./react-internals.js";

const subscribeToNothing = (): (() => void) => () => {};

/** React asks for a server's snapshot on a server and while hydrating, which needs a document. */
export function useIsOnServer({ isOnServer }: Whereabouts): boolean {
  let isServersSnapshot = false;
  // The two snapshots are equal, so that hydrating causes no second render.
  useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => (isServersSnapshot = true),
  );
  return isServersSnapshot && (isOnServer ?? !("document" in globalThis));
}
