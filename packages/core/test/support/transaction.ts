import { typeWireOf } from "@anywire/core";
import { expect, vi } from "vitest";

export const sleep = (ms = 5) => new Promise((resolve) => setTimeout(resolve, ms));

/** A promise, and the function that resolves it. */
export function latch() {
  const handle = {};
  const opened = new Promise((open) => Object.assign(handle, { open }));
  return Object.assign(opened, handle);
}

/** A scoped transaction that notes all that is done to it. Writing "bad" has its commit refused. */
export function transaction() {
  const log = [];
  const wire = typeWireOf({
    token: "Transaction",
    scope: "scoped",
    creator: () => {
      const written = [];
      return {
        written,
        write(text) {
          written.push(text);
          log.push(text);
        },
      };
    },
    commit: async ({ written }) => {
      await sleep();
      if (written.includes("bad")) throw new Error("refused");
      log.push("commit");
    },
    rollback: () => void log.push("rollback"),
    dispose: () => void log.push("release"),
  });
  /** Waits until the log is these words. */
  const ends = (words) => vi.waitFor(() => expect(log.join(" ")).toBe(words), 4000);
  return { wire, log, ends };
}
