import { once } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { types } from "node:util";
import { causeOf } from "../cause.js";
import { Loader } from "../load/loader.js";
import { placeOf } from "../load/place.js";
import { some } from "../text.js";
import { coresNear } from "./cores.js";
import { describe } from "./describe.js";
import type { Message, Module, Request } from "./messages.js";
import { contentsOf, wiringIn } from "./wiring.js";

// The process that loads a project's modules. The command ends it at its first result or failure.

const send = process.send?.bind(process) as (message: Message) => void;
const [{ modules, only, externals }] = (await once(process, "message")) as [Request];
// The modules are not to take this for a worker of theirs.
process.send = undefined;
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
process.channel?.unref();
Error.stackTraceLimit = 50;

let awaited = some(modules.map(({ name }) => name));
// Each file that is compiled restarts the clock, so that a large project is not taken for a stuck one.
const loader = new Loader(() => begin(awaited));

function begin(awaiting: string): void {
  awaited = awaiting;
  send({ awaiting });
}

function fail(what: string, error: unknown): void {
  const place = placeOf(error, loader.sourceMaps);
  send({ failure: `${awaited} ${what}${place ? ` (${place})` : ""}` });
}

function failToLoad(error: unknown): void {
  fail(`failed to load: ${causeOf(error)}`, error);
}

process.on("uncaughtException", failToLoad);
process.on("exit", (code) => fail(`exited while loading, with code ${code}`, new Error()));
process.on("beforeExit", () =>
  send({ failure: `${awaited} never finishes loading: it awaits a promise that nothing settles.` }),
);

/** The values that a module offers, with promises awaited and the chosen function called. */
async function valuesOf({ name, file }: Module, names: Set<string>): Promise<unknown[]> {
  begin(name);
  const values: unknown[] = [];
  for (const [key, exported] of Object.entries(await loader.load(file))) {
    names.add(key);
    if (only !== undefined && key !== only) continue;
    const isCalled = key === only && typeof exported === "function";
    if (isCalled) begin(`The export "${key}" of ${name}`);
    for (const value of contentsOf(isCalled ? exported() : exported)) {
      if (!types.isPromise(value)) values.push(value);
      else {
        begin(`The export "${key}" of ${name}`);
        values.push(...contentsOf(await value));
      }
    }
  }
  // A rejection that nothing handles is reported only at the end of this turn.
  await nextTurn();
  return values;
}

const names = new Set<string>();
const offers = new Map<string, unknown[]>();
try {
  loader.prepare(modules.map(({ file }) => file));
  for (const module of modules) offers.set(module.name, await valuesOf(module, names));
} catch (error) {
  failToLoad(error);
}

if (offers.size === modules.length) {
  try {
    const files = [...modules.map(({ file }) => file), ...loader.sourceMaps.keys()];
    const cores = coresNear(files);
    const wiring = wiringIn(offers, files, cores, { names: [...names], only });
    send({ inspection: describe(wiring, cores, externals) });
  } catch (error) {
    send({ failure: causeOf(error) });
  }
}
