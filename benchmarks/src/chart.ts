import { duration } from "./format.js";

/** One workload's bars. */
export interface Panel {
  readonly title: string;
  /** The fastest peer's time, which sets the scale. */
  readonly reference: number;
  readonly bars: readonly { label: string; nanoseconds: number; isOurs: boolean }[];
}

const [WIDTH, HEIGHT, LABELS, LONGEST, ROW] = [470, 290, 170, 210, 20];
/** Bars are cut off at this many times the fastest peer's, so that the near ones can be told apart. */
const CUT = 4;

/** Two panels a row, fastest bar first. */
export function chartOf(panels: readonly Panel[]): string {
  const body = panels.flatMap(({ title, reference, bars }, index) => {
    const [left, top] = [(index % 2) * WIDTH + 16, (index >> 1) * HEIGHT + 28];
    const full = CUT * reference;
    const rows = bars
      .toSorted((a, b) => a.nanoseconds - b.nanoseconds)
      .map(({ label, nanoseconds, isOurs }, row) => {
        const y = top + 26 + row * ROW;
        const length = Math.round(Math.min(nanoseconds / full, 1) * LONGEST);
        const x = left + LABELS;
        return [
          `<text x="${x - 8}" y="${y}" text-anchor="end"${isOurs ? ' font-weight="bold"' : ""}>${label}</text>`,
          `<rect x="${x}" y="${y - 12}" width="${length}" height="15" rx="2" fill="${isOurs ? "#2563eb" : "#cbd5e1"}"/>`,
          nanoseconds > full
            ? `<path d="M${x + length - 14} ${y - 13}l-6 17" stroke="#fff" stroke-width="4"/>`
            : "",
          `<text x="${x + length + 6}" y="${y}">${duration(nanoseconds)}</text>`,
        ].join("");
      });
    return [
      `<text x="${left}" y="${top}" font-weight="bold" font-size="14">${title}</text>`,
      ...rows,
    ];
  });
  const size = `width="${2 * WIDTH}" height="${Math.ceil(panels.length / 2) * HEIGHT}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#0f172a">`,
    "<title>Time per operation. Shorter is better.</title>",
    `<rect ${size} fill="#fff"/>`,
    ...body,
    "</svg>\n",
  ].join("\n");
}
