import fc from "fast-check";
import { expect, test } from "vitest";
import { programs } from "./compiled/programs.js";
import { traceOf } from "./compiled/run.js";
import { SETTINGS } from "./model/programs.js";
import { COMPILED, CONTAINERS } from "./support/containers.js";

// Here the engine is the model: with generated code, a program must see the very same events.

test.each(["built-in", "tsyringe"])(
  "compiled, %s does what its engine does",
  { timeout: 3_600_000 },
  async (name) => {
    const agrees = fc.asyncProperty(programs, async (program) => {
      const expected = await traceOf(CONTAINERS[name](), program);
      expect(await traceOf(COMPILED[`compiled ${name}`](), program)).toEqual(expected);
    });
    await fc.assert(agrees, { ...SETTINGS, numRuns: 3 * SETTINGS.numRuns });
  },
);
