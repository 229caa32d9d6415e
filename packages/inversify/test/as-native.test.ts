import { execFileSync } from "node:child_process";
import { externalWireOf, lock, optional, typeWireOf, valueWireOf } from "@anywire/core";
import {
  allOf,
  containerModuleOf,
  contribute,
  createInversifyAdapter,
  injectWire,
  named,
  nativeContainer,
  nativeContext,
  tagged,
} from "@anywire/inversify";
import * as inversify from "inversify";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { reason, wire } from "../../core/test/support/wire.js";
import {
  awaited,
  childOf,
  getNamed,
  lookupsOf,
  major,
  now,
  whenNamed,
  whenParentIs,
} from "./major.js";

// What the differential test's programs do not reach.

const { Container, injectable } = inversify;
const transient = (token, ...imports) => wire(token, { scope: "transient", imports });

let container: inversify.Container;
let adapter: ReturnType<typeof createInversifyAdapter>;
beforeEach(() => {
  container = new Container();
  adapter = createInversifyAdapter(container);
});

describe("a lookup that begins with a wire", () => {
  test("is one native request, with the wires as parents", async () => {
    container
      .bind("work")
      .toDynamicValue(() => ({}))
      .inRequestScope();
    whenParentIs(container.bind("store").toConstantValue("for repo"), "repo");
    const [work, store] = ["work", "store"].map(externalWireOf);
    const top = transient(
      "top",
      work,
      transient("repo", work, optional(store)).exposedAs("repo"),
      optional(store),
    );
    await top.apply(adapter);
    const [own, repo, absent] = top.getInstanceSync(adapter).imports;
    expect(repo.imports[0]).toBe(own);
    expect([repo.imports[1], absent]).toEqual(["for repo", undefined]);
    expect(top.getInstanceSync(adapter).imports[0]).not.toBe(own);
  });

  test("runs a failing factory once, synchronously too", () => {
    const fail = vi.fn(() => JSON.parse("{"));
    container.bind("flaky").toDynamicValue(fail);
    expect(() => externalWireOf("flaky").getInstanceSync(adapter)).toThrow(SyntaxError);
    expect(fail).toHaveBeenCalledOnce();
  });

  test.runIf(major === 6)("shows a factory its parentRequest", async () => {
    container
      .bind("log")
      .toDynamicValue(({ currentRequest }) => currentRequest.parentRequest.serviceIdentifier);
    const top = transient("top", transient("repo", externalWireOf("log")).exposedAs("repo"));
    await top.exposedAs("top").apply(adapter);
    expect(container.get("top").imports[0].imports).toEqual(["repo"]);
  });
});

describe("a wire's own symbol", () => {
  test.each([
    ["keyless", wire("db")],
    ["exposed", wire("db").exposedAs("db")],
  ])("can be rebound or overridden: %s", async (_, db) => {
    await transient("repo", db).exposedAs("repo").apply(adapter);
    const [early, late] = [childOf(container), childOf(childOf(container))];
    early.bind(db.type.symbol).toConstantValue("early");
    expect(late.get("repo").imports[0].token).toBe("db");
    late.bind(db.type.symbol).toConstantValue("late");
    expect([early, late].map((it) => it.get("repo").imports[0])).toEqual(["early", "late"]);
    now(container, "rebind", db.type.symbol).toConstantValue("fake");
    expect(container.get("repo").imports).toEqual(["fake"]);
  });
});

test("wires import each other without the container, also for a child that binds other keys", async () => {
  await transient("top", externalWireOf("leaf")).exposedAs("top").apply(adapter);
  const leaf = typeWireOf({ token: "leaf", scope: "transient", creator: () => new Error().stack });
  await leaf.exposedAs("leaf").apply(adapter);
  const child = childOf(container);
  child.bind("user").toConstantValue("ada");
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 100;
  onTestFinished(() => void (Error.stackTraceLimit = stackTraceLimit));
  const entriesIn = (stack) => stack.match(/at provide\b/g).length;
  expect([container, child].map((it) => entriesIn(it.get("top").imports[0]))).toEqual([1, 1]);
});

test("a creator can reach the container that asked, and its context", async () => {
  await transient("factory", nativeContainer(), nativeContext())
    .exposedAs("factory")
    .apply(adapter);
  const child = childOf(container);
  child.bind("user").toConstantValue("ada");
  if (major > 6) expect(() => child.get("factory")).toThrow(/createInversifyAdapter/);
  createInversifyAdapter(child);
  const [asked, context] = child.get("factory").imports;
  expect(asked).toBe(child);
  expect(lookupsOf(context).get("user")).toBe("ada");
});

test("allOf and contribute take names and tags, and allOf can be chained", async () => {
  whenNamed(container.bind("rule").toConstantValue("native"), "a");
  await contribute(named("rule", "a"), valueWireOf("root")).apply(adapter);
  await contribute(tagged(named("rule", "b"), "level", 1), valueWireOf("both")).apply(adapter);
  const child = createInversifyAdapter(childOf(container));
  await contribute(named("rule", "a"), valueWireOf("child")).apply(child);
  expect(allOf(named("rule", "a")).getInstanceSync(adapter)).toEqual(["native", "root"]);
  expect(allOf(named("rule", "b")).getInstanceSync(adapter)).toEqual([]);
  expect(allOf(tagged(named("rule", "b"), "level", 1)).getInstanceSync(adapter)).toEqual(["both"]);
  expect(allOf(named("rule", "a")).getInstanceSync(child)).toEqual(["child"]);
  expect(allOf(named("rule", "a"), { chained: true }).getInstanceSync(child)).toEqual([
    "child",
    "native",
    "root",
  ]);
  expect(() => named(undefined, "a")).toThrow(reason("InvalidWire"));
});

test("a child's activation handler sees a wire that another imports", async () => {
  await transient("top", transient("leaf").exposedAs("activated")).exposedAs("top").apply(adapter);
  const child = childOf(container);
  // Inversify 6 runs no handler below the container that has the binding.
  (major === 6 ? container : child).onActivation("activated", (_, { token }) => token);
  expect(child.get("top").imports).toEqual(["leaf"]);
});

test("a plain key replaces all of its bindings", async () => {
  whenNamed(container.bind("db").toConstantValue("native"), "read");
  await valueWireOf("wire").exposedAs("db").apply(adapter);
  expect(getNamed(container, "db", "read")).toBe("wire");
});

test("a wire that a native unbind closed is built anew when it is applied again", async () => {
  const dispose = vi.fn();
  const db = wire("db", { dispose }).exposedAs("db");
  await db.apply(adapter);
  const closed = container.get("db");
  now(container, "unbind", "db");
  expect(dispose).toHaveBeenCalledExactlyOnceWith(closed);
  await db.apply(adapter);
  expect(container.get("db")).not.toBe(closed);
});

test("a synchronous get of a pending wire leaves no rejection unhandled", async () => {
  for (const scope of ["singleton", "transient"]) {
    await typeWireOf({ token: scope, scope, creator: async () => JSON.parse("{") })
      .exposedAs(scope)
      .apply(adapter);
    expect(() => container.get(scope)).toThrow(/async/i);
  }
  await new Promise(setImmediate);
});

describe("shutdown", () => {
  test("wires have closed when a native handler runs, and it can read them", async () => {
    const events = [];
    const dispose = () => new Promise(setImmediate).then(() => events.push("wire"));
    container
      .bind("pool")
      .toConstantValue("pool")
      .onDeactivation(async () => {
        await null;
        events.push(container.get("db"), container.get("clock").token);
      });
    await wire("db", { imports: [externalWireOf("pool")], dispose })
      .exposedAs("db")
      .apply(adapter);
    await transient("clock").exposedAs("clock").apply(adapter);
    const db = container.get("db");
    await awaited(container, "unbindAll");
    expect(events).toEqual(["wire", db, "clock"]);
    expect(events[1]).toBe(db);
  });

  test("a wire's failure does not keep the native handlers from running", async () => {
    const closed = vi.fn();
    container.bind("pool").toConstantValue("pool").onDeactivation(closed);
    await wire("db", { imports: [externalWireOf("pool")], dispose: () => JSON.parse("{") })
      .exposedAs("db")
      .apply(adapter);
    container.get("db");
    await expect(awaited(container, "unbindAll")).rejects.toThrow(AggregateError);
    expect(closed).toHaveBeenCalledOnce();
  });

  test("a child with no adapter closes its own, and goes on reading the root's", async () => {
    const dispose = vi.fn();
    const log = wire("log", { dispose }).exposedAs("log");
    await wire("work", { scope: "scoped", imports: [log], dispose })
      .exposedAs("work")
      .apply(adapter);
    await transient("clock").exposedAs("clock").apply(adapter);
    const child = childOf(container);
    const work = child.get("work");
    await awaited(child, "unbindAll");
    expect(dispose).toHaveBeenCalledExactlyOnceWith(work);
    expect(child.get("log")).toBe(work.imports[0]);
    expect(child.get("clock").token).toBe("clock");
  });
});

describe("containers as people use them", () => {
  test("a subclass that calls super is heard, and keeps its arguments and results", async () => {
    class Application extends Container {
      restore(...reasons) {
        super.restore();
        return reasons;
      }
      close() {
        return major === 7 ? super.unbindAll() : super.unbindAllAsync();
      }
    }
    const dispose = vi.fn();
    const application = new Application();
    const db = wire("db", { dispose }).exposedAs("db");
    await db.apply(createInversifyAdapter(application));
    application.snapshot();
    await db.withValue("fake").apply(createInversifyAdapter(application));
    expect(application.restore("why")).toEqual(["why"]);
    const instance = application.get("db");
    await application.close();
    expect(dispose).toHaveBeenCalledExactlyOnceWith(instance);
  });

  test("a child's restore brings back an override that its wires have never seen", async () => {
    await transient("repo", wire("db").exposedAs("db")).exposedAs("repo").apply(adapter);
    const child = childOf(container);
    child.bind("db").toConstantValue("fake");
    child.snapshot();
    now(child, "unbind", "db");
    expect(child.get("repo").imports[0].token).toBe("db");
    child.restore();
    expect(child.get("repo").imports).toEqual(["fake"]);
  });

  test("a spy that is set later is called, and sees no lookup of ours", async () => {
    const spies = ["restore", "get"].map((name) => vi.spyOn(Container.prototype, name));
    onTestFinished(() => void vi.restoreAllMocks());
    container.bind("name").toConstantValue("native");
    await transient("user", externalWireOf("name")).exposedAs("user").apply(adapter);
    container.snapshot();
    container.get("user");
    container.restore();
    expect(spies.map(({ mock }) => mock.calls)).toEqual([[[]], [["user"]]]);
  });

  test.runIf(major === 6)(
    "one that is given a parent late sees its wires and overrides them",
    async () => {
      const name = valueWireOf("root").exposedAs("name");
      const greeting = transient("greeting", name);
      await greeting.apply(adapter);
      const late = new Container();
      late.bind("name").toConstantValue("child");
      const lateAdapter = createInversifyAdapter(late);
      late.parent = container;
      expect(greeting.getInstanceSync(lateAdapter).imports).toEqual(["child"]);
      late.parent = null;
      expect(lateAdapter.isBound(greeting.type)).toBe(false);
    },
  );

  test.runIf(major === 6)(
    "a merged one shares what was built, and builds and closes the rest",
    async () => {
      const dispose = vi.fn();
      const built = wire("built", { dispose }).exposedAs("built");
      await wire("later", { imports: [built, wire("keyless"), externalWireOf("extra")], dispose })
        .exposedAs("later")
        .apply(adapter);
      const instance = container.get("built");
      const other = new Container();
      other.bind("extra").toConstantValue("extra");
      const merged = Container.merge(container, other);
      const later = merged.get("later");
      expect(later.imports).toEqual([instance, { token: "keyless", imports: {} }, "extra"]);
      expect(later.imports[0]).toBe(instance);
      merged.unbindAll();
      expect(dispose).toHaveBeenCalledExactlyOnceWith(later);
      expect(container.get("built")).toBe(instance);
    },
  );
});

// Inversify 8 itself keeps every container until the event loop turns.
test.runIf(major < 8)("containers made in a synchronous loop are freed", () => {
  const heap = () => {
    gc();
    return process.memoryUsage().heapUsed / 1e6;
  };
  const before = heap();
  for (let round = 0; round < 40; round++) {
    const Data = Object.assign(class {}, { megabyte: new Array(131_072).fill(round + 0.5) });
    const each = new Container();
    whenNamed(each.bind(Data).toConstantValue(Data.megabyte), "a");
    const user = wire("user", { imports: [externalWireOf(named(Data, "a")), allOf(Data)] });
    now(each, "load", containerModuleOf(each, user.exposedAs("user")));
    each.get("user");
  }
  expect(heap() - before).toBeLessThan(10);
});

describe("injectWire", () => {
  test("works beside Inversify's own decorators, in either order", async () => {
    const absent = externalWireOf("absent");
    @injectable()
    class Service {
      @inversify.optional() @injectWire(absent) property = "default";
      constructor(
        @injectWire(absent) @inversify.optional() readonly first: unknown,
        @inversify.named("a") @injectWire(externalWireOf("name")) readonly second: unknown,
      ) {}
    }
    whenNamed(container.bind("name").toConstantValue("named"), "a");
    container.bind(Service).toSelf();
    expect(container.get(Service)).toMatchObject({ first: undefined, second: "named" });
    expect(() => injectWire(absent)(Service, undefined, 0)).toThrow(/one injection/);
    expect(() => injectWire(absent)(Service.prototype, "method", 0)).toThrow(reason("InvalidWire"));
  });

  test.runIf(major === 8)("loads no container, and can be used before one is loaded", () => {
    const script = `
      const { valueWireOf } = await import("@anywire/core");
      const { createInversifyAdapter, injectWire } = await import("@anywire/inversify");
      const name = valueWireOf("wire");
      class Service { constructor(name) { this.name = name; } }
      injectWire(name)(Service, undefined, 0);
      // Inversify brings reflect-metadata with it.
      const wasLoaded = "getMetadata" in Reflect;
      const container = new (await import("inversify")).Container();
      await name.apply(createInversifyAdapter(container));
      container.bind(Service).toSelf();
      console.log(wasLoaded, container.get(Service).name);`;
    const options = { cwd: import.meta.dirname, encoding: "utf8" };
    expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], options)).toBe(
      "false wire\n",
    );
  });
});

test("a locked container refuses to unload a module's wires", async () => {
  const kept = valueWireOf("kept", { token: "Kept" }).exposedAs("kept");
  const module = containerModuleOf(container, [kept]);
  now(container, "load", module);
  lock(adapter);
  const unload = async () => awaited(container, "unload", module);
  await expect(unload()).rejects.toThrow("the container is locked");
  expect([kept.getInstanceSync(adapter), container.get("kept")]).toEqual(["kept", "kept"]);
});
