import "reflect-metadata";
import fc from "fast-check";
import { expect, test } from "vitest";
import { pick, SAMPLING, TIMEOUT } from "../../core/test/support/differential.js";
import { applications } from "./differential/generate.js";
import { run } from "./differential/run.js";

// tsyringe meets a cycle by overflowing the stack, after a number of creations that varies. So here
// only each lookup's outcome is compared, and where tsyringe overflows a wire must name the cycle.

const canImport = ({ form, listed }) => (form === "class" || form === "factory") && !listed;

/** Moves one service, and has it import itself or a later one. Every cycle then has a wire. */
function withBackEdge([application, first, second]) {
  const services = application.services.map((it) => ({ ...it, failsOnce: false }));
  const importers = services.filter(canImport);
  if (!importers.length) return { ...application, services };
  const importer = pick(importers, first);
  const imported = pick(importers.slice(importers.indexOf(importer)), second);
  Object.assign(importer, { moved: true, imports: [imported, ...importer.imports] });
  return { ...application, services };
}

const outcomesOf = ({ steps }) => steps.slice(1).map((it) => it.at(-1).replace(/#\d+/g, ""));

test("a cycle through a wire is reported, and spoils no other lookup", {
  timeout: TIMEOUT,
}, async () => {
  let cycles = 0;
  const cyclic = fc.tuple(applications, fc.nat(), fc.nat()).map(withBackEdge);
  const property = fc.asyncProperty(cyclic, async (application) => {
    const lookups = application.services.flatMap(({ form }, service) =>
      form === "async" ? [] : { kind: "resolve", container: 1, service },
    );
    const script = [{ kind: "createChild", container: 0 }, ...lookups];
    const native = await run(application, script, false);
    fc.pre(!native.excused);
    const expected = outcomesOf(native).map((it) =>
      it.replace(/crash: .*Maximum call stack.*/s, "cycle"),
    );
    expect(outcomesOf(await run(application, script, true))).toEqual(expected);
    cycles += expected.filter((it) => it.endsWith("cycle")).length;
  });
  // An overflow takes as long as a thousand other lookups.
  await fc.assert(property, { ...SAMPLING, numRuns: 10 + Math.floor(SAMPLING.numRuns / 100) });
  expect(cycles).toBeGreaterThan(0);
});
