import { execFileSync } from "node:child_process";
import "reflect-metadata";
import { externalWireOf, optional, preload, typeWireGroupOf, typeWireOf } from "@anywire/core";
import {
  allOf,
  contribute,
  createTsyringeAdapter,
  injectWire,
  nativeContainer,
} from "@anywire/tsyringe";
import { delay, container as global, inject, injectable, Lifecycle } from "tsyringe";
import { describe, expect, test, vi } from "vitest";
import { ballast, megabytesKeptBy } from "../../core/test/support/memory.js";
import { reason, wire } from "../../core/test/support/wire.js";

// What the differential test cannot generate: waiting, failing shutdowns, and handling by tests.

const pause = () => new Promise((resolve) => setTimeout(resolve, 1));
const moved = (key, imports = [], options = {}) =>
  wire(key, { imports: imports.map((it) => externalWireOf(it)), ...options }).exposedAs(key);
const slowDb = typeWireOf({ token: "db", creator: () => pause().then(() => "db") }).exposedAs("db");

function start(wires, container = global.createChildContainer()) {
  const adapter = createTsyringeAdapter(container);
  typeWireGroupOf(wires).apply(adapter);
  return { container, adapter };
}

test("importing the adapter does not load tsyringe, which would need its polyfill", () => {
  const options = { cwd: import.meta.dirname, encoding: "utf8" };
  const script = `
    const both = [require("@anywire/tsyringe"), import("@anywire/tsyringe")];
    Promise.all(both).then((all) => console.log(all.map((it) => it.adoptScope("request")).join()));`;
  expect(execFileSync(process.execPath, ["-e", script], options).trim()).toBe("2,2");
});

test("a resolution is shared across a wire's awaits, and in a lookup that a wire starts", async () => {
  const createWith = async ([first], context) => {
    await pause();
    return [first, await context.get(externalWireOf("work").type)];
  };
  const top = typeWireOf({
    token: "top",
    scope: "transient",
    imports: [externalWireOf("work")],
    createWith,
  });
  const { container, adapter } = start([top]);
  container.register("work", class {}, { lifecycle: Lifecycle.ResolutionScoped });
  const [one, other] = await Promise.all([top.getInstance(adapter), top.getInstance(adapter)]);
  expect([one, other, [...one, ...other]].map((it) => new Set(it).size)).toEqual([1, 1, 2]);
});

test("a delayed import stays lazy beside a pending one, in a list and when optional", async () => {
  const built = vi.fn();
  class Late {
    constructor() {
      built();
    }
  }
  const late = externalWireOf("late");
  const top = wire("top", { imports: [late, optional(late), allOf("late"), slowDb] });
  const { container, adapter } = start([top]);
  container.register("late", { useToken: delay(() => Late) });
  const { imports } = await top.getInstance(adapter);
  expect(built).not.toHaveBeenCalled();
  expect(imports[2][0] instanceof Late).toBe(true);
});

test("a pending wire leaves no rejection in a singleton", async () => {
  const { container, adapter } = start([moved("app", ["repo"]), slowDb]);
  container.register("newRepo", { useFactory: async (asked) => ({ db: asked.resolve("db") }) });
  container.registerSingleton("repo", "newRepo");
  await expect(container.resolve("repo")).rejects.toThrow(reason("AsyncOnlyBinding"));
  await preload(adapter);
  expect(container.resolve("app").imports[0]).toBe(await container.resolve("repo"));
});

test("a creator can make children of the container that asked", () => {
  const createWith = ([asked]) => asked.createChildContainer().registerInstance("job", 1);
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
  const child = container.createChildContainer().registerInstance("user", "ada");
  expect(child.resolve("jobs").resolve("work").imports).toEqual([1, "ada"]);
});

test("importers see an override of a wire's own symbol, as @injectWire does", () => {
  const [plain, keyed] = [wire("plain"), wire("keyed").exposedAs("keyed")];
  const user = wire("user", { imports: [plain, keyed], scope: "transient" });
  @injectable()
  class Service {
    constructor(@injectWire(plain) a, @injectWire(keyed) b, @inject(user.type.symbol) c) {
      this.all = [a, b, ...c.imports];
    }
  }
  const { container } = start([user]);
  const fake = (it) =>
    it.registerInstance(plain.type.symbol, 1).registerInstance(keyed.type.symbol, 2);
  const real = container.resolve(Service).all;
  expect(
    fake(container.createChildContainer()).createChildContainer().resolve(Service).all,
  ).toEqual([1, 2, 1, 2]);
  expect(container.resolve(Service).all).toEqual(real);
  expect(fake(container).resolve(Service).all).toEqual([1, 2, 1, 2]);
  container.clearInstances();
  expect(container.resolve(Service).all).toEqual(real);
});

test("an interceptor that is older than its wire runs for imports, by key or symbol", () => {
  const [plain, keyed] = [wire("plain"), moved("keyed")];
  const container = global.createChildContainer();
  const seen = [];
  for (const key of [plain.type.symbol, "keyed"]) {
    container.afterResolution(key, (_key, { token }) => seen.push(token));
  }
  start([wire("user", { imports: [plain, keyed] }).exposedAs("user")], container);
  container.resolve("user");
  expect(seen).toEqual(["plain", "keyed"]);
});

test("a chained list has a container's entries, then its ancestors', each once", () => {
  const { container } = start([contribute("plugin", wire("b"))]);
  container.register(
    "plugin",
    class {
      token = "c";
    },
    { lifecycle: Lifecycle.ContainerScoped },
  );
  const bare = createTsyringeAdapter(container).createScope();
  const child = container.createChildContainer().registerInstance("plugin", { token: "a" });
  container.registerInstance("other", { token: "root" });
  child.registerInstance("other", { token: "child" });
  const read = (key, options, from = createTsyringeAdapter(child)) =>
    allOf(key, options)
      .getInstanceSync(from)
      .map((it) => it.token);
  expect(read("other")).toEqual(["child"]);
  expect(read("other", { chained: true })).toEqual(["child", "root"]);
  expect(read("plugin", { chained: true })).toEqual(["b", "c", "a"]);
  expect(read("plugin", { chained: true }, bare)).toEqual(["b", "c"]);
  expect(read("none", { chained: true })).toEqual([]);
});

describe("shutdown", () => {
  function layers(repoOptions, closePool) {
    const container = global.createChildContainer();
    class Pool {
      dispose() {
        return closePool();
      }
    }
    container.registerSingleton("pool", Pool).resolve("pool");
    start([moved("repo", ["pool"], repoOptions)], container).container.resolve("repo");
    return container;
  }

  test("wires stop and close while the container still works, before its services", async () => {
    const events = [];
    const note = (name) => () =>
      pause().then(() => events.push(container.createChildContainer().resolve("pool") && name));
    const container = layers({ stop: note("stop"), dispose: note("repo") }, () =>
      events.push("pool"),
    );
    await container.dispose();
    expect(events).toEqual(["stop", "repo", "pool"]);
    expect(() => container.resolve("pool")).toThrow(/disposed/);
  });

  test("failures stop nothing, and none is lost", async () => {
    const container = layers({ dispose: () => Promise.reject("repo") }, () =>
      Promise.reject("pool"),
    );
    const { errors } = await container.dispose().catch((it) => it);
    expect([errors[0].errors, errors[1]]).toEqual([["repo"], "pool"]);
  });

  test("a dispose that was bound early closes the wires", async () => {
    const container = global.createChildContainer();
    const dispose = container.dispose.bind(container);
    const closed = vi.fn();
    start([moved("db", [], { dispose: closed })], container).container.resolve("db");
    await dispose();
    expect(closed).toHaveBeenCalledOnce();
  });
});

describe("a container that is", () => {
  test("subclassed keeps its methods' arguments and results", async () => {
    class Custom extends global.constructor {
      clearInstances(note) {
        super.clearInstances();
        return note;
      }
      async dispose(note) {
        await super.dispose();
        return note;
      }
    }
    const { container } = start([moved("db", [], { dispose: pause })], new Custom());
    const first = container.createChildContainer().resolve("db");
    expect(container.clearInstances("cleared")).toBe("cleared");
    expect(container.resolve("db")).not.toBe(first);
    expect(await container.dispose("disposed")).toBe("disposed");
  });

  test.each([
    ["itself", (container) => container],
    ["its class", Object.getPrototypeOf],
  ])("cleared after a spy on %s was restored builds its wires anew", (_target, pick) => {
    const container = global.createChildContainer();
    const spy = vi.spyOn(pick(container), "clearInstances");
    const dispose = vi.fn();
    start([moved("db", [], { dispose })], container);
    spy.mockRestore();
    const first = container.resolve("db");
    container.createChildContainer();
    expect(container.resolve("db")).toBe(first);
    container.clearInstances();
    expect(dispose).toHaveBeenCalledOnce();
    expect(container.resolve("db")).not.toBe(first);
  });

  test("cleared with no registrations of its own builds its scoped wires anew", () => {
    const child = start([moved("user", [], { scope: "scoped" })]).container.createChildContainer();
    const first = child.resolve("user");
    child.clearInstances();
    expect(child.resolve("user")).not.toBe(first);
  });

  test("spied on, and restored, is still heard", () => {
    const container = global.createChildContainer();
    const spies = ["register", "reset"].map((it) => vi.spyOn(container, it));
    const wires = [moved("db"), moved("repo", ["db"], { scope: "transient" })];
    const { adapter } = start(wires, container);
    for (const spy of spies) spy.mockRestore();
    expect(container.registerInstance("db", "fake").resolve("repo").imports).toEqual(["fake"]);
    container.reset();
    expect(adapter.isBound(wires[1].type)).toBe(false);
  });

  test("dropped is freed at once, a root or a child, with its class keys", () => {
    const wires = [moved("shared"), moved("user", ["shared", "data"], { scope: "scoped" })];
    const { container: kept } = start(wires);
    const use = (root) =>
      root.createChildContainer().registerInstance("data", ballast()).resolve("user");
    const megabytes = megabytesKeptBy(() => {
      for (let round = 0; round < 20; round++) {
        use(kept);
        const [Key, Listed] = [0, 1].map(() => Object.assign(class {}, { data: ballast() }));
        const keyed = wire("keyed", { imports: [allOf(Listed)] }).exposedAs(Key);
        const { container } = start([...wires, keyed]);
        use(container);
        container.resolve(Key);
      }
    });
    expect(megabytes).toBeLessThan(8);
  });
});
