import { createAwilixAdapter, nativeContainer } from "@anywire/awilix";
import { externalWireOf, lazy, observe, preload, typeWireGroupOf, typeWireOf } from "@anywire/core";
import * as awilix from "awilix";
import { describe, expect, test, vi } from "vitest";
import { ballast, megabytesKeptBy } from "../../core/test/support/memory.js";
import { reason, wire } from "../../core/test/support/wire.js";

// What the differential test cannot generate: waiting, failing shutdowns, and handling by tests.

const { aliasTo, asFunction, asValue, createContainer } = awilix;
const KEEPS_ORDER = "DisposalMode" in awilix;
const HAS_STRICT = "strict" in createContainer().options;

const pause = () => new Promise((resolve) => setTimeout(resolve, 1));
const moved = (name, imports = [], options = {}) =>
  wire(name, { imports: imports.map((it) => externalWireOf(it)), ...options }).exposedAs(name);
const slowDb = typeWireOf({ token: "db", creator: () => pause().then(() => "db") }).exposedAs("db");

function start(wires, natives = {}, container = createContainer()) {
  const adapter = createAwilixAdapter(container.register(natives));
  typeWireGroupOf(wires).apply(adapter);
  return { container, adapter };
}

describe("a pending wire", () => {
  test("leaves no rejection in the cache, at any depth of asynchronous factories", async () => {
    const { container, adapter } = start([moved("app", ["service"]), slowDb], {
      repo: asFunction(async ({ db }) => ({ db })).singleton(),
      service: asFunction(async ({ repo }) => ({ repo: await repo })).singleton(),
    });
    await preload(adapter);
    expect(await container.cradle.service).toEqual({ repo: { db: "db" } });
    expect(container.cradle.app.imports[0].repo).toBe(await container.cradle.repo);
  });

  test.each([
    ["before", async ({ db }) => db],
    ["after", (cradle) => Promise.resolve().then(() => cradle.db)],
  ])("that is read %s an await is refused once", async (_when, factory) => {
    const { container, adapter } = start([slowDb], { repo: asFunction(factory).scoped() });
    const scope = container.createScope();
    await expect(scope.cradle.repo).rejects.toThrow(reason("AsyncOnlyBinding"));
    await preload(adapter);
    expect(await scope.cradle.repo).toBe("db");
  });

  test("does not keep unrelated services out of the cache", async () => {
    const boot = vi.fn(() => preload(adapter));
    const { container, adapter } = start([moved("app", ["repo"]), slowDb], {
      repo: asFunction(({ db }) => db),
      boot: asFunction(() => boot()).singleton(),
      other: asFunction(() => ({})).singleton(),
    });
    const booting = container.cradle.boot;
    expect(() => container.cradle.db).toThrow(reason("AsyncOnlyBinding"));
    expect(container.cradle.other).toBe(container.cradle.other);
    await Promise.all([booting, container.cradle.boot]);
    expect(boot).toHaveBeenCalledOnce();
  });
});

test.runIf(HAS_STRICT)("strict mode names the wire that would keep a captive", async () => {
  const natives = { tx: asFunction(() => ({})).scoped(), alias: aliasTo("tx") };
  const wires = [moved("cache", ["alias"]), moved("top", ["cache"], { scope: "transient" })];
  const { container, adapter } = start(wires, natives, createContainer({ strict: true }));
  const captive = /'tx' has a shorter lifetime than its ancestor: 'cache'/;
  expect(() => container.createScope().cradle.top).toThrow(captive);
  await expect(wires[0].getInstance(adapter)).rejects.toThrow(captive);
  const scope = adapter.createScope([moved("own", ["tx"])]).container;
  expect(scope.cradle.own.imports[0]).toBe(scope.cradle.tx);
});

test("a creator can make scopes of the container that asked", () => {
  const createWith = ([asked]) => asked.createScope().register({ job: asValue(1) });
  const jobs = typeWireOf({
    token: "jobs",
    scope: "transient",
    imports: [nativeContainer()],
    createWith,
  });
  const { container } = start([
    jobs.exposedAs("jobs"),
    moved("work", ["job", "user"], { scope: "scoped" }),
  ]);
  const scope = container.createScope().register({ user: asValue("ada") });
  expect(scope.cradle.jobs.cradle.work.imports).toEqual([1, "ada"]);
});

test("importers see an override of a wire's own symbol, in a scope or the root", () => {
  const [plain, keyed] = [wire("plain"), wire("keyed").exposedAs("keyed")];
  const user = wire("user", { imports: [plain, keyed], scope: "transient" }).exposedAs("user");
  const { container } = start([user]);
  const fakes = { [plain.type.symbol]: asValue(1), [keyed.type.symbol]: asValue(2) };
  const real = container.cradle.user.imports;
  expect(container.createScope().register(fakes).createScope().cradle.user.imports).toEqual([1, 2]);
  expect(container.cradle.user.imports).toEqual(real);
  const scope = container.createScope().register({ keyed: asValue(3) });
  expect(scope.resolve(keyed.type.symbol)).toBe(3);
  expect(container.register(fakes).cradle.user.imports).toEqual([1, 2]);
});

describe("shutdown", () => {
  /** A wire `log`, a native `pool`, a wire `repo` over it, and a native `api` over that. */
  function layers(closing, lifetime = "singleton") {
    const events = [];
    const close = (name) => async () => {
      events.push(`${name} begins`);
      await pause();
      await closing?.(name, scope);
      events.push(`${name} ends`);
    };
    const { container } = start(
      [
        moved("log", [], { dispose: close("log"), scope: lifetime }),
        moved("repo", ["pool"], { dispose: close("repo"), scope: lifetime }),
      ],
      {
        pool: asFunction(({ log }) => log, { dispose: close("pool") })[lifetime](),
        api: asFunction(({ repo }) => repo, { dispose: close("api") })[lifetime](),
      },
    );
    const scope = lifetime === "scoped" ? container.createScope() : container;
    scope.resolve("api");
    return { scope, events };
  }

  test.each(["singleton", "scoped"])("a %s wire waits, and is waited for", async (lifetime) => {
    const read = [];
    const { scope, events } = layers(
      (name, it) => name === "pool" && read.push(it.cradle.log),
      lifetime,
    );
    const { log } = scope.cradle;
    await scope.dispose();
    expect(events.indexOf("repo ends")).toBeLessThan(events.indexOf("pool begins"));
    expect(events.slice(-2)).toEqual(["log begins", "log ends"]);
    expect(read[0]).toBe(log);
  });

  test.runIf(KEEPS_ORDER)("the serial mode takes wires and services in one order", async () => {
    const { scope, events } = layers();
    await scope.dispose({ mode: "SERIAL" });
    const order = ["api", "repo", "pool", "log"];
    expect(events).toEqual(order.flatMap((it) => [`${it} begins`, `${it} ends`]));
  });

  test("failures stop nothing, and none is lost", async () => {
    const { scope, events } = layers((name) => name !== "api" && Promise.reject(name));
    const causesOf = (error) => error.errors?.flatMap(causesOf) ?? [error];
    expect(causesOf(await scope.dispose().catch((it) => it)).sort()).toEqual([
      "log",
      "pool",
      "repo",
    ]);
    expect(events.filter((it) => it.endsWith("begins"))).toHaveLength(4);
  });

  test("stop hooks run while native services and new scopes still work", async () => {
    const events = [];
    const stop = () => pause().then(() => events.push(container.createScope().cradle.job));
    const { container } = start([moved("server", [], { stop })], {
      pool: asFunction(() => "pool", { dispose: (it) => events.push(it) }).singleton(),
      job: asFunction(({ pool }) => `job on ${pool}`).scoped(),
    });
    for (const name of ["server", "pool"]) container.resolve(name);
    await container.dispose();
    expect(events).toEqual(["job on pool", "pool"]);
  });

  test("a second call does not overtake one that waits for a wire", async () => {
    const events = [];
    const stop = () => pause().then(() => events.push("stop"));
    const pool = asFunction(() => "pool", { dispose: (it) => events.push(it) }).singleton();
    const { container } = start([moved("server", ["pool"], { stop })], { pool });
    container.resolve("server");
    await Promise.all([container.dispose(), container.dispose()]);
    expect(events).toEqual(["stop", "pool"]);
  });

  test.runIf(KEEPS_ORDER)("a disposer reads a wire that closes beside it", async () => {
    const read = [];
    const { scope } = layers();
    const dispose = () => read.push(scope.cradle.late.token);
    scope.register({ reader: asFunction(() => 1, { dispose }).singleton() }).resolve("reader");
    start([moved("late", [], { dispose() {} })], {}, scope).container.resolve("late");
    await scope.dispose();
    expect(read).toEqual(["late"]);
  });

  test("an older wire closes before what it has reached lazily", async () => {
    const closed = [];
    const dispose = ({ token }) => closed.push(token);
    const late = moved("late", ["pool"], { dispose });
    const early = wire("early", { imports: [lazy(() => late)], dispose }).exposedAs("early");
    const pool = asFunction(() => ({ token: "pool" }), { dispose }).singleton();
    const { container } = start([early], { pool });
    container.cradle.early.imports[0].getSync();
    await container.dispose();
    expect(closed).toEqual(["early", "late", "pool"]);
  });

  test("a disposer reads a root singleton in a scope that has used no wire", async () => {
    const read = [];
    const dispose = (cradle) => read.push(cradle.log.token);
    const tx = asFunction(
      (cradle) => ({
        get log() {
          return cradle.log;
        },
      }),
      { dispose },
    ).scoped();
    const { container, adapter } = start([moved("log")], { tx });
    await preload(adapter);
    const scope = container.createScope();
    scope.resolve("tx");
    await scope.dispose();
    expect(read).toEqual(["log"]);
  });

  test("a dispose that was taken off the container early closes the wires, after a clear too", async () => {
    const closed = vi.fn();
    const container = createContainer();
    const { dispose } = container;
    start([moved("db", [], { dispose: closed })], {}, container);
    const first = container.cradle.db;
    container.cache.clear();
    expect(container.cradle.db).not.toBe(first);
    expect(closed).not.toHaveBeenCalled();
    await dispose();
    expect(closed).toHaveBeenCalledTimes(2);
  });
});

describe("a container that is", () => {
  test("spied on keeps its methods' arguments and results", async () => {
    const container = createContainer();
    const dispose = vi.spyOn(container, "dispose").mockResolvedValue("result");
    start([moved("db"), moved("repo", ["db"], { scope: "transient" })], {}, container);
    const register = vi.spyOn(container, "register");
    expect(container.register("db", asValue("spied"))).toBe(container);
    expect(container.cradle.repo.imports).toEqual(["spied"]);
    register.mockRestore();
    expect(container.register("db", asValue("restored")).cradle.repo.imports).toEqual(["restored"]);
    expect(await container.dispose({ mode: "SERIAL" })).toBe("result");
    expect(dispose.mock.calls).toEqual([[{ mode: "SERIAL" }]]);
  });

  const app = () => [moved("db"), moved("repo", ["db"], { scope: "transient" })];

  test.each([
    ["root", (root) => root],
    ["scope", (root) => root.createScope()],
  ])("a %s, spied on before its adapter and then restored, is still heard", (_kind, pick) => {
    const root = createContainer();
    const container = pick(root);
    const spy = vi.spyOn(container, "register");
    start(app(), {}, root);
    expect(container.cradle.repo.imports[0].token).toBe("db");
    spy.mockRestore();
    expect(container.register("db", asValue("fake")).cradle.repo.imports).toEqual(["fake"]);

    const late = [moved("clock"), moved("alarm", ["clock"], { scope: "transient" })];
    start(late, {}, root);
    expect(container.cradle.alarm.imports[0].token).toBe("clock");
    expect(container.register("clock", asValue("fake")).cradle.alarm.imports).toEqual(["fake"]);
  });

  test("given an altered copy of a wire's registration takes it as an override", () => {
    const { container } = start(app());
    container.register("db", { ...container.getRegistration("db"), resolve: () => "fake" });
    expect(container.cradle.repo.imports).toEqual(["fake"]);
  });

  test("given a wire's instance through its cache refuses it", () => {
    const { container } = start(app());
    const { db } = container.cradle;
    for (const resolver of [container.getRegistration("db"), asValue("fake"), undefined]) {
      const seed = () => container.cache.set("db", { resolver, value: "fake" });
      expect(seed).toThrow(/db: .*asValue/);
    }
    expect(container.cradle.db).toBe(db);
  });

  test("merged into another has instances of its own once the wires are applied there", () => {
    const wires = [moved("db", ["url"]), moved("repo", ["db"], { scope: "scoped" })];
    const { container } = start(wires, { url: asValue("real") });
    const copy = start(wires, { ...container.registrations, url: asValue("fake") }).container;
    expect(copy.createScope().cradle.repo.imports[0].imports).toEqual(["fake"]);
    expect(container.cradle.db.imports).toEqual(["real"]);
  });

  test("merged into another gives the same instances, and outlives it", async () => {
    const db = moved("db", [], { dispose: vi.fn() });
    const { container } = start([db]);
    const merged = createContainer().register(container.registrations);
    expect(merged.resolve(db.type.symbol)).toBe(container.cradle.db);
    expect(merged.cradle.db).toBe(container.cradle.db);
    await merged.dispose();
    expect(container.cradle.db.token).toBe("db");
  });

  test("dropped is freed at once, a root or a scope", () => {
    const wires = [moved("shared"), moved("user", ["shared", "data"], { scope: "scoped" })];
    const { container: kept } = start(wires);
    const use = (root) => root.createScope().register({ data: asValue(ballast()) }).cradle.user;
    const megabytes = megabytesKeptBy(() => {
      for (let round = 0; round < 20; round++) {
        use(kept);
        use(start(wires, { more: asValue(ballast()) }).container);
      }
    });
    expect(megabytes).toBeLessThan(8);
  });
});

test.runIf(HAS_STRICT)(
  "in strict mode a wire keeps a transient service, with one warning",
  ({ onTestFinished }) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const natives = {
      zone: asFunction(() => "UTC"),
      clock: asFunction(({ zone }) => zone),
      tx: asFunction(() => ({})).scoped(),
      repo: asFunction(({ tx }) => tx),
    };
    const wires = [
      moved("alarm", ["clock"]),
      moved("visit", ["clock"], { scope: "scoped" }),
      moved("cache", ["repo"]),
    ];
    const { cradle } = start(
      wires,
      natives,
      createContainer({ strict: true }),
    ).container.createScope();
    expect([cradle.alarm.imports, cradle.visit.imports]).toEqual([["UTC"], ["UTC"]]);
    expect(() => cradle.cache).toThrow(/'tx' has a shorter lifetime than its ancestor: 'cache'/);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/'clock'.*'alarm'/));
  },
);

test("a factory under a singleton wire can open a scope of its own", () => {
  const natives = { seed: asFunction(() => container.createScope().resolve("work")) };
  const { container } = start(
    [moved("work", [], { scope: "scoped" }), moved("app", ["seed"])],
    natives,
  );
  expect(container.resolve("app").imports).toHaveLength(1);
});

test("a scope keeps its observers and its order of closing when its parent is adapted later", async () => {
  const [parent, closed] = [createContainer(), []];
  const child = createAwilixAdapter(parent.createScope());
  observe(child, ({ type, label }) => type === "disposed" && closed.push(label));
  const db = typeWireOf({ token: "db", creator: () => ({}), dispose() {} });
  const repo = typeWireOf({
    token: "repo",
    imports: [lazy(() => db)],
    createWith: ([it]) => it,
    dispose() {},
  });
  await repo.apply(child);
  repo.getInstanceSync(child).getSync();
  createAwilixAdapter(parent);
  await child.dispose();
  expect(closed).toEqual(["repo", "db"]);
});
