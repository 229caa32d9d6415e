import assert from "node:assert/strict";
import { type AnyTypeWire, typeWireGroupOf, typeWireOf, type WireContainer } from "@anywire/core";
import { defineAll, layered, REQUEST } from "./shapes.js";
import { plain } from "./subjects/wires.js";
import { CONTAINERS, SUBJECTS, wiresOn } from "./subjects.js";
import { median } from "./timing.js";

// Time and retained memory for each of `count` wires, or scopes, of one shape in one subject.

export interface Growth {
  readonly nanoseconds: number;
  readonly bytes: number;
}

const wire = (imports: AnyTypeWire[]): AnyTypeWire =>
  typeWireOf({ token: "wire", imports, createWith: (values) => ({ imports: values.length }) });

/** Applies and resolves the wires, imports first, since no lookup may be over 256 wires deep. */
function resolveAll(container: WireContainer, wires: AnyTypeWire[]): unknown[] {
  void typeWireGroupOf(wires).apply(container);
  return wires.map((each) => each.getInstanceSync(container));
}

const SHAPES = {
  "Three imports each": (container, count) =>
    resolveAll(container, defineAll(layered(count), plain)),

  "Wide fan-in"(container, count) {
    const base = wire([]);
    const middle = Array.from({ length: count - 2 }, () => wire([base]));
    return resolveAll(container, [wire(middle), base, ...middle]);
  },

  "Ladder of diamonds"(container, count) {
    const wires: AnyTypeWire[] = [];
    while (wires.length < count) wires.push(...[0, 1].map(() => wire(wires.slice(-2))));
    return resolveAll(container, wires);
  },

  Scopes(container, count) {
    const wires = defineAll(REQUEST, plain);
    void typeWireGroupOf(wires).apply(container);
    return Array.from({ length: count }, () => {
      const scope = container.createScope();
      wires[3]?.getInstanceSync(scope);
      return scope;
    });
  },
} satisfies Record<string, (container: WireContainer, count: number) => unknown[]>;

export type ShapeName = keyof typeof SHAPES;

const [shape, name, size] = process.argv.slice(2) as [ShapeName, string, string];
const count = Number(size);
const build = await loadBuilder();

/** What makes a container and fills it. A peer has only the first shape. */
async function loadBuilder(): Promise<() => [container: unknown, results: unknown[]]> {
  const create = await Object.entries(CONTAINERS).find(([each]) => wiresOn(each) === name)?.[1]();
  if (create) {
    return () => {
      const container = create();
      return [container, SHAPES[shape](container, count)];
    };
  }
  assert.equal(shape, "Three imports each");
  const peer = await (SUBJECTS[name] as (typeof SUBJECTS)[string])();
  return () => {
    const specs = layered(count);
    const built = peer(specs);
    return [built, specs.map((_, at) => built.get(at))];
  };
}

function heap(): number {
  (globalThis.gc as () => void)();
  return process.memoryUsage().heapUsed;
}

function run(): { kept: unknown[]; nanoseconds: number } {
  const start = performance.now();
  const [container, results] = build();
  const nanoseconds = ((performance.now() - start) * 1e6) / count;
  assert.equal(new Set(results).size, count);
  return { kept: [container, results], nanoseconds };
}

const times = Array.from(
  { length: Math.max(5, Math.min(100, 500_000 / count)) },
  () => run().nanoseconds,
);
const before = heap();
const kept = Array.from({ length: Math.ceil(50_000 / count) }, () => run().kept);
const growth: Growth = {
  nanoseconds: median(times),
  bytes: (heap() - before) / count / kept.length,
};
process.send?.(growth);
