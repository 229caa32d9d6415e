import { readFileSync, writeFileSync } from "node:fs";

const ROOT = new URL("../../", import.meta.url);
export const README: URL = new URL("README.md", ROOT);
export const PERFORMANCE_PAGE: URL = new URL("docs/reference/performance.md", ROOT);
export const CHART: URL = new URL("docs/reference/performance.svg", ROOT);

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` on a page. */
export function writeSection(page: URL, name: string, text: string): void {
  const [start, end] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const old = readFileSync(page, "utf8");
  if (!old.includes(start) || !old.includes(end))
    throw new Error(`${page} has no ${start} section.`);
  writeFileSync(
    page,
    `${old.slice(0, old.indexOf(start))}${start}\n\n${text}\n\n${old.slice(old.indexOf(end))}`,
  );
}
