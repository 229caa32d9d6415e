import type { Panel } from "./chart.js";
import { duration, table } from "./format.js";
import { PEERS, SUBJECTS, subjectOf } from "./subjects.js";
import { AGAINST_PEERS, COMPARISONS, type Row } from "./targets.js";
import type { Timings } from "./timing.js";
import { ALL_WORKLOADS, PLAIN_WORKLOADS, WORKLOADS, type Workload } from "./workloads.js";

/** The subjects that the README and the chart show. */
const HEADLINE = ["class", "named", "class-compiled", "named-compiled"].map(subjectOf);

function ratioOf(timings: Timings, workload: Workload, row: Row): number | undefined {
  const other = timings.fastestOf(workload, row.against);
  return other && timings.has(workload, row.subject)
    ? Number(timings.ratioOf(workload, row.subject, other).toFixed(2))
    : undefined;
}

/** A line for each ratio that has a target, which says whether it is met. */
export function verdictsOf(timings: Timings): string {
  return COMPARISONS.flatMap(({ rows }) => rows)
    .flatMap((row) =>
      ALL_WORKLOADS.flatMap((workload) => {
        const [ratio, target] = [ratioOf(timings, workload, row), row.targets?.[workload]];
        if (ratio === undefined || target === undefined) return [];
        const verdict = ratio > target ? "MISSED" : "met   ";
        return `${verdict} ${row.subject.title}, ${workload}: ${ratio.toFixed(2)}, at most ${target}`;
      }),
    )
    .join("\n");
}

/** A row's title and what it has under each workload. */
type Line = readonly [title: string, cellOf: (workload: Workload) => string];

/** Leaves out the lines and workloads that have no figure, and is empty if none has. */
function tableOf(workloads: readonly Workload[], lines: readonly Line[]): string {
  const shown = workloads.filter((workload) => lines.some(([, cellOf]) => cellOf(workload)));
  const rows = lines
    .map(([title, cellOf]) => [title, ...shown.map(cellOf)])
    .filter((cells) => cells.slice(1).some(Boolean));
  return rows.length ? table([["", ...shown.map((name) => WORKLOADS[name])], ...rows]) : "";
}

function ratioLines(timings: Timings, rows: readonly Row[]): Line[] {
  return rows.map((row) => [
    row.subject.title,
    (workload) => ratioOf(timings, workload, row)?.toFixed(2) ?? "",
  ]);
}

/** The tables of ratios and of times, for whatever was measured. */
export function speedReportOf(timings: Timings, workloads: readonly Workload[]): string {
  const fastestPeer: Line = [
    "_The fastest peer_",
    (workload) => timings.fastestOf(workload, PEERS)?.title ?? "",
  ];
  const times = SUBJECTS.map(
    (subject): Line => [
      subject.title,
      (workload) =>
        timings.has(workload, subject) ? duration(timings.timeOf(workload, subject)) : "",
    ],
  );
  const sections: [string, Line[]][] = [
    [AGAINST_PEERS.title, [fastestPeer, ...ratioLines(timings, AGAINST_PEERS.rows)]],
    ...COMPARISONS.map(({ title, rows }): [string, Line[]] => [title, ratioLines(timings, rows)]),
    ["Times", times],
  ];
  return sections
    .flatMap(([title, lines]) => {
      const text = tableOf(workloads, lines);
      return text ? [`### ${title}`, text] : [];
    })
    .join("\n\n");
}

/** The README's table, from a full run. */
export function headlineOf(timings: Timings): string {
  const rows = AGAINST_PEERS.rows.filter(({ subject }) => HEADLINE.includes(subject));
  return tableOf(PLAIN_WORKLOADS, ratioLines(timings, rows));
}

/** The chart's panels, from a full run. */
export function panelsOf(timings: Timings): Panel[] {
  return PLAIN_WORKLOADS.map((workload) => ({
    title: WORKLOADS[workload],
    reference: Math.min(...PEERS.map((peer) => timings.timeOf(workload, peer))),
    bars: [...HEADLINE, ...PEERS, subjectOf("hand")].map((subject) => ({
      label: subject.title,
      nanoseconds: timings.timeOf(workload, subject),
      isOurs: HEADLINE.includes(subject),
    })),
  }));
}
