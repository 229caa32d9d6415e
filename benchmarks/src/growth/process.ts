import assert from "node:assert/strict";
import { median } from "../timing.js";
import type { Shape } from "./shapes.js";
import { BUILDERS, type Builder } from "./subjects.js";

// Time and retained memory for each of `count` services, or scopes, of one shape in one subject.

export interface Growth {
  readonly nanoseconds: number;
  readonly bytes: number;
}

const [shape, builder, size] = process.argv.slice(2) as [Shape, Builder, string];
const count = Number(size);

function heap(): number {
  (globalThis.gc as () => void)();
  return process.memoryUsage().heapUsed;
}

function run(): { kept: unknown[]; nanoseconds: number } {
  const start = performance.now();
  const [container, results] = BUILDERS[builder](count, shape);
  const nanoseconds = ((performance.now() - start) * 1e6) / count;
  assert.equal(new Set(results).size, count);
  return { kept: [container, results], nanoseconds };
}

const runsFor = (services: number, fewest: number, most: number): number =>
  Math.max(fewest, Math.min(most, Math.ceil(services / count)));

const times = Array.from({ length: runsFor(100_000, 3, 60) }, () => run().nanoseconds);
// A container that is held weakly stays until the event loop turns.
await new Promise(setImmediate);
const before = heap();
const kept = Array.from({ length: runsFor(30_000, 1, 30) }, () => run().kept);
const growth: Growth = {
  nanoseconds: median(times),
  bytes: (heap() - before) / count / kept.length,
};
process.send?.(growth);
