import type { ChildProcess } from "node:child_process";
import { fileURLToPath } from "node:url";
import { answerOf, finish, launch, resultOf } from "./processes.js";
import { generate, type Subject } from "./subjects.js";
import type { Turn } from "./timer-process.js";
import { ALL_WORKLOADS, type RepeatedWorkload, type Workload } from "./workloads.js";

/** How long to measure. */
export interface Effort {
  /** What V8 inlines and pretenures differs from one process to the next, by up to a fifth of the time. */
  readonly launches: number;
  readonly warmUpRounds: number;
  /** In a round, each subject takes a turn at each workload. */
  readonly rounds: number;
  readonly turnMilliseconds: number;
  readonly boots: number;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** Nanoseconds an operation, for each workload and subject, in each round. */
export class Timings {
  readonly #rounds = new Map<string, number[]>();

  #roundsOf(workload: Workload, { id }: Subject): number[] {
    return this.#rounds.get(`${workload} ${id}`) ?? [];
  }

  add(workload: Workload, subject: Subject, nanoseconds: number): void {
    const rounds = [...this.#roundsOf(workload, subject), nanoseconds];
    this.#rounds.set(`${workload} ${subject.id}`, rounds);
  }

  has(workload: Workload, subject: Subject): boolean {
    return this.#roundsOf(workload, subject).length > 0;
  }

  timeOf(workload: Workload, subject: Subject): number {
    return median(this.#roundsOf(workload, subject));
  }

  /** The median of the rounds' ratios, so that a slow spell of the machine cancels out. */
  ratioOf(workload: Workload, subject: Subject, other: Subject): number {
    const others = this.#roundsOf(workload, other);
    return median(this.#roundsOf(workload, subject).map((time, at) => time / (others[at] ?? NaN)));
  }

  /** Of those that were measured. */
  fastestOf(workload: Workload, subjects: readonly Subject[]): Subject | undefined {
    return subjects
      .filter((subject) => this.has(workload, subject))
      .toSorted((a, b) => this.timeOf(workload, a) - this.timeOf(workload, b))[0];
  }
}

const isRepeated = (workload: Workload): workload is RepeatedWorkload => workload !== "boot";

/** A server runs nothing else, since `AsyncLocalStorage` slows every promise in its process. */
const runs = ({ idiom }: Subject, workload: Workload): boolean =>
  !!idiom.serve === (workload === "served");

function profilerArguments(name: string): string[] {
  const folder = fileURLToPath(new URL("generated", import.meta.url));
  return ["--cpu-prof", `--cpu-prof-dir=${folder}`, `--cpu-prof-name=${name}.cpuprofile`];
}

export async function measure(
  subjects: readonly Subject[],
  workloads: readonly Workload[],
  effort: Effort,
  shouldProfile: boolean,
): Promise<Timings> {
  const timings = new Timings();
  const files = new Map(subjects.map((subject) => [subject, generate(subject)]));
  const start = (kind: "timer" | "boot", subject: Subject): ChildProcess =>
    launch(
      `./${kind}-process.js`,
      [files.get(subject) as string],
      shouldProfile ? profilerArguments(`${subject.id}.${kind}`) : [],
    );

  const timers = new Map<Subject, ChildProcess>();
  async function takeTurns(turns: readonly Workload[], record: boolean): Promise<void> {
    for (const workload of turns.filter(isRepeated)) {
      for (const [subject, timer] of timers) {
        if (!runs(subject, workload)) continue;
        timer.send({ workload, milliseconds: effort.turnMilliseconds } satisfies Turn);
        const nanoseconds = await answerOf<number>(timer);
        if (record) timings.add(workload, subject, nanoseconds);
      }
    }
  }

  for (let launched = 0; launched < effort.launches; launched++) {
    try {
      for (const subject of subjects) timers.set(subject, start("timer", subject));
      await Promise.all([...timers.values()].map(answerOf));
      // All workloads warm up, whichever are timed, so that a call site sees what it would in a full run.
      for (let round = 0; round < effort.warmUpRounds; round++)
        await takeTurns(ALL_WORKLOADS, false);
      for (let round = 0; round < effort.rounds; round++) await takeTurns(workloads, true);
    } finally {
      await Promise.all([...timers.values()].map(finish));
    }
  }

  for (let round = 0; round < (workloads.includes("boot") ? effort.boots : 0); round++) {
    for (const subject of subjects.filter((it) => runs(it, "boot")))
      timings.add("boot", subject, await resultOf(start("boot", subject)));
  }
  return timings;
}
