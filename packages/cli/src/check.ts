import type { Inspection } from "./inspect/messages.js";
import { count, printable, some } from "./text.js";

/** The report of `anywire check`, and whether the wiring passed. */
export function reportOn(
  { graph, unapplied }: Inspection,
  asJson: boolean,
): { report: string; ok: boolean } {
  const { nodes, note } = graph;
  const problems = [...graph.problems, ...unapplied.problems];
  const wires = nodes.filter(({ kind }) => kind === "wire").length + unapplied.labels.length;
  const ok = !problems.length;
  if (asJson) {
    const summary = { ok, wires, problems, unapplied: unapplied.labels, note };
    return { report: `${JSON.stringify(summary, null, 2)}\n`, ok };
  }
  const lines = [
    ...problems.map(({ message }) => message),
    `${ok ? "No problems" : count(problems.length, "problem")} in ${count(wires, "wire")}.`,
    ...remarksOnUnapplied(unapplied.labels),
    ...(problems.some(({ reason }) => reason === "BindingNotFound")
      ? ["Name the keys that the application supplies with --external <key>."]
      : []),
    note,
  ];
  return { report: lines.map((line) => `${printable(line)}\n`).join(""), ok };
}

/** A line about the wires that a container lacks, if there are any. */
export function remarksOnUnapplied(labels: readonly string[]): string[] {
  return labels.length ? [`Exported, but not applied to the container: ${some(labels)}.`] : [];
}
