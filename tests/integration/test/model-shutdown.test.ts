import fc from "fast-check";
import { expect, test } from "vitest";
import { SETTINGS } from "./model/programs.js";
import { shutdowns } from "./model/shutdown/programs.js";
import { runShutdown } from "./model/shutdown/run.js";
import { COMPILED, CONTAINERS } from "./support/containers.js";

test.each(Object.entries({ ...CONTAINERS, ...COMPILED }))(
  "%s keeps the rules of a shutdown",
  { timeout: 3_600_000 },
  async (_, create) => {
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(shutdowns, (program) => runShutdown(create(), program, seen)),
      SETTINGS,
    );
    expect([...seen].sort()).toEqual([
      "closed after an importer that was built first",
      "dispose after a lazy importer",
      "dispose after an importer",
      "failure path",
      "given up",
      "late disposal",
      "lookup while closing",
      "scope opened during a stop",
      "stop after a lazy importer",
      "stop after an importer",
    ]);
  },
);

test("the rules catch a container that ignores the signal", async () => {
  const faulty = () => {
    const root = CONTAINERS["built-in"]();
    const { dispose } = root;
    return Object.assign(root, { dispose: () => dispose.call(root) });
  };
  const property = fc.asyncProperty(shutdowns, (program) => runShutdown(faulty(), program));
  const { errorInstance } = await fc.check(property, { ...SETTINGS, endOnFailure: true });
  expect(errorInstance.message).toBe("a disposal hangs");
});
