export function duration(nanoseconds: number): string {
  const [unit, size] =
    nanoseconds >= 999_500 ? ["ms", 1e6] : nanoseconds >= 999.5 ? ["µs", 1e3] : ["ns", 1];
  return `${(nanoseconds / size).toPrecision(3)} ${unit}`;
}

export function bytes(count: number): string {
  return `${Math.round(count).toLocaleString("en")} B`;
}

/** A Markdown table whose first row is its heading. */
export function table([heading = [], ...rows]: readonly (readonly string[])[]): string {
  return [heading, heading.map(() => "---"), ...rows]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}
