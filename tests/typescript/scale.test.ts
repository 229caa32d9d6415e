import { describe, expect, test } from "vitest";
import { COMPILERS, costOf } from "../../packages/core/test/checked/compilers.js";
import { LARGE_PROGRAMS } from "../../packages/core/test/checked/large-programs.js";

// Counts stand in for time, which `npm run bench:types` measures.

const [oldest, newest] = COMPILERS;

describe.each(LARGE_PROGRAMS)("$name", ({ main, checked, limit }) => {
  test("cost little more to check than under the main entry", () => {
    const [before, after] = [main, checked].map((source) => costOf(newest, source));
    expect(after.types / before.types).toBeLessThan(2);
    // Most of those added are visits to a fact that come back with it unchanged.
    expect(after.instantiations / before.instantiations).toBeLessThan(12);
  });

  test("stay within the oldest compiler's limits", () => {
    expect(costOf(oldest, checked).instantiations).toBeLessThan(limit);
  });
});
