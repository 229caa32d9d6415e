import { measureBundles, sizeReportOf } from "./bundles.js";
import { PERFORMANCE_PAGE, writeSection } from "./docs.js";

const bundles = measureBundles();
const text = sizeReportOf(bundles);
console.log(text);
if (process.argv.includes("--write")) writeSection(PERFORMANCE_PAGE, "size", text);
for (const { name, size, ceiling } of bundles) {
  if (size <= ceiling) continue;
  console.error(`${name} is ${size - ceiling} bytes over its ceiling.`);
  process.exitCode = 1;
}
