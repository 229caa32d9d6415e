import type { Report } from "./visit.js";

/** The reports side by side, and whether they are all the same and free of server errors. */
export function compare(reports: ReadonlyMap<string, Report>): { table: string; agree: boolean } {
  const all = [...reports.values()];
  const headings = [...new Set(all.flatMap((report) => report.map(([heading]) => heading)))];
  const rows = headings.map((heading) => {
    const cells = all.map((report) => new Map(report).get(heading) ?? "-");
    const isFine = new Set(cells).size === 1 && !cells[0]?.startsWith("500 ");
    return [heading, ...cells, isFine ? "" : "<- wrong"];
  });
  const lines = [["", ...reports.keys(), ""], ...rows];
  const widthOf = (column: number): number =>
    Math.max(...lines.map((line) => line[column]?.length ?? 0));
  const table = lines.map((line) =>
    line
      .map((cell, at) => cell.padEnd(widthOf(at)))
      .join("  ")
      .trimEnd(),
  );
  return { table: table.join("\n"), agree: rows.every((row) => !row.at(-1)) };
}
