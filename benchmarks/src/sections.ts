import { fork } from "node:child_process";
import type { Panel } from "./chart.js";
import { against, bytes, duration, table } from "./format.js";
import type { Growth, ShapeName } from "./growth-process.js";
import { CONTAINERS, LIMIT, PEERS, wiresOn } from "./subjects.js";
import { answerOf, ratioOf, type Timings, timeOf, timeSubjects } from "./timing.js";
import type { WorkloadName } from "./workloads.js";

interface Goal {
  readonly workload: WorkloadName;
  readonly title: string;
  /** The most that the built-in container may take, of the fastest peer's time. */
  readonly builtIn: number;
  /** The most that wires in a container may take, of that container's own time. */
  readonly adapter: number;
}

const GOALS: readonly Goal[] = [
  { workload: "singleton", title: "Cached singleton", builtIn: 0.6, adapter: 1 },
  { workload: "tree", title: "Tree of 40 transients", builtIn: 0.8, adapter: 1 },
  { workload: "cold", title: "200 singletons, cold", builtIn: 0.8, adapter: 2 },
  { workload: "scope", title: "Scope of three services", builtIn: 0.25, adapter: 1 },
];

const BUILT_IN = wiresOn("built-in");
const containers = Object.keys(CONTAINERS);
const hosts = containers.slice(1);
const peers = Object.keys(PEERS);

function fastestOf(timings: Timings, subjects: readonly string[]): string {
  return subjects.toSorted((a, b) => timeOf(timings, a) - timeOf(timings, b))[0] as string;
}

/** The four workloads that have targets. */
export async function targets(): Promise<{ text: string; panels: Panel[] }> {
  const subjects = [...containers.map((name) => wiresOn(name)), ...peers, LIMIT];
  const results: (Goal & { timings: Timings })[] = [];
  for (const goal of GOALS)
    results.push({ ...goal, timings: await timeSubjects(goal.workload, subjects) });

  const builtIn = results.map(({ title, builtIn, timings }) => {
    const peer = fastestOf(timings, peers);
    return [title, peer, against(ratioOf(timings, BUILT_IN, peer), builtIn), String(builtIn)];
  });
  const adapters = results.map(({ title, adapter, timings }) => [
    title,
    ...hosts.map((host) => {
      const native = fastestOf(
        timings,
        peers.filter((peer) => peer.startsWith(host)),
      );
      return against(ratioOf(timings, wiresOn(host), native), adapter);
    }),
    adapter.toFixed(1),
  ]);
  const times = subjects.map((subject) => [
    subject,
    ...results.map(({ timings }) => duration(timeOf(timings, subject))),
  ]);

  const text = [
    "### The built-in container, against the fastest peer",
    table([["Workload", "Fastest peer", "Ratio", "Target"], ...builtIn]),
    "### Wires with no native key, against the container that they are in",
    table([["Workload", ...hosts, "Target"], ...adapters]),
    "### Times",
    table([["Subject", ...GOALS.map(({ title }) => title)], ...times]),
  ].join("\n\n");
  const panels = results.map(({ title, timings }) => ({
    title,
    bars: [BUILT_IN, ...peers].map((subject) => ({
      label: subject === BUILT_IN ? "Anywire" : subject,
      nanoseconds: timeOf(timings, subject),
      isOurs: subject === BUILT_IN,
    })),
  }));
  return { text, panels };
}

/** Uses that have no target, each against plain Inversify. */
export async function variants(): Promise<string> {
  const rows: string[][] = [];
  for (const [title, workload, variant, peer = "Inversify"] of [
    ["Cached singleton with a native key", "singleton", "Wires with keys"],
    ["Tree, every wire with a native key", "tree", "Wires with keys"],
    ["Tree, no two import names alike", "tree", "Wires with distinct names"],
    [
      "Tree, each service its own class and creator",
      "tree",
      "Wires with own creators",
      "Inversify with own creators",
    ],
    ["Cached singleton, awaited", "async", "Wires"],
  ] as const) {
    const subjects = containers.map((name) => wiresOn(name, variant));
    const timings = await timeSubjects(workload, [...subjects, peer]);
    const cell = (subject: string): string =>
      `${duration(timeOf(timings, subject))} (${ratioOf(timings, subject, peer).toFixed(2)})`;
    rows.push([title, ...subjects.map(cell)]);
  }
  return [
    "### Other uses",
    "In brackets, the ratio to plain Inversify on the same graph.",
    table([["Workload", ...containers], ...rows]),
  ].join("\n\n");
}

function grow(shape: ShapeName, subject: string, count: number): Promise<Growth> {
  const script = new URL("./growth-process.js", import.meta.url);
  return answerOf(fork(script, [shape, subject, String(count)], { execArgv: ["--expose-gc"] }));
}

/** Memory, and how time and memory grow. */
export async function growth(): Promise<string> {
  const memory = [["A wire, applied and built"], ["A scope with three instances"]];
  for (const container of containers) {
    memory[0]?.push(bytes((await grow("Three imports each", wiresOn(container), 10_000)).bytes));
    memory[1]?.push(bytes((await grow("Scopes", wiresOn(container), 10_000)).bytes));
  }
  const counts = [1000, 10_000, 100_000];
  const rows: string[][] = [];
  for (const [shape, subject] of [
    ["Wide fan-in", BUILT_IN],
    ["Ladder of diamonds", BUILT_IN],
    ["Three imports each", BUILT_IN],
    ["Three imports each", "tsyringe"],
    ["Three imports each", "awilix"],
    ["Three imports each", LIMIT],
  ] as const) {
    const cells: string[] = [];
    for (const count of counts) {
      const each = await grow(shape, subject, count);
      cells.push(`${duration(each.nanoseconds)}, ${bytes(each.bytes)}`);
    }
    rows.push([shape, subject, ...cells]);
  }
  return [
    "### Memory",
    table([["Retained by", ...containers], ...memory]),
    "### Growth",
    "Time to define, apply and resolve, and memory retained, for each service, by number of services.",
    table([["Shape", "Subject", ...counts.map((count) => count.toLocaleString("en"))], ...rows]),
  ].join("\n\n");
}
