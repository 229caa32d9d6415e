import assert from "node:assert/strict";
import { EIGHT, layered, REQUEST, type Service, type Subject, TREE } from "./shapes.js";

/** Something to time, which does its work `batch` times a call. */
export interface Trial {
  readonly batch: number;
  run(): unknown;
}

/** Sets a subject up, checks its results, and gives what to time. */
type Workload = (subject: Subject) => Promise<Trial>;

const BATCH = 256;

/** Keeps a result alive, so that the work cannot be optimised away. */
export const sink: { last?: unknown } = {};

function nodesOf(service: Service | null): Service[] {
  return service ? [service, ...[service.a, service.b, service.c].flatMap(nodesOf)] : [];
}

function assertSame(actual: readonly unknown[], expected: readonly unknown[]): void {
  assert.ok(actual.length === expected.length && actual.every((it, at) => it === expected[at]));
}

export const WORKLOADS = {
  async singleton(subject) {
    const { get } = subject(EIGHT);
    const all = (): Service[] => EIGHT.map((_, at) => get(at));
    assert.equal(new Set(all()).size, 8);
    assertSame(all(), all());
    return {
      batch: BATCH,
      run() {
        for (let at = 0; at < BATCH; at++) sink.last = get(at & 7);
      },
    };
  },

  async tree(subject) {
    const { get } = subject(TREE);
    assert.equal(new Set([get(39), get(39)].flatMap(nodesOf)).size, 80);
    return {
      batch: BATCH,
      run() {
        for (let round = 0; round < BATCH; round++) sink.last = get(39);
      },
    };
  },

  async cold(subject) {
    const specs = layered(200);
    const run = (): Service[] => {
      const { get } = subject(specs);
      return specs.map((_, at) => get(at));
    };
    const services = run();
    assert.equal(new Set([...services, ...run()]).size, 400);
    for (const [at, { imports }] of specs.entries()) {
      const { a, b, c } = services[at] as Service;
      assertSame([a, b, c], imports?.map((index) => services[index]) ?? [null, null, null]);
    }
    return { batch: 1, run: () => void (sink.last = run()) };
  },

  async scope(subject) {
    const { get, request } = subject(REQUEST);
    assert.ok(request);
    const [first, second] = [await request(), await request()];
    assert.equal(new Set([...first, ...second]).size, 6);
    assertSame([second[2]?.a, second[2]?.b, second[2]?.c], [get(0), second[1], second[0]]);
    return {
      batch: BATCH,
      async run() {
        for (let round = 0; round < BATCH; round++) {
          const services = request();
          sink.last = services instanceof Promise ? await services : services;
        }
        // As a server would between requests. Inversify frees no child container before then.
        await new Promise(setImmediate);
      },
    };
  },

  async async(subject) {
    const { get, getAsync } = subject(EIGHT);
    assert.ok(getAsync);
    assertSame([await getAsync(3)], [get(3)]);
    return {
      batch: BATCH,
      async run() {
        for (let at = 0; at < BATCH; at++) sink.last = await getAsync(at & 7);
      },
    };
  },
} satisfies Record<string, Workload>;

export type WorkloadName = keyof typeof WORKLOADS;
