import process from "node:process";
import { runConformance } from "@anywire/conformance";
import { TypeWireContainer } from "@anywire/core";

// Runs the core's cases with no test framework, so that any runtime can.

const cases = new Map();
runConformance(
  (name, run) => cases.set(name, run),
  () => new TypeWireContainer(),
);

let failed = 0;
for (const [name, run] of cases) {
  await run().catch((error) => {
    failed++;
    console.error(`FAILED ${name}\n`, error);
  });
}
const { bun, deno, node } = process.versions;
const runtime = bun ? `Bun ${bun}` : deno ? `Deno ${deno}` : `Node ${node}`;
console.log(`${runtime}: ${cases.size - failed} passed, ${failed} failed`);
process.exit(failed ? 1 : 0);
