import { createRequire } from "node:module";
import { classWireOf, externalWireOf, optional, typeWireOf, valueWireOf } from "@anywire/core";
import { createInversifyAdapter, nativeContext, toWire } from "@anywire/inversify";
import { Container, inject, injectable } from "inversify";
import { describe, expect, test, vi } from "vitest";
import { major } from "./major.js";

function classOf(...keys) {
  class Service {
    constructor(...values) {
      this.values = values;
    }
  }
  for (const [at, key] of keys.entries()) inject(key)(Service, undefined, at);
  injectable()(Service);
  return Service;
}
const importing = (key, options) =>
  typeWireOf({
    token: "Importing",
    imports: [externalWireOf(key)],
    createWith: ([it]) => it,
    ...options,
  });

describe.runIf(major > 6).each([
  ["imports nothing", () => valueWireOf(1), /a -> b -> a/],
  ["imports a native key", () => importing("url"), /Circular dependency found: a -> .*b -> .*a$/],
])("beside a wire that %s, a request-scoped binding", (_, wireOf, cycle) => {
  async function start() {
    const container = new Container();
    await wireOf().apply(createInversifyAdapter(container));
    return container;
  }

  test("has its dependencies autobound", async () => {
    const [container, Leaf] = [await start(), classOf()];
    container.bind("unit").to(classOf(Leaf)).inRequestScope();
    expect(container.get(classOf("unit"), { autobind: true }).values[0].values[0]).toBeInstanceOf(
      Leaf,
    );
  });

  test("has a cycle above it reported, where constraints read ancestors", async () => {
    const container = await start();
    container.bind("unit").to(classOf()).inRequestScope().whenNoAncestorNamed("other");
    container.bind("a").to(classOf("unit", "unit", "unit", "unit", "b"));
    container.bind("b").to(classOf("a"));
    expect(() => container.get("a")).toThrow(/Circular dependency found: a -> b -> a/);
  });

  test("has its cycle reported", async () => {
    const container = await start();
    container.bind("a").to(classOf("b")).inRequestScope();
    container.bind("b").to(classOf("a")).inRequestScope();
    expect(() => container.get("a")).toThrow(cycle);
  });

  test("has a missing dependency reported before anything is built", async () => {
    const [container, make] = [await start(), vi.fn()];
    container.bind("first").toDynamicValue(make);
    container.bind("unit").to(classOf("missing")).inRequestScope();
    container.bind("top").to(classOf("first", "unit"));
    expect(() => container.get("top")).toThrow(
      /No bindings found for service: "missing".*for "unit/s,
    );
    expect(make).not.toHaveBeenCalled();
  });
});

test("a request-scoped binding is shared with a creator that asks after an await", async () => {
  const container = new Container();
  container.bind("unit").to(classOf()).inRequestScope();
  const creator = async (context) =>
    externalWireOf("unit").getInstance(await Promise.resolve(context));
  await typeWireOf({ token: "Late", scope: "transient", creator })
    .exposedAs("late")
    .apply(createInversifyAdapter(container));
  container.bind("top").to(classOf("late", "unit"));
  const [late, unit] = (await container.getAsync("top")).values;
  expect(late).toBe(unit);
});

describe.runIf(major > 6).each(["Transient", "Singleton"])("by default %s", (defaultScope) => {
  describe.each([
    ["no imports", []],
    ["an import", [externalWireOf("url")]],
    ["the context", [externalWireOf("url"), nativeContext()]],
  ])("toWire of a wire with %s", (_, imports) => {
    test.each(["singleton", "transient"])("is a whole %s for a key that was looked up", (scope) => {
      const container = new Container({ defaultScope });
      container.bind("url").toConstantValue("db://");
      const get = () => container.get("service", { optional: true });
      get();
      const createWith = (values) => ({ count: values.length });
      toWire(
        container.bind("service"),
        typeWireOf({ token: "Service", scope, imports, createWith }),
      );
      expect([get(), new Set([get(), get()]).size]).toEqual([
        { count: imports.length },
        scope === "singleton" ? 1 : 2,
      ]);
    });
  });
});

test.each([
  ["gives nothing", () => ({ toDynamicValue: vi.fn() })],
  [
    "gives a part of the syntax",
    () => ({ toResolvedValue: vi.fn(() => ({ inSingletonScope() {} })) }),
  ],
])("toWire takes a stubbed bind that %s", (_, stubOf) => {
  const stub = stubOf();
  toWire(stub, importing("url", { dispose() {} }));
  expect(Object.values(stub)[0]).toHaveBeenCalledOnce();
});

test("a subclass may have the methods of any major", async () => {
  class Own extends Container {}
  for (const name of ["createChild", "unbindSync"]) Own.prototype[name] ??= expect.unreachable;
  Own.prototype.register = expect.unreachable;
  const container = new Own();
  container.bind("key").toConstantValue(0);
  await valueWireOf(1).exposedAs("key").apply(createInversifyAdapter(container));
  expect(container.get("key")).toBe(1);
});

test("the other build of this package keeps an activation's result too", async () => {
  const require = createRequire(import.meta.url);
  createInversifyAdapter(new Container());
  const container = new Container();
  const adapter = require("@anywire/inversify").createInversifyAdapter(container);
  await require("@anywire/core").valueWireOf("raw").exposedAs("activated").apply(adapter);
  container.onActivation("activated", (_, it) => `wrapped ${it}`);
  expect([container.get("activated"), container.get("activated")]).toEqual([
    "wrapped raw",
    "wrapped raw",
  ]);
});

test.runIf(major === 6).each(["toWire", "apply"])(
  "a constraint sees a property's name (%s)",
  async (how) => {
    const container = new Container();
    container
      .bind("db")
      .toConstantValue("replica")
      .when(({ target }) => target.name.equals("reader"));
    const wire = classWireOf(class {}, [], {
      token: "Report",
      properties: { reader: externalWireOf("db") },
    });
    if (how === "toWire") toWire(container.bind("report"), wire);
    else await wire.exposedAs("report").apply(createInversifyAdapter(container));
    expect(container.get("report").reader).toBe("replica");
  },
);

test.runIf(major > 6)("removing a wire that imports nothing brings no stand-ins", async () => {
  const [container, wire] = [new Container(), valueWireOf(1)];
  const adapter = createInversifyAdapter(container);
  await wire.apply(adapter);
  await adapter.unbind(wire.type);
  for (const _ of [1, 2]) container.bind("unit").to(classOf()).inRequestScope();
  expect(() => container.get("unit")).toThrow(/scope: "Request", implementationType: "Service"/);
});

test.runIf(major > 6)("an optional import of an alias is absent while its target is", async () => {
  const container = new Container();
  container.bind("alias").toService("target");
  const wire = importing("alias", {
    scope: "transient",
    imports: [optional(externalWireOf("alias"))],
  });
  const adapter = createInversifyAdapter(container);
  await wire.apply(adapter);
  expect(wire.getInstanceSync(adapter)).toBeUndefined();
  container.bind("target").toConstantValue(1);
  expect(wire.getInstanceSync(adapter)).toBe(1);
});
