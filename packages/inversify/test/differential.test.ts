import fc from "fast-check";
import { expect, test } from "vitest";
import { missingFrom, SAMPLING, TIMEOUT } from "../../core/test/support/differential.js";
import { explain } from "./differential/application.js";
import { programs } from "./differential/programs.js";
import { ALLOWED, Run } from "./differential/run.js";

// Each program runs natively, and again with some of its bindings moved to wires. A step that meets
// an allowed difference is taken out of both runs, and all the others must do the same.

// By default, fewer than for the other containers: this file runs on six versions.
const RUNS = Number(process.env.DIFFERENTIAL_RUNS ?? 50);

async function compare(usesAdapters) {
  let compared = 0;
  let excused = 0;
  const property = fc.asyncProperty(programs, async (program) => {
    const play = (script, isMigrated, shutsDown) =>
      new Run(program, { isMigrated, usesAdapters }).play(script, shutsDown);
    const script = [...program.script];
    let native = await play(script, false);
    while (native.excused) {
      const { difference, step } = native.excused;
      if (difference === ALLOWED.late && step === 1) {
        const [, lines] = (await play(script.slice(0, 1), true, false)).steps;
        // It must fail all the same, though it may meet another of the program's faults first.
        expect(
          lines.filter((it) => /^(refused|boom|pending)$/.test(it)),
          explain(program, script),
        ).toHaveLength(1);
      }
      script.splice(step - 1, 1);
      native = await play(script, false);
    }
    expect((await play(script, true)).steps, explain(program, script)).toEqual(native.steps);
    compared += script.length;
    excused += program.script.length - script.length;
  });
  await fc.assert(property, { ...SAMPLING, numRuns: RUNS });
  expect(compared).toBeGreaterThan(2 * excused);
}

test("bindings moved by toWire behave as they did, with no adapter", () => compare(false), TIMEOUT);

test(
  "bindings moved by exposedAs, contribute or toWire behave as they did",
  () => compare(true),
  TIMEOUT,
);

test("the page lists every difference that is allowed", () => {
  expect(missingFrom("inversify.md", ALLOWED)).toEqual([]);
});
