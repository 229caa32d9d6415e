import fc from "fast-check";
import { expect, test } from "vitest";
import { programs, SETTINGS } from "./model/programs.js";
import { runProgram } from "./model/run.js";
import { COMPILED, CONTAINERS } from "./support/containers.js";

// vitest itself fails the run on an unhandled rejection.
test.each(Object.entries({ ...CONTAINERS, ...COMPILED }))(
  "%s agrees with the model",
  { timeout: 3_600_000 },
  async (_, create) => {
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(programs, (program) => runProgram(create(), program, seen)),
      SETTINGS,
    );
    expect([...seen].sort()).toEqual([
      "AsyncOnlyBinding",
      "BindingNotFound",
      "CircularDependency",
      "Disposed",
      "ScopeMismatch",
      "ScopeRequired",
      "aborted signal",
      "done",
      "late disposal",
      "ordered disposal",
      "own error",
      "pending",
    ]);
  },
);

test("the model catches a container that ignores a scope's overrides", async () => {
  const faulty = () => {
    const root = CONTAINERS["built-in"]();
    const { createScope } = root;
    return Object.assign(root, { createScope: () => createScope.call(root) });
  };
  const property = fc.asyncProperty(programs, (program) => runProgram(faulty(), program));
  expect((await fc.check(property, { ...SETTINGS, endOnFailure: true })).failed).toBe(true);
});
