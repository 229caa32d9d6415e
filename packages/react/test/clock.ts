import { vi } from "vitest";

// Import this before React, which keeps the timers that it finds. React then runs as it does in a
// browser, with time slicing and throttled commits and without `act`, but on the test's clock.
vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"], now: 0 });
let spent = 0;
performance.now = () => Date.now() + spent;

/** Makes React yield after the component that calls this, if its render is one that may. */
export function useUpSlice() {
  spent += 6;
}

/** Lets `ms` go by. In each step, React gets `slices` turns. */
export async function pass(ms, { step = 10, slices = 4 } = {}) {
  for (let left = ms; left > 0; left -= step) {
    for (let turn = 0; turn < slices; turn++) await new Promise(setImmediate);
    await vi.advanceTimersByTimeAsync(Math.min(step, left));
  }
}

/** Longer than an unclaimed scope is kept. */
export const passLease = () => pass(310_000, { step: 10_000 });
