import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { missingFrom, SAMPLING, TIMEOUT } from "../../core/test/support/differential.js";
import { explain, hasFactoryCycle } from "./differential/application.js";
import { firstExcusedStep } from "./differential/excuses.js";
import { programs as allPrograms, factoryCycles } from "./differential/programs.js";
import { ALLOWED, BYSTANDERS, Run } from "./differential/run.js";

// Each program runs natively, and again with some of its bindings moved to wires. A step that meets
// an allowed difference is taken out of both runs, and all the others must do the same.

// By default, fewer than for the other containers: this file runs on six versions.
const RUNS = Number(process.env.DIFFERENTIAL_RUNS ?? 50);

// Such a cycle natively overflows the stack, after a number of creations that varies, so it has
// a test of its own.
const programs = allPrograms.filter((it) => !hasFactoryCycle(it));

async function compare(usesAdapters) {
  let compared = 0;
  let excused = 0;
  const property = fc.asyncProperty(programs, async (program) => {
    const script = [...program.script];
    for (;;) {
      const step = await firstExcusedStep(program, script, usesAdapters);
      if (!step) break;
      script.splice(step - 1, 1);
    }
    compared += script.length;
    excused += program.script.length - script.length;
  });
  await fc.assert(property, { ...SAMPLING, numRuns: RUNS });
  expect(compared).toBeGreaterThan(4 * excused);
}

test.each(Object.keys(BYSTANDERS))(
  "a wire that no lookup reaches changes nothing (%s)",
  { timeout: TIMEOUT },
  async (kind) => {
    const isExact = kind === "plain";
    const property = fc.asyncProperty(programs, async (program) => {
      const observed = async (bystander, clearsPlans = !isExact) => {
        // Where a wire may import a request-scoped binding, the manual allows other plans and messages.
        const run = new Run(program, { bystander, clearsPlans });
        const { steps, details } = await run.play(program.script);
        return isExact ? { steps, details } : steps;
      };
      const [native, found] = [await observed(), await observed(BYSTANDERS[kind])];
      // A shutdown reaches the wire, and from then on plans are cleared where Inversify would patch them.
      const isReached = program.script.some(({ op }) => op === "unbindAll");
      const isCleared = isExact && isReached && !isDeepStrictEqual(found, native);
      const expected = isCleared ? await observed(undefined, "after a shutdown") : native;
      expect(found, explain(program, program.script)).toEqual(expected);
    });
    await fc.assert(property, { ...SAMPLING, numRuns: RUNS });
  },
);

test("bindings moved by toWire behave as they did, with no adapter", () => compare(false), TIMEOUT);

test(
  "bindings moved by exposedAs, contribute or toWire behave as they did",
  () => compare(true),
  TIMEOUT,
);

// Natively, what such a cycle gives depends on where the stack overflows, so it is no oracle.
test("a singleton wire reports a cycle through a factory", { timeout: TIMEOUT }, async () => {
  const property = fc.asyncProperty(factoryCycles, async ({ program, key }) => {
    const script = [{ op: "get", container: 0, key }];
    const { steps } = await new Run(program, { isMigrated: true, usesAdapters: true }).play(script);
    expect(steps[1], explain(program, script)).toEqual(["cycle"]);
  });
  await fc.assert(property, { ...SAMPLING, numRuns: RUNS });
});

test("the page lists every difference that is allowed", () => {
  expect(missingFrom("inversify.md", ALLOWED)).toEqual([]);
});
