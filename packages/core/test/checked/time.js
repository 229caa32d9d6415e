import { readFileSync, writeFileSync } from "node:fs";
import { COMPILERS, costOf } from "./compilers.js";
import { LARGE_PROGRAMS } from "./large-programs.js";

// Writes into the manual how long the checked types take to check, beside the main entry's.

const PAGE = new URL("../../../../docs/reference/checked.md", import.meta.url);
const FIGURES = /(?<=<!-- cost -->\n)[\s\S]*(?=<!-- \/cost -->)/;
const SECONDS = Number(process.env.BENCH_SECONDS ?? 45);
const MOST_RUNS = 5;

const page = readFileSync(PAGE, "utf8");
if (!FIGURES.test(page))
  throw new Error("docs/reference/checked.md has lost its <!-- cost --> markers.");

// The oldest compiler is several times slower, so it gets the first two programs only.
const trials = LARGE_PROGRAMS.flatMap((program, at) =>
  COMPILERS.slice(at < 2 ? 0 : 1).map((compiler) => ({
    program,
    compiler,
    main: [],
    checked: [],
    took: 0,
  })),
);

// Each trial runs once, and again for as long as that fits into the time.
for (let run = 0; run < MOST_RUNS; run++) {
  for (const trial of trials) {
    const began = process.uptime();
    if (run && began + trial.took > SECONDS) continue;
    for (const entry of ["main", "checked"]) {
      trial[entry].push(costOf(trial.compiler, trial.program[entry]).seconds);
    }
    trial.took = process.uptime() - began;
  }
}

const rows = trials.map(({ program, compiler, main, checked }) => {
  const [before, after] = [main, checked].map((times) => Math.min(...times));
  const figures = [before, after, after / before].map((it) => it.toFixed(2));
  return `| ${[program.name, compiler.version, ...figures, main.length].join(" | ")} |`;
});
const table = [
  "| Program | TypeScript | Main entry (s) | Checked (s) | Ratio | Runs |",
  "| --- | --- | --: | --: | --: | --: |",
  ...rows,
].join("\n");

console.log(table);
writeFileSync(PAGE, page.replace(FIGURES, `${table}\n`));
