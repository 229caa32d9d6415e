import { createServer } from "node:http";
import { externalWireOf, keepOpen, TypeWireContainer, typeWireOf } from "@anywire/core";
import { currentScope, scopePoolOf } from "@anywire/server";
import { describe, expect, test, vi } from "vitest";
import { latch, sleep } from "../../core/test/support/transaction.js";
import { FRAMEWORKS } from "./served.js";
import { listening } from "./support.js";

function setUp(options) {
  const [container, log, counts] = [new TypeWireContainer(), [], {}];
  const nameWire = externalWireOf("name");
  const dbWire = typeWireOf({
    token: "Db",
    imports: [nameWire],
    createWith: ([name]) => name,
    dispose: (name) => void log.push(name),
  });
  const wiresFor = async (key) => {
    if (key === "unknown") throw new Error("no such tenant");
    counts[key] = (counts[key] ?? 0) + 1;
    return [nameWire.withValue(`${key}${counts[key]}`), dbWire];
  };
  const pool = scopePoolOf(container, wiresFor, options);
  /** The name of the key's database, once `until` has resolved. */
  const use = (key, until) =>
    pool.use(key, async (scope) => {
      await dbWire.getInstance(scope);
      await until;
      return dbWire.getInstance(currentScope());
    });
  return { container, closed: log, dbWire, pool, use };
}

test("a key has one scope, however many ask at once, until the container closes", async () => {
  const { container, closed, use } = setUp();
  expect(await Promise.all([use("a"), use("a"), use("b")])).toEqual(["a1", "a1", "b1"]);
  expect([await use("a"), closed]).toEqual(["a1", []]);
  await container.dispose();
  expect(closed.toSorted()).toEqual(["a1", "b1"]);
  await expect(use("a")).rejects.toMatchObject({ reason: "Disposed" });
});

test("after an eviction new work has a new scope, and the old one ends with its work", async () => {
  const { closed, pool, use } = setUp();
  const done = latch();
  const slow = use("a", done);
  const evicted = pool.evict("a");
  expect([await use("a"), closed]).toEqual(["a2", []]);
  done.open();
  await evicted;
  expect([await slow, closed]).toEqual(["a1", ["a1"]]);
});

test("an eviction waits for work that was kept open, and not for its own caller", async () => {
  const { closed, pool, use } = setUp();
  const done = latch();
  await use("a");
  await pool.use("a", (scope) => {
    keepOpen(scope, done);
    return pool.evict("a");
  });
  await sleep();
  expect(closed).toEqual([]);
  done.open();
  await vi.waitFor(() => expect(closed).toEqual(["a1"]));
});

test("beyond max, the idle scope that was used longest ago goes", async () => {
  const { closed, use } = setUp({ max: 3 });
  const done = latch();
  const busy = use("a", done);
  for (const key of "bcbd") await use(key);
  await vi.waitFor(() => expect(closed).toEqual(["c1"]));
  done.open();
  expect(await busy).toBe("a1");
});

test("idleTimeout counts from the end of the last work", async () => {
  const { closed, use } = setUp({ idleTimeout: 10 });
  expect([await use("a", sleep(50)), closed]).toEqual(["a1", []]);
  await vi.waitFor(() => expect(closed).toEqual(["a1"]));
  expect(await use("a")).toBe("a2");
});

test("a key that is refused costs no other its scope", async () => {
  const { closed, use } = setUp({ max: 1 });
  await use("a");
  await expect(use("unknown")).rejects.toThrow("no such tenant");
  await expect(use(undefined)).rejects.toThrow(/the key is undefined/);
  expect([await use("a"), closed]).toEqual(["a1", []]);
});

test.each([[{ max: 0 }], [{ max: 1.5 }], [{ idleTimeout: -1 }]])("%o is refused", (options) => {
  expect(() => setUp(options)).toThrow(Object.keys(options)[0]);
});

describe.each(Object.keys(FRAMEWORKS))("on %s", (framework) => {
  test("a request's scope is below its tenant's, which outlasts an eviction", async () => {
    const { closed, dbWire, pool } = setUp();
    const [started, done, seen] = [latch(), latch(), []];
    const handle = async (scope) => {
      if ((await dbWire.getInstance(scope)) === "a1") await Promise.all([started.open(), done]);
      seen.push(await dbWire.getInstance(scope));
    };
    const byTenant = pool.by(({ headers }) => headers.tenant ?? headers.get("tenant"));
    const url = await listening(createServer(await FRAMEWORKS[framework](byTenant, handle)));
    const ask = async (tenant) => (await fetch(url, { headers: { tenant } })).text();
    const slow = ask("a");
    await started;
    const evicted = pool.evict("a");
    await ask("a");
    await ask("b");
    done.open();
    await Promise.all([slow, evicted]);
    expect([seen, closed]).toEqual([["a2", "b1", "a1"], ["a1"]]);
  });
});
