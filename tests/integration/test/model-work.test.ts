import fc from "fast-check";
import { beforeEach, expect, test, vi } from "vitest";
import { SETTINGS } from "./model/programs.js";
import { workloads } from "./model/work/programs.js";
import { runWork } from "./model/work/run.js";
import { COMPILED, CONTAINERS } from "./support/containers.js";

// Work and rollbacks that fail are logged.
beforeEach(() => {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  return () => spy.mockRestore();
});

test.each(Object.entries({ ...CONTAINERS, ...COMPILED }))(
  "%s keeps the rules of work and its outcomes",
  { timeout: 3_600_000 },
  async (_, create) => {
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(workloads, (program) => runWork(create(), program, seen)),
      SETTINGS,
    );
    expect([...seen].sort()).toEqual([
      "closing waits for work",
      "commit",
      "commit after an importer",
      "commit dispose",
      "refusal rollback dispose",
      "refused commit",
      "rollback dispose",
      "use while closing",
    ]);
  },
);

test("the rules catch a keepOpen that holds nothing", async () => {
  const faulty = (_, work) => work.catch(() => {});
  const run = (program) => runWork(CONTAINERS["built-in"](), program, new Set(), faulty);
  const { errorInstance } = await fc.check(fc.asyncProperty(workloads, run), {
    ...SETTINGS,
    endOnFailure: true,
  });
  expect(errorInstance.message).toMatch(/closed under running work|an open scope refused/);
});
