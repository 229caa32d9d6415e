import process from "node:process";
import type { AnyApp, WireContainer } from "@anywire/core";
import { checkedDuration, LONGEST_TIMER, outsideFrames, shared } from "@anywire/work";
import { checkedContainer } from "./arguments.js";

/** What `closeOnSignals` takes. */
export interface SignalOptions {
  /** How many milliseconds draining, stopping, work and disposing may take in all. 10,000 unless given. */
  timeout?: number;
}

const SIGNALS = ["SIGTERM", "SIGINT"] as const;

/** The shutdowns under way. The last to finish ends the process. */
const running = shared("shutdowns", () => ({ count: 0 }));

/**
 * On SIGTERM or SIGINT, stops and disposes the container's wires, then ends the process. If a wire
 * fails or outlasts the timeout, it is named on stderr and the exit code is 1. Returns a function
 * that stops listening for the signals.
 */
export function closeOnSignals(
  container: WireContainer | AnyApp,
  { timeout = 10_000 }: SignalOptions = {},
): () => void {
  const closed = checkedContainer("closeOnSignals", container);
  checkedDuration("closeOnSignals", "the timeout", timeout);

  let isClosing = false;
  const close = async (signal: string): Promise<void> => {
    // Ctrl+C under npm arrives twice: from the terminal, and passed on by npm.
    if (isClosing) return;
    isClosing = true;
    running.count++;
    const patience = new AbortController();
    const giveUp = (): void => patience.abort(new Error(`not closed within ${timeout} ms`));
    // Unlike `AbortSignal.timeout`, this timer keeps the process alive while a disposer hangs.
    setTimeout(giveUp, Math.min(timeout, LONGEST_TIMER));
    try {
      // A listener runs in the context that added it, and a job is not waited for by its own call.
      await outsideFrames(() => closed.dispose({ signal: patience.signal }));
    } catch (error) {
      console.error(`The shutdown on ${signal} did not end cleanly.`, error);
      process.exitCode = 1;
    }
    if (--running.count === 0) process.exit();
  };

  for (const signal of SIGNALS) process.on(signal, close);
  return () => {
    for (const signal of SIGNALS) process.off(signal, close);
  };
}
