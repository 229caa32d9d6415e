import {
  classWireOf,
  collectionOf,
  describeGraph,
  externalWireOf,
  lazy,
  optional,
  preload,
  typeWireOf,
  validate,
  valueWireOf,
} from "@anywire/core";
import {
  aliasOf,
  allOf,
  createInversifyAdapter,
  named,
  nativeContainer,
  nativeContext,
  tagged,
  toWire,
} from "@anywire/inversify";
import { Container, injectable, preDestroy } from "inversify";
import { describe, expect, test, vi } from "vitest";
import { reason, wire } from "../../core/test/support/wire.js";
import { awaited, childOf, getNamed, lookupsOf, major, moduleOf, now, whenNamed } from "./major.js";

// That a binding made by toWire behaves as a native one is the differential test's to show.

const transient = (token, ...imports) => wire(token, { scope: "transient", imports });

test("one module gives each container its own instance, in its place among the key's bindings", () => {
  const module = moduleOf(({ bind }) => {
    bind("plugin").toConstantValue("a");
    toWire(bind("plugin"), wire("b"));
    bind("plugin").toConstantValue("c");
  });
  const [first, second] = [new Container(), new Container()].map((container) => {
    now(container, "load", module);
    return container.getAll("plugin");
  });
  expect(first).toEqual(["a", { token: "b", imports: {} }, "c"]);
  expect(first[1]).not.toBe(second[1]);
});

test("inDefaultScope takes the container's default", () => {
  const each = transient("each");
  const closing = wire("closing", { dispose() {} });
  for (const defaultScope of ["Singleton", "Transient"]) {
    const container = new Container({ defaultScope });
    toWire(container.bind("each"), each, { inDefaultScope: true });
    toWire(container.bind("closing"), closing, { inDefaultScope: true });
    for (const key of ["each", "closing"]) {
      const instances = new Set([container.get(key), container.get(key)]);
      expect(instances.size).toBe(defaultScope === "Singleton" ? 1 : 2);
    }
  }
});

test("a factory's lookups, lazy or through a context, need no adapter", async () => {
  const container = new Container();
  const factory = wire("factory", {
    imports: [
      lazy(() => externalWireOf(named("name", "a"))),
      lazy(() => allOf("plugin")),
      nativeContext(),
      externalWireOf("eager"),
    ],
  });
  toWire(container.bind("factory"), factory).onActivation((_, made) => made.imports);
  container.bind("eager").toConstantValue("eager");
  const [name, plugins, context, eager] = container.get("factory");
  whenNamed(container.bind("name").toConstantValue("late"), "a");
  expect([name.getSync(), await name.get(), plugins.getSync()]).toEqual(["late", "late", []]);
  expect([lookupsOf(context).get("eager"), eager]).toEqual(["eager", "eager"]);
});

test("dispose closes the wire's own value once, whatever the handlers made of it", async () => {
  const closed = [];
  @injectable()
  class Db {
    @preDestroy() close() {
      closed.push(this);
    }
  }
  const container = new Container();
  toWire(container.bind("db"), classWireOf(Db, [], { dispose: (db) => db.close() }));
  toWire(
    container.bind("boxed"),
    classWireOf(Db, [], { dispose: (db) => db.close() }),
  ).onActivation((_, db) => ({ db }));
  const [db, boxed] = [container.get("db"), container.get("boxed")];
  await awaited(container, "unbindAll");
  expect(closed.map((it) => [db, boxed.db].indexOf(it))).toEqual([0, 1]);
  expect(Object.hasOwn(db, "close")).toBe(false);
});

test("dispose is given a wrapper or a fake that a handler put in its value's place", async () => {
  const closed = [];
  class Pool {
    close() {
      closed.push("pool");
    }
  }
  const pool = classWireOf(Pool, [], { dispose: (it) => it.close() });
  const container = new Container();
  toWire(container.bind("wrapped"), pool).onActivation((_, inner) => ({
    close: () => closed.push("flush") && inner.close(),
  }));
  toWire(container.bind("faked"), pool);
  container.onActivation("faked", () => ({ close: () => closed.push("fake") }));
  for (const key of ["wrapped", "faked"]) container.get(key);
  await awaited(container, "unbindAll");
  expect(closed).toEqual(["flush", "pool", "fake"]);
});

test("a required list may not be empty, in place, applied or looked up later", async () => {
  const guards = allOf("guard", { required: true });
  const container = new Container();
  toWire(container.bind("placed"), transient("placed", guards));
  toWire(container.bind("asking"), transient("asking", guards, nativeContext()));
  toWire(
    container.bind("later"),
    transient(
      "later",
      lazy(() => guards),
    ),
  );
  await transient("applied", guards).exposedAs("applied").apply(createInversifyAdapter(container));
  const lookups = [
    ...["placed", "asking", "applied"].map((key) => () => container.get(key).imports[0]),
    () => container.get("later").imports[0].getSync(),
  ];
  for (const lookUp of lookups) expect(lookUp).toThrow(/BindingNotFound.*allOf\(guard\)/);
  container.bind("guard").toConstantValue("admin");
  for (const lookUp of lookups) expect(lookUp()).toEqual(["admin"]);
});

test("a creator's RangeError stays one, and a cycle is named", () => {
  const container = new Container();
  toWire(
    container.bind("date"),
    typeWireOf({ token: "date", creator: () => new Date(Number.NaN).toISOString() }),
  );
  toWire(container.bind("a"), transient("a", externalWireOf("b")));
  toWire(container.bind("b"), transient("b", externalWireOf("a")));
  expect(() => container.get("date")).toThrow(/Invalid time/);
  expect(() => container.get("a")).toThrow(/Circular.*a -> b -> a/s);
});

test.runIf(major === 6)(
  "whenInjectedInto(Class) sees the class of a wire, however it is bound",
  async () => {
    class Report {
      constructor(readonly store: string) {}
    }
    const report = classWireOf(Report, [externalWireOf("store")], { scope: "transient" });
    const container = new Container();
    container.bind("store").toConstantValue("special").whenInjectedInto(Report);
    toWire(container.bind("placed"), report);
    expect(container.get("placed").store).toBe("special");
    const other = container.createChild();
    await transient("top", classWireOf(Report, [externalWireOf("store")]))
      .exposedAs("top")
      .apply(createInversifyAdapter(other));
    expect(other.get("top").imports[0].store).toBe("special");
  },
);

test("what Inversify cannot run is refused", () => {
  const bind = () => new Container().bind("key");
  for (const [call, message] of [
    [() => toWire(bind(), wire("a", { scope: "scoped" })), /no such scope/],
    [() => toWire(bind(), wire("a", { scope: "transient", dispose() {} })), /only singletons/],
    [() => toWire(bind(), wire("a", { commit() {} })), /cannot commit/],
    [() => toWire(Promise.resolve(bind()), wire("a")), /await it/],
    [() => toWire(bind(), undefined), /expected a wire/],
    [
      () => toWire(bind(), transient("a", externalWireOf({ kind: "other", name: "b" }))),
      /not a key of Inversify/,
    ],
  ]) {
    expect(call).toThrow(message);
  }
});

test.runIf(major > 6)("what needs an adapter says so", () => {
  const container = new Container();
  toWire(container.bind("wire"), transient("a", wire("keyless")));
  toWire(container.bind("container"), transient("b", nativeContainer()));
  for (const key of ["wire", "container"]) {
    expect(() => container.get(key)).toThrow(/createInversifyAdapter/);
  }
});

describe.each(["before", "after"])("with an adapter made %s", (when) => {
  function start(bindAll) {
    const container = new Container();
    if (when === "before") createInversifyAdapter(container);
    now(
      container,
      "load",
      moduleOf(({ bind }) => void bindAll(bind)),
    );
    return { container, adapter: createInversifyAdapter(container) };
  }

  test("the wires are checked and drawn, and imports of their keys lead to them", () => {
    const { adapter } = start((bind) => {
      toWire(
        bind("app"),
        transient(
          "App",
          externalWireOf("alias"),
          allOf("plugin"),
          externalWireOf(named("db", "read")),
        ),
      );
      toWire(bind("alias"), aliasOf("log"));
      toWire(bind("log"), transient("Log", externalWireOf("missing")));
      for (const name of ["One", "Two"]) toWire(bind("plugin"), wire(name));
      for (const name of ["read", "write"]) whenNamed(toWire(bind("db"), wire(name)), name);
    });
    const { nodes, edges } = describeGraph(adapter);
    const labelOf = (id) => nodes.find((it) => it.id === id).label;
    expect(edges.map(({ from, to }) => `${labelOf(from)} > ${labelOf(to)}`).sort()).toEqual([
      "App > Log",
      "App > allOf(plugin)",
      "App > read",
      "Log > missing",
      "allOf(plugin) > One",
      "allOf(plugin) > Two",
    ]);
    expect(validate(adapter)).toEqual([reason("BindingNotFound")]);
  });

  test("the adapter and importers get Inversify's instance", () => {
    const [log, first, second, helper] = ["log", "first", "second", "helper"].map((it) => wire(it));
    const plugins = collectionOf("plugins");
    const { container, adapter } = start((bind) => {
      toWire(
        bind("app"),
        transient("app", log, second, helper, optional(wire("absent")), plugins, nativeContainer()),
      );
      toWire(bind("log"), log);
      for (const each of [first, second]) toWire(bind("plugin"), each);
    });
    const { imports } = container.get("app");
    expect(imports[0]).toBe(container.get("log"));
    expect(imports[1]).toBe(container.getAll("plugin")[1]);
    expect(imports[2]).toBe(helper.getInstanceSync(adapter));
    expect(imports.slice(3, 5)).toEqual([undefined, []]);
    expect(imports[5]).toBe(container);
    expect(log.getInstanceSync(adapter)).toBe(imports[0]);
    now(container, "rebind", "log").toConstantValue("fake");
    expect(container.get("app").imports[0]).toBe("fake");
  });

  test("preload builds them in Inversify", async () => {
    const creator = vi.fn(async () => ({}));
    const { container, adapter } = start((bind) =>
      toWire(bind("db"), typeWireOf({ token: "db", creator })),
    );
    await preload(adapter);
    expect(container.get("db")).toBe(await creator.mock.results[0].value);
    expect(creator).toHaveBeenCalledOnce();
  });

  test("a replacement takes the wire's place and constraint, and closes its instance", async () => {
    const dispose = vi.fn();
    const [plugin, read] = [wire("b", { dispose }).exposedAs("plugin"), wire("read")];
    const { container, adapter } = start((bind) => {
      bind("plugin").toConstantValue("a");
      toWire(bind("plugin"), plugin);
      bind("plugin").toConstantValue("c");
      whenNamed(toWire(bind("db"), read), "read");
      whenNamed(bind("db").toConstantValue("write"), "write");
    });
    const [, instance] = container.getAll("plugin");
    await plugin.apply(adapter);
    expect(container.getAll("plugin")[1]).toBe(instance);
    expect(plugin.getInstanceSync(adapter.createScope([plugin.withValue("scope")]))).toBe("scope");

    for (const value of ["fake", "other"]) {
      await plugin.withValue(value).apply(adapter);
      await read.withValue(value).apply(adapter);
      expect(container.getAll("plugin")).toEqual(["a", value, "c"]);
      expect(["read", "write"].map((it) => getNamed(container, "db", it))).toEqual([
        value,
        "write",
      ]);
      expect([plugin, read].map((it) => it.getInstanceSync(adapter))).toEqual([value, value]);
    }
    expect(dispose).toHaveBeenCalledExactlyOnceWith(instance);
    await adapter.unbind(plugin.type);
    expect(container.getAll("plugin")).toEqual(["a", "c"]);
  });

  test("a wire whose token is its key can be bound again after unbindAll", async () => {
    const key = Symbol("db");
    const db = valueWireOf("db", { token: key });
    const { container, adapter } = start((bind) => toWire(bind(key), db));
    await awaited(container, "unbindAll");
    toWire(container.bind(key), db);
    expect([container.getAll(key), db.getInstanceSync(adapter)]).toEqual([["db"], "db"]);
    now(container, "unbind", key);
    expect(adapter.isBound(db.type)).toBe(false);
  });
});

describe("a rebind of a wire that another imports", () => {
  const appOf = (db, importOf = (it) => it) => {
    const container = new Container();
    toWire(container.bind("db"), db);
    toWire(container.bind("repo"), transient("repo", importOf(db)));
    return container;
  };
  const fakeDb = (container) => now(container, "rebind", "db").toConstantValue("fake");

  test.each([
    ["directly", (db) => db],
    ["as optional", optional],
    ["through another wire", (db) => transient("pool", db)],
  ])("is refused each time, not ignored, if it is imported %s with no key or adapter", (_, of) => {
    const container = appOf(wire("db"), of);
    fakeDb(container);
    for (const asked of [container, container, childOf(container)]) {
      expect(() => asked.get("repo")).toThrow(/InvalidWire at repo.*createInversifyAdapter/);
    }
  });

  test("is seen with a key, or with an adapter", () => {
    const [keyed, adapted] = [appOf(wire("db").exposedAs("db")), appOf(wire("db"))];
    createInversifyAdapter(adapted);
    for (const container of [keyed, adapted]) {
      container.snapshot();
      fakeDb(container);
      expect(container.get("repo").imports[0]).toBe("fake");
      container.restore();
      expect(container.get("repo").imports[0]).toBe(container.get("db"));
    }
  });

  test.runIf(major === 6)("is seen once the importer has been resolved, past a restore", () => {
    const container = appOf(wire("db"));
    container.snapshot();
    expect(container.get("repo").imports[0]).toBe(container.get("db"));
    container.restore();
    fakeDb(container);
    expect(container.get("repo").imports[0]).toBe("fake");
  });
});

test("an undefined name or tag is refused", () => {
  expect(() => named("db", undefined)).toThrow(/a name must be/);
  expect(() => tagged("db", undefined, 1)).toThrow(/a tag must be/);
});
