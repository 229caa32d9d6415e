import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { measureBundles, sizeReportOf } from "./bundles.js";
import { chartOf } from "./chart.js";
import { CHART, PERFORMANCE_PAGE, README, writeSection } from "./docs.js";
import { growthReport } from "./growth/report.js";
import { headlineOf, panelsOf, speedReportOf, verdictsOf } from "./report.js";
import { SUBJECTS, subjectOf } from "./subjects.js";
import { type Effort, measure } from "./timing.js";
import { ALL_WORKLOADS, workloadOf } from "./workloads.js";

// The arguments are described in docs/reference/performance.md.

const FULL: Effort = { launches: 3, warmUpRounds: 9, rounds: 9, turnMilliseconds: 20, boots: 9 };
const PARTIAL: Effort = { ...FULL, launches: 1, rounds: 25 };
/** Long enough that the timed workloads outweigh the warm-up in a profile. */
const PROFILE: Effort = { ...PARTIAL, rounds: 250, boots: 1 };
const CHECK: Effort = { launches: 1, warmUpRounds: 0, rounds: 1, turnMilliseconds: 0, boots: 1 };

const { values: options } = parseArgs({
  options: {
    subjects: { type: "string" },
    workloads: { type: "string" },
    profile: { type: "boolean" },
    check: { type: "boolean" },
    "dry-run": { type: "boolean" },
  },
});
const subjects = options.subjects
  ? [...new Set(options.subjects.split(","))].map(subjectOf)
  : SUBJECTS;
const workloads = options.workloads?.split(",").map(workloadOf) ?? ALL_WORKLOADS;
const isPartial = Boolean(options.subjects || options.workloads || options.profile);
const effort = options.check ? CHECK : options.profile ? PROFILE : isPartial ? PARTIAL : FULL;

if (effort === FULL) console.log("Measuring. This takes about three minutes.\n");
const timings = await measure(subjects, workloads, effort, Boolean(options.profile));
const machine = `Node ${process.versions.node} on ${cpus().length} cores of an ${cpus()[0]?.model.trim()} processor.`;
const speed = `${machine}\n\n${speedReportOf(timings, workloads)}`;
if (!options.check) console.log(`${speed}\n\n${verdictsOf(timings)}\n`);

if (options.check) {
  if (!isPartial) await growthReport([100], 100);
  console.log(`All ${subjects.length} subjects give the right results.`);
} else if (!isPartial) {
  const growth = await growthReport([1000, 10_000, 100_000], 10_000);
  const size = sizeReportOf(measureBundles());
  console.log(`${growth}\n\n${size}`);
  if (!options["dry-run"]) {
    const image =
      "![Time per operation for wires and their peers. The tables below have the numbers.](performance.svg)";
    writeFileSync(CHART, chartOf(panelsOf(timings)));
    writeSection(PERFORMANCE_PAGE, "speed", `${image}\n\n${speed}`);
    writeSection(PERFORMANCE_PAGE, "growth", growth);
    writeSection(PERFORMANCE_PAGE, "size", size);
    writeSection(README, "headline", headlineOf(timings));
  }
}
