import { check } from "./check.js";
import type { SubjectModule } from "./source/module.js";
import { batchesOf, type RepeatedWorkload } from "./workloads.js";

// One generated module, on all the repeated workloads. Checks its results, and then answers each
// turn with the nanoseconds of one operation: the mean, since a median would leave out garbage
// collection.

export interface Turn {
  readonly workload: RepeatedWorkload;
  readonly milliseconds: number;
}

const subject: SubjectModule = await import(process.argv[2] as string);
await check(subject);
const batches = batchesOf(subject);

async function time({ workload, milliseconds }: Turn): Promise<number> {
  const { run, operations } = batches[workload];
  const start = performance.now();
  let [elapsed, runs] = [0, 0];
  do {
    const running = run();
    if (running) await running;
    runs++;
    elapsed = performance.now() - start;
  } while (elapsed < milliseconds);
  return (elapsed * 1e6) / (runs * operations);
}

process.on("message", async (turn: Turn) => process.send?.(await time(turn)));
process.send?.("ready");
