import { readFileSync, writeFileSync } from "node:fs";

export const DOCS: URL = new URL("../../docs/", import.meta.url);
const PAGE = new URL("performance.md", DOCS);

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` on the performance page. */
export function writeSection(name: string, text: string): void {
  const [start, end] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const page = readFileSync(PAGE, "utf8");
  if (!page.includes(start) || !page.includes(end))
    throw new Error(`${PAGE} has no ${start} section.`);
  writeFileSync(
    PAGE,
    `${page.slice(0, page.indexOf(start))}${start}\n${text}\n${page.slice(page.indexOf(end))}`,
  );
}
