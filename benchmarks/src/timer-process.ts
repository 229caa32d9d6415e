import { measure } from "mitata";
import { SUBJECTS } from "./subjects.js";
import { WORKLOADS, type WorkloadName } from "./workloads.js";

// One subject on one workload. For each message, times that many milliseconds of it and answers with
// the nanoseconds of one operation: the mean, since a median would leave out garbage collection.

const [workload, name] = process.argv.slice(2) as [WorkloadName, string];
const load = SUBJECTS[name];
if (!load) throw new Error(`No subject "${name}". There are: ${Object.keys(SUBJECTS).join("; ")}.`);
const trial = await WORKLOADS[workload](await load());

async function time(milliseconds: number): Promise<number> {
  const { avg } = await measure(trial.run, {
    min_cpu_time: milliseconds * 1e6,
    min_samples: 2,
    // No batching and no trimming of the slowest samples.
    batch_threshold: 0,
    samples_threshold: Number.MAX_SAFE_INTEGER,
    gc: false,
  });
  return avg / trial.batch;
}

if (process.send) {
  process.on("message", async (milliseconds: number) => process.send?.(await time(milliseconds)));
  process.send("ready");
} else {
  // Run by hand, for a profiler.
  console.log(await time(2000));
}
