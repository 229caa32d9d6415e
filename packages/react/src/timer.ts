import { isRendering, type Root } from "./react-internals.js";

/** A timer takes a longer delay for none. */
const LONGEST_MS = 2 ** 31 - 1;
const TRIES = 20;
const SHORTEST_RETRY_MS = 50;

/**
 * Calls `action` after `ms`, or later if React is rendering then, or never if it stays so. It does
 * while a test runs fake timers inside `act`. Returns what cancels it.
 */
export function whenIdle(root: Root | undefined, ms: number, action: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (delay: number, tries: number): void => {
    timer = setTimeout(() => {
      if (!root || !isRendering(root)) action();
      else if (tries) wait(Math.max(ms, SHORTEST_RETRY_MS), tries - 1);
    }, delay);
    // It must not keep a process alive.
    (timer as { unref?(): void }).unref?.();
  };
  if (ms <= LONGEST_MS) wait(ms, TRIES);
  return () => clearTimeout(timer);
}
