import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Comparison,
  missingFrom,
  SAMPLING,
  TIMEOUT,
} from "../../core/test/support/differential.js";
import { DIFFERENCES } from "./differential/differences.js";
import { applications, scripts } from "./differential/generate.js";
import { run } from "./differential/run.js";

test("registrations moved to wires behave as they did", { timeout: TIMEOUT }, async () => {
  const comparison = new Comparison();
  const agrees = fc.asyncProperty(applications, scripts, (application, script) =>
    comparison.check(script, (steps, migrated) => run(application, steps, migrated)),
  );
  await fc.assert(agrees, SAMPLING);
  comparison.expectSubstance();
});

test("each allowed difference is on the page", () => {
  expect(missingFrom("awilix.md", DIFFERENCES)).toEqual([]);
});
