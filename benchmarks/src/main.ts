import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { chartOf } from "./chart.js";
import { DOCS, writeSection } from "./docs.js";
import { growth, targets, variants } from "./sections.js";

const parts: string[] = [];
function report(text: string): void {
  parts.push(text);
  console.log(`${text}\n`);
}

report(
  `Node ${process.versions.node} on ${cpus().length} cores of an ${cpus()[0]?.model.trim()} processor.`,
);
console.log("Measuring. This takes about ten minutes.\n");
const { text, panels } = await targets();
report(text);
report(await variants());
report(await growth());

if (process.argv.includes("--write")) {
  writeSection("speed", parts.join("\n\n"));
  writeFileSync(new URL("performance.svg", DOCS), chartOf(panels));
}
