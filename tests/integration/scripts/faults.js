import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

// Puts each of these faults into the built packages in turn, and fails unless a differential test
// catches it on each of the containers named.

const ROOT = join(import.meta.dirname, "../../..");
const ALL = ["inversify 6", "inversify 8", "tsyringe 4", "awilix 14"];
/** A pattern, since the build shortens the names of these fields. */
const THROWS_NOT_FOUND = /throw notFound\(step\.\w+, key, step\.\w+\.wire\.type\.isExternal\);/;

const FAULTS = [
  {
    name: "A missing import gives undefined",
    in: "core",
    from: THROWS_NOT_FOUND,
    to: "return undefined;",
    caughtOn: ALL,
  },
  {
    name: "A refusal is a TypeError",
    in: "core",
    from: THROWS_NOT_FOUND,
    to: 'throw new TypeError("No bindings found");',
    caughtOn: ALL,
  },
  {
    name: "toWire makes every import optional",
    in: "core",
    from: "optional: !!need.read || isKeyless(need)",
    to: "optional: true",
    caughtOn: ["inversify 6", "inversify 8"],
  },
  {
    name: "A native change is not heard of",
    in: "core",
    from: "if (!host || host.isRegistering) return;",
    to: "return;",
    caughtOn: ["tsyringe 4", "awilix 14"],
  },
  {
    name: "A wire does not share the request scope",
    in: "inversify",
    from: "const shared = joining ?? {};",
    to: "const shared = {};",
    caughtOn: ["inversify 8"],
  },
  {
    name: "A request-scoped binding is not planned with its lookup",
    in: "inversify",
    from: "if (!wireBindingOf(binding)) {",
    to: "if (false) {",
    caughtOn: ["inversify 8"],
  },
  {
    name: "An adapter leaves an entry in the cache",
    in: "awilix",
    from: "state.isDisposing || !holdsWires(container)",
    to: "state.isDisposing",
    caughtOn: ["awilix 14"],
  },
];

function passes(project) {
  const args = ["vitest", "run", "differential", "--project", project, "--bail", "1"];
  const env = { ...process.env, DIFFERENTIAL_RUNS: "600", DIFFERENTIAL_SHRINKS: "no" };
  return spawnSync("npx", args, { cwd: ROOT, env }).status === 0;
}

/** The projects that fail to catch a fault. */
function blindTo({ name, in: folder, from, to, caughtOn }) {
  const dist = join(ROOT, "packages", folder, "dist");
  const files = readdirSync(dist)
    .filter((file) => file.endsWith(".js"))
    .map((file) => join(dist, file));
  const file = files.find((it) => readFileSync(it, "utf8").split(from).length > 1);
  if (!file) throw new Error(`${name}: no built file of ${folder} has "${from}".`);
  const original = readFileSync(file, "utf8");
  try {
    writeFileSync(file, original.replace(from, to));
    return caughtOn.filter(passes);
  } finally {
    writeFileSync(file, original);
  }
}

// A test that fails anyway would seem to catch everything.
const failing = ALL.filter((project) => !passes(project));
if (failing.length) throw new Error(`With no fault, the test already fails on ${failing}.`);
for (const fault of FAULTS) {
  const blind = blindTo(fault);
  console.log(`${blind.length ? `MISSED on ${blind}` : "caught"}: ${fault.name}`);
  if (blind.length) process.exitCode = 1;
}
