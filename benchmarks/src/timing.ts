import { type ChildProcess, fork } from "node:child_process";
import type { WorkloadName } from "./workloads.js";

// What V8 inlines and pretenures differs from one process to the next, by up to a fifth of the time.
const LAUNCHES = 3;
const ROUNDS = 25;
const SLICE_MS = 60;
const WARM_UP_MS = 500;

/** Nanoseconds an operation, for each subject, in each round. */
export type Timings = Map<string, number[]>;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

export function timeOf(timings: Timings, subject: string): number {
  return median(timings.get(subject) ?? []);
}

/** The median of the rounds' ratios, so that a slow spell of the machine cancels out. */
export function ratioOf(timings: Timings, subject: string, other: string): number {
  const others = timings.get(other) ?? [];
  return median(
    (timings.get(subject) ?? []).map((time, round) => time / (others[round] as number)),
  );
}

/** The next message of a process; rejects if it ends first, as it does on a wrong result. */
export function answerOf<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${child.spawnargs.slice(-2).join(" ")} failed`));
    child.once("close", fail).once("message", (message) => {
      child.off("close", fail);
      resolve(message as T);
    });
  });
}

/** Times the subjects in several launches, and pools the rounds. */
export async function timeSubjects(
  workload: WorkloadName,
  subjects: readonly string[],
): Promise<Timings> {
  const timings: Timings = new Map(subjects.map((subject) => [subject, []]));
  for (let launch = 0; launch < LAUNCHES; launch++) await addRounds(workload, timings);
  return timings;
}

/** Gives each subject a process, and has them take short turns. */
async function addRounds(workload: WorkloadName, timings: Timings): Promise<void> {
  const children = new Map<string, ChildProcess>();
  const slice = (child: ChildProcess, milliseconds: number): Promise<number> => {
    child.send(milliseconds);
    return answerOf(child);
  };
  try {
    for (const subject of timings.keys()) {
      const child = fork(new URL("./timer-process.js", import.meta.url), [workload, subject]);
      children.set(subject, child);
      await answerOf(child);
      await slice(child, WARM_UP_MS);
    }
    for (let round = 0; round < ROUNDS; round++) {
      for (const [subject, child] of children)
        timings.get(subject)?.push(await slice(child, SLICE_MS));
    }
  } finally {
    for (const child of children.values()) child.kill();
  }
}
