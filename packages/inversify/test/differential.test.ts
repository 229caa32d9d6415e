import fc from "fast-check";
import { expect, test } from "vitest";
import { missingFrom, SAMPLING, TIMEOUT } from "../../core/test/support/differential.js";
import { explain, hasFactoryCycle } from "./differential/application.js";
import { programs as allPrograms } from "./differential/programs.js";
import { ALLOWED, BYSTANDERS, Run } from "./differential/run.js";

// Each program runs natively, and again with some of its bindings moved to wires. A step that meets
// an allowed difference is taken out of both runs, and all the others must do the same.

// By default, fewer than for the other containers: this file runs on six versions.
const RUNS = Number(process.env.DIFFERENTIAL_RUNS ?? 50);

// Such a cycle natively overflows the stack, after a number of creations that varies.
const programs = allPrograms.filter((it) => !hasFactoryCycle(it));

const PLANNING = /^(missing|ambiguous|cycle)$/;
const FAILURE = /^(missing|ambiguous|cycle|boom|pending)$/;
const verdictOf = (lines) => lines.find((it) => FAILURE.test(it) || /^(=|crash)/.test(it));
const firstDifference = (a, b) => a.findIndex((lines, at) => `${lines}` !== `${b[at]}`);

/** Whether the lines of one step differ only as `late` or `properties` allows. */
function isAllowed({ late, isBuilt, properties } = {}, native, migrated) {
  const [expected, found] = [native, migrated].map(verdictOf);
  // A singleton that is built already is not built again, so nothing finds the fault below it.
  if (isBuilt && PLANNING.test(expected) && found?.startsWith("=")) return true;
  // Otherwise it must fail all the same, though it may build more, or meet another of the program's faults first.
  if (late && PLANNING.test(expected)) return FAILURE.test(found);
  if (!properties) return false;
  if (FAILURE.test(expected)) return FAILURE.test(found);
  // A factory behind a property may meet a singleton that a parameter has not awaited yet.
  return found === "pending" || (found === expected && native.length === migrated.length);
}

/** The first step that meets an allowed difference. It fails for any other difference. */
async function firstExcusedStep(program, script, usesAdapters) {
  const play = (options) => new Run(program, { usesAdapters, ...options }).play(script);
  const native = await play({ clearsPlans: true });
  if (native.excused) return native.excused.step;
  const mispatched = firstDifference(native.steps, (await play({})).steps);
  if (mispatched > 0) return Math.min(mispatched, script.length);

  const { steps } = await play({ isMigrated: true });
  const at = firstDifference(native.steps, steps);
  if (at > 0 && isAllowed(native.allowances[at], native.steps[at], steps[at])) return at;
  // A failure that looked the same may have left more behind, such as a cached rejection.
  const earlier = native.steps.findLastIndex(
    (lines, step) =>
      step < at &&
      FAILURE.test(verdictOf(lines)) &&
      isAllowed(native.allowances[step], lines, lines),
  );
  if (earlier > 0) return earlier;
  expect(steps, explain(program, script)).toEqual(native.steps);
}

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
      const observed = async (bystander) => {
        // Where a wire may import a request-scoped binding, the manual allows other plans and messages.
        const run = new Run(program, { bystander, clearsPlans: !isExact });
        const { steps, details } = await run.play(program.script);
        return isExact ? { steps, details } : steps;
      };
      const native = await observed();
      expect(await observed(BYSTANDERS[kind]), explain(program, program.script)).toEqual(native);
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

test("the page lists every difference that is allowed", () => {
  expect(missingFrom("inversify.md", ALLOWED)).toEqual([]);
});
