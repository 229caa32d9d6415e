import { installAndRun, run } from "./workspace.js";

// The tests that `npm test` leaves out. `node scripts/suites.js slow browser` runs one of a kind,
// and `node scripts/suites.js slow` runs them all. CONTRIBUTING.md says what each shows.

const SCRIPTS = "tests/integration/scripts";
const OLDEST = [
  "inversify *.*",
  "tsyringe 4.7",
  "awilix 8",
  "nest 11.0",
  "react 18 hidden",
  "react next hidden",
];

/** Many runs on a new seed, unless the environment names either. */
const random = (prefix, runs) => ({
  [`${prefix}_RUNS`]: `${runs}`,
  [`${prefix}_SEED`]: `${Math.floor(Date.now() / 1000)}`,
});

/** Each is a command, and the variables that it has by default. The quickest come first. */
const KINDS = {
  slow: {
    shutdown: [`node ${SCRIPTS}/soak-shutdown.js`],
    postgres: ["vitest run --root tests/postgres"],
    benchmark: ["node benchmarks/dist/main.js --check"],
    types: ["vitest run --root tests/typescript"],
    browser: ["vitest run --root tests/browser"],
    oldest: [`vitest run ${OLDEST.map((it) => `--project "${it}"`).join(" ")}`, { EXTENDED: "1" }],
    release: ["node scripts/release.js"],
    migration: [
      "vitest run --root tests/migration behaviour sprotty finish generated devworkspace",
    ],
    install: ["vitest run --root tests/install"],
  },
  long: {
    soak: [`node --expose-gc ${SCRIPTS}/soak.js`],
    runtimes: [`node ${SCRIPTS}/runtimes.js`],
    model: ["vitest run --project integration model", random("MODEL", 25_000)],
    differential: ["vitest run differential", { EXTENDED: "1", ...random("DIFFERENTIAL", 5000) }],
    faults: [`node ${SCRIPTS}/faults.js`],
    react: ['vitest run --project "react*" property', { EXTENDED: "1", ...random("REACT", 500) }],
    finish: ["vitest run --root tests/migration generated", random("FINISH", 100)],
    applications: ["vitest run --root tests/migration"],
  },
};

const [kind, ...asked] = process.argv.slice(2);
const known = Object.keys(KINDS[kind]);
const unknown = asked.filter((name) => !known.includes(name));
if (unknown.length) {
  console.error(`There is no ${kind} test "${unknown[0]}". There are: ${known.join(", ")}.`);
  process.exit(2);
}

installAndRun(["build", "--output-logs=errors-only"]);
for (const name of asked.length ? asked : known) {
  const [command, defaults = {}] = KINDS[kind][name];
  const settings = Object.keys(defaults).map((it) => `${it}=${process.env[it] ?? defaults[it]} `);
  console.log(`\n${name}: ${settings.join("")}${command}`);
  run(command, defaults);
}
