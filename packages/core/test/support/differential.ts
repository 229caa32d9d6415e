import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

// A differential test runs one script on an application twice: as it is, and with some of its
// bindings moved to wires. What the two runs did is written down as a `Trace`, and must be equal.

const runs = Number(process.env.DIFFERENTIAL_RUNS ?? 200);

/** fast-check's parameters. */
export const SAMPLING = {
  numRuns: runs,
  endOnFailure: process.env.DIFFERENTIAL_SHRINKS === "no",
  seed: Number(process.env.DIFFERENTIAL_SEED ?? 1),
};
export const TIMEOUT = 60_000 + runs * 100;

/** Picks from a list by any natural number, so that a shrunk script stays valid. */
export const pick = (list, number) => list[number % list.length];

const REFUSALS = {
  cycle: /Circular ?[dD]ependency|Cyclic dependencies|circular dependency/,
  lifetime: /has a shorter lifetime|^Scope(Mismatch|Required) at/,
  disposed: /has been disposed|while disposing|already in progress|^Disposed at/,
  pending: /^AsyncOnlyBinding at|asynchronous (service|dependencies)/,
  ambiguous: /Ambiguous (bindings|match) found/,
  missing:
    /No (matching )?bindings found|BindingNotFound at|Could not resolve '|unregistered dependency|TypeInfo not known/,
  registration: /Could not register/,
};

/** What an error refuses. The wording is each side's own, but anything else is a crash. */
export function kindOf(error) {
  const isDeliberate = !(error instanceof TypeError || error instanceof RangeError);
  const kind = Object.keys(REFUSALS).find((it) => REFUSALS[it].test(error.message));
  return isDeliberate && kind ? kind : `crash: ${error}`;
}

/** What one run created, returned and closed, step by step. */
export class Trace {
  steps = [];
  /** Errors' own words and the like, which must be the same too if no wire is reached. */
  details = [];
  /** The first step that met an allowed difference, which only a native run notes. */
  excused = undefined;
  #counts = new Map();
  #ids = new WeakMap();

  log(line) {
    this.steps.at(-1).push(line);
  }

  excuse(difference) {
    this.excused ??= { difference, step: this.steps.length - 1 };
  }

  /** Names an instance by its service and number, so that equal lines mean equal identities. */
  make(service, imports, instance = {}) {
    const count = this.#counts.get(service.name) ?? 0;
    this.#counts.set(service.name, count + 1);
    const id = `${service.name}#${count}`;
    this.log(`make ${id} of ${this.describe(imports)}`);
    if (service.failsOnce && !count) throw new Error(`boom ${id}`);
    this.#ids.set(instance, id);
    return Object.assign(instance, { id, service, imports });
  }

  /** Reads no property of the value, which may be a lazy proxy. */
  describe(value) {
    if (Array.isArray(value)) return `[${value.map((it) => this.describe(it))}]`;
    return Object(value) === value ? (this.#ids.get(value) ?? "unnamed") : String(value);
  }

  /** Logs what a call gives. */
  attempt(label, call) {
    try {
      const value = call();
      this.log(`${label}: ${this.describe(value)}`);
      return value;
    } catch (error) {
      this.log(`${label}: ${/boom \S+/.exec(error.message)?.[0] ?? kindOf(error)}`);
      this.details.push(`${error}`);
    }
  }
}

/** Compares native and migrated runs, leaving out the steps that meet an allowed difference. */
export class Comparison {
  #compared = 0;
  #excused = 0;

  /** `run(script, migrated)` gives a `Trace`, whose first step is the application's set-up. */
  async check(script, run) {
    const kept = [...script];
    let native = await run(kept, false);
    while (native.excused) {
      expect(native.excused.difference).toBeTypeOf("string");
      kept.splice(native.excused.step - 1, 1);
      native = await run(kept, false);
    }
    expect((await run(kept, true)).steps).toEqual(native.steps);
    this.#compared += kept.length;
    this.#excused += script.length - kept.length;
  }

  /** Fails if the allowed differences left too little to compare. */
  expectSubstance() {
    expect(this.#compared).toBeGreaterThan(4 * this.#excused);
  }
}

/** The allowed differences that a page under docs/reference does not list. */
export function missingFrom(page, differences) {
  const text = readFileSync(new URL(`../../../../docs/reference/${page}`, import.meta.url), "utf8");
  return Object.values(differences).filter((it) => !text.replace(/\s+/g, " ").includes(it));
}

/** Declares a container's differential test. `fc` is fast-check, which the core does not depend on. */
export function testAgainstNative(fc, { applications, scripts, run, page, differences }) {
  test("registrations moved to wires behave as they did", { timeout: TIMEOUT }, async () => {
    const comparison = new Comparison();
    const agrees = fc.asyncProperty(applications, scripts, (application, script) =>
      comparison.check(script, (steps, migrated) => run(application, steps, migrated)),
    );
    await fc.assert(agrees, SAMPLING);
    comparison.expectSubstance();
  });

  test("an adapter and its wires change nothing else", { timeout: TIMEOUT }, async () => {
    const isHarmless = fc.asyncProperty(applications, scripts, async (application, script) => {
      const services = application.services.map((it) => ({ ...it, moved: false }));
      const observed = async (hasAdapter) => {
        const { steps, details } = await run({ ...application, services }, script, hasAdapter);
        return { steps, details };
      };
      expect(await observed(true)).toEqual(await observed(false));
    });
    await fc.assert(isHarmless, SAMPLING);
  });

  test("each allowed difference is on the page", () => {
    expect(missingFrom(page, differences)).toEqual([]);
  });
}

/**
 * For a container that starts all its disposers at once: puts the `close` lines of wires last and
 * sorted, and adds a line for each wire that closed after something that it imports.
 */
export function ignoreOrderOfWires(trace, closed, migrated) {
  const wires = closed.filter((it) => it.service.moved);
  const lines = wires.map((it) => `close ${it.id}`);
  const step = trace.steps.pop().filter((line) => !lines.includes(line));
  trace.steps.push([...step, ...lines.sort()]);
  for (const wire of migrated ? wires : []) {
    const earlier = closed.slice(0, closed.indexOf(wire));
    if (wire.imports.flat().some((it) => earlier.includes(it))) trace.log(`late ${wire.id}`);
  }
}
