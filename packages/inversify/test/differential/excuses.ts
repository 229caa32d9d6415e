import { expect } from "vitest";
import { major } from "../major.js";
import { explain, keyOf } from "./application.js";
import { Run } from "./run.js";

// A difference is allowed only if a further run, of an altered application, shows its cause.

const PLANNING = /^(missing|ambiguous|cycle)$/;
/** What a service does by itself, when it is built. */
const OWN_FAILURE = /^(boom|pending)$/;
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

/** Only a transient wire may ask for itself. */
const withoutRecursion = (service) =>
  service.move === "expose" && service.lifetime === "transient"
    ? { ...service, lifetime: "request" }
    : service;

/** 7 and 8 plan the imports of a `toWire` binding as they do a class's. */
const plansLate = ({ move, form }) =>
  form === "class" && (move === "expose" || (move === "toWire" && major === 6));

/** Leaves nothing that can fail but planning, which stops at the services that `isCut` picks. */
const plannedUpTo = (isCut) => (service) => {
  const isPlanned = service.form === "class" || (service.form === "alias" && major > 6);
  const form = isPlanned && !isCut(service) ? service.form : "constant";
  return { ...service, form, failsOnce: false, isAsync: false };
};

/** Leaves each service of a chain its one import there, and all others none. Nothing is cached. */
const onlyAlong = (chain) => (service) => {
  const imports = chain.has(service.name) ? [chain.get(service.name)] : [];
  const form = imports.length ? service.form : "dynamic";
  const plain = { failsOnce: false, isAsync: false, hasPreDestroy: false, hasHandlers: false };
  return { ...service, ...plain, imports, form, lifetime: "transient" };
};

async function isAmbiguous({ key, qualifier, how }, stepWith) {
  if (typeof key !== "string" || how === "all" || how === "chained") return false;
  const lookup = { key: Number(key.slice("key".length)), qualifier, isAll: false };
  return (await stepWith(onlyAlong(new Map()), lookup)).includes("ambiguous");
}

const withoutRequestScope = (service) =>
  service.lifetime === "request" ? { ...service, lifetime: "transient" } : service;

/** Inversify reports one fault of several. This looks for a chain of imports that ends in `failure`. */
async function leadsTo(failure, stepWith, services, key, chain = new Map()) {
  if ((await stepWith(onlyAlong(chain))).includes(failure)) return true;
  for (const { name, imports } of services.filter((it) => it.key === key && !chain.has(it.name))) {
    for (const each of imports) {
      // An import that is ambiguous and closes a cycle is natively reported as the cycle.
      if (failure === "ambiguous" && (await isAmbiguous(each, stepWith))) return true;
      const longer = new Map(chain).set(name, each);
      if (await leadsTo(failure, stepWith, services, each.key, longer)) return true;
    }
  }
  return false;
}

/** `late`: whether a step differs as it must if Inversify refuses to plan something below a wire. */
async function isFoundLate(at, native, migrated, play, script) {
  const stepWith = async (alter, lookup) =>
    (await play({ alter }, script.with(at - 1, { ...script[at - 1], ...lookup }))).steps[at];
  const planned = (isCut) => stepWith(plannedUpTo(isCut));
  const found = migrated.steps[at];
  if (!has(native.steps[at], PLANNING)) return false;
  const aboveWires = await planned(plansLate);
  // With a fault above the wires too, it is that one which is met.
  if (has(aboveWires, PLANNING)) return `${found}` === `${aboveWires}`;
  if (has(found, OWN_FAILURE)) return true;
  const failure = found.find((it) => PLANNING.test(it));
  if (native.steps[at].includes(failure)) return true;
  if (failure) return leadsTo(failure, stepWith, migrated.services, keyOf(script[at - 1].key));
  // A singleton that is built already is not built again, so nothing finds a fault below it.
  const before = migrated.steps.slice(0, at).flat();
  const isBuilt = ({ lifetime, name, form }) =>
    form === "class" && lifetime === "singleton" && before.includes(`make ${name}`);
  if (!has(found, /^=/)) return false;
  if (!has(await planned(isBuilt), PLANNING)) return true;
  // Nor is a request-scoped instance, within its lookup.
  const unshared = await play({ isMigrated: true, alter: withoutRequestScope });
  return has(unshared.steps[at], PLANNING);
}

/** The first step that meets an allowed difference. It fails for any other difference. */
export async function firstExcusedStep(program, script, usesAdapters) {
  const play = (options, steps = script) =>
    new Run(program, { usesAdapters, clearsPlans: true, ...options }).play(steps);
  const native = await play({ alter: withEarlyProperties, isOracle: true });
  if (native.excused) return native.excused.step;
  const migrated = await play({ isMigrated: true, clearsPlans: false });
  const at = firstDifference(native.steps, migrated.steps);
  if (at < 0) return;
  const [expected, found] = [native.steps[at], migrated.steps[at]];
  // `patching`: by then, the native application differs from itself with its plans left alone.
  const patched = await play({ alter: withEarlyProperties, clearsPlans: false });
  const mispatched = firstDifference(native.steps, patched.steps);
  if (mispatched > 0 && mispatched <= at) return Math.min(mispatched, script.length);
  // `handlers`: natively too, but which plans are cached by then may differ.
  if (major === 8 && !usesAdapters && script.slice(0, at - 1).some(({ op }) => op === "handlers")) {
    const replanned = await play({
      isMigrated: true,
      clearsPlans: false,
      replansForHandlers: true,
    });
    if (`${replanned.steps[at]}` === `${expected}`) return at;
  }
  // `overflow`: the wires report it once none of them may ask for itself.
  if (has(expected, /^cycle$/) && has(found, /^crash: RangeError: Maximum call stack/)) {
    const bounded = await play({ isMigrated: true, clearsPlans: false, alter: withoutRecursion });
    if (has(bounded.steps[at], /^(cycle|lifetime)$/)) return at;
    // `patching`: Inversify puts off planning what a change touched, and then lets the overflow out.
    if (!usesAdapters && has((await play({ isMigrated: true })).steps[at], /^cycle$/)) return at;
  }
  // `unplanned`: natively it is missing too, but for what the lookups that failed had autobound.
  if (has(found, /^missing$/)) {
    const kept = script
      .slice(0, at - 1)
      .filter((_, step) => !has(native.steps[step + 1], OWN_FAILURE));
    const alter = (service) => ({ ...withEarlyProperties(service), failsOnce: false });
    const { steps } = await play({ alter }, [...kept, script[at - 1]]);
    if (
      kept.length < at - 1 &&
      has(steps[kept.length + 1], /^missing$/) &&
      !has(expected, PLANNING)
    )
      return at;
  }
  // A late failure may be cached by a native singleton above the wire. It may also have activated a
  // constant, which shows only when that is closed.
  const onlyClosesMore =
    expected.every((it) => found.includes(it)) &&
    found.every((it) => expected.includes(it) || it.includes(" closes "));
  const earlier = onlyClosesMore ? native.steps.slice(0, at).keys() : [migrated.repeats[at]];
  for (const step of [...earlier, at])
    if (step && (await isFoundLate(step, native, migrated, play, script))) return step;
  expect(migrated.steps, explain(program, script)).toEqual(native.steps);
}
