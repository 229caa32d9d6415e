import { expect } from "vitest";
import { major } from "../major.js";
import { explain } from "./application.js";
import { Run } from "./run.js";

// A difference is allowed only if a further run, of an altered application, shows its cause.

const PLANNING = /^(missing|ambiguous|cycle)$/;
const FAILURE = /^(missing|ambiguous|cycle|boom|pending)$/;
const has = (lines, pattern) => lines.some((it) => pattern.test(it));
const firstDifference = (a, b) => a.findIndex((lines, at) => `${lines}` !== `${b[at]}`);

/** `properties`: on 7 and 8, a moved class must do as it natively would with parameters in their place. */
function withEarlyProperties(service) {
  if (major === 6 || service.move === "stay") return service;
  const imports = service.imports.toSorted((a, b) => a.isProperty - b.isProperty);
  const isClass = service.form === "class";
  return isClass
    ? { ...service, imports: imports.map((it) => ({ ...it, isProperty: false })) }
    : service;
}

/** 7 and 8 plan the imports of a `toWire` binding as they do a class's. */
const plansLate = ({ move, form }) =>
  form === "class" && (move === "expose" || (move === "toWire" && major === 6));

/** Leaves nothing that can fail but planning, which stops at the services that `isCut` picks. */
const plannedUpTo = (isCut) => (service) => {
  const isPlanned = service.form === "class" || (service.form === "alias" && major > 6);
  const form = isPlanned && !isCut(service) ? service.form : "constant";
  return { ...service, form, failsOnce: false, isAsync: false };
};

/** `late`: whether a step differs as it must if Inversify refuses to plan something below a wire. */
async function isFoundLate(at, native, migrated, play) {
  const planned = async (isCut) => (await play({ alter: plannedUpTo(isCut) })).steps[at];
  const found = migrated.steps[at];
  if (!has(native.steps[at], PLANNING)) return false;
  const aboveWires = await planned(plansLate);
  // With a fault above the wires too, it is that one which is met.
  if (has(aboveWires, PLANNING)) return `${found}` === `${aboveWires}`;
  if (has(found, FAILURE)) return true;
  // A singleton that is built already is not built again, so nothing finds a fault below it.
  const before = migrated.steps.slice(0, at).flat();
  const isBuilt = ({ lifetime, name, form }) =>
    form === "class" && lifetime === "singleton" && before.includes(`make ${name}`);
  return has(found, /^=/) && !has(await planned(isBuilt), PLANNING);
}

/** The first step that meets an allowed difference. It fails for any other difference. */
export async function firstExcusedStep(program, script, usesAdapters) {
  const play = (options) =>
    new Run(program, { usesAdapters, clearsPlans: true, ...options }).play(script);
  const native = await play({ alter: withEarlyProperties, isOracle: true });
  if (native.excused) return native.excused.step;
  const patched = await play({ alter: withEarlyProperties, clearsPlans: false });
  const mispatched = firstDifference(native.steps, patched.steps);
  if (mispatched > 0) return Math.min(mispatched, script.length);

  const migrated = await play({ isMigrated: true, clearsPlans: false });
  const at = firstDifference(native.steps, migrated.steps);
  if (at < 0) return;
  const [expected, found] = [native.steps[at], migrated.steps[at]];
  // `handlers`: natively too, but which plans are cached by then may differ.
  if (major === 8 && !usesAdapters && script.slice(0, at - 1).some(({ op }) => op === "handlers")) {
    const replanned = await play({
      isMigrated: true,
      clearsPlans: false,
      replansForHandlers: true,
    });
    if (`${replanned.steps[at]}` === `${expected}`) return at;
  }
  // `overflow`
  if (has(expected, /^cycle$/) && has(found, /^crash: RangeError: Maximum call stack/)) return at;
  // A late failure may be cached by a native singleton above the wire. It may also have activated a
  // constant, which shows only when that is closed.
  const onlyClosesMore =
    expected.every((it) => found.includes(it)) &&
    found.every((it) => expected.includes(it) || it.includes(" closes "));
  const earlier = onlyClosesMore ? native.steps.slice(0, at).keys() : [migrated.repeats[at]];
  for (const step of [...earlier, at])
    if (step && (await isFoundLate(step, native, migrated, play))) return step;
  expect(migrated.steps, explain(program, script)).toEqual(native.steps);
}
