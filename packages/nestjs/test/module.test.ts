import { asIs, collectionOf, externalWireOf, lazy } from "@anywire/core";
import { AnywireModule, InjectWire, NestAdapter } from "@anywire/nestjs";
import { Inject, Injectable, Logger, Scope } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { expect, test, vi } from "vitest";
import { compile } from "../../core/test/support/compile.js";
import { wire } from "../../core/test/support/wire.js";
import { builder, injecting, moduleOf, QUIET, root, sleep, start } from "./support.js";

const slowly = (provide, value) => ({ provide, useFactory: () => sleep().then(() => value) });

test("runs on the major that its project names", async ({ task }) => {
  const isCommonJs = "default" in (await import("@nestjs/core"));
  expect(task.file.projectName).toMatch(isCommonJs ? /^nest 11/ : /^nest 12/);
});

test("providers inject wires by key or by wire, and asynchronous ones are awaited", async () => {
  const db = wire("db", { createWith: () => sleep().then(() => ({})) }).exposedAs("db");
  const each = wire("each", { scope: "transient" });
  @Injectable()
  class Service {
    @InjectWire(each) own: object;
    constructor(
      @Inject("db") readonly byKey: object,
      @InjectWire(db) readonly byWire: object,
    ) {}
  }
  @Injectable()
  class Other {
    @InjectWire(each) own: object;
  }
  const app = await builder([root([db, each])], [Service, Other]).compile();
  const { byKey, byWire, own } = app.get(Service);
  expect(
    new Set([byKey, byWire, app.get("db"), db.getInstanceSync(app.get(NestAdapter))]).size,
  ).toBe(1);
  expect(own.token).toBe("each");
  expect(app.get(Other).own).not.toBe(own);
});

test("a wire that two modules import is built once, and forRoot overrides it for both", async () => {
  const createWith = vi.fn(() => ({}));
  const db = wire("db", { createWith });
  const [a, b] = ["a", "b"].map((name) => wire(name, { imports: [db] }).exposedAs(name));
  const features = [a, b].map((it) => moduleOf([], [AnywireModule.forFeature([it])]));
  const app = await start([root([]), ...features]);
  expect(app.get("a").imports[0]).toBe(app.get("b").imports[0]);

  const fake = db.withCreator((context) => context.get(externalWireOf("fake").type));
  const other = await start([...features, root([fake]), moduleOf([slowly("fake", "fake")])]);
  expect([other.get("a").imports, other.get("b").imports]).toEqual([["fake"], ["fake"]]);
  expect(createWith).toHaveBeenCalledOnce();
});

test("a key that two wires claim, or twin collections, give a warning and still start", async () => {
  const warn = vi.spyOn(Logger.prototype, "warn").mockImplementation(() => {});
  const rivals = ["first", "second"].map((name) => wire(name).exposedAs("mailer"));
  const twins = wire("host", { imports: [collectionOf("Plugins"), collectionOf("Plugins")] });
  const app = await start([root([...rivals, twins])]);
  expect(app.get("mailer").token).toBe("second");
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('"first" and "second" claim the key "mailer"'),
    expect.stringContaining("2 collections have this name"),
  ]);
  warn.mockRestore();
});

test("external wires reach providers that are still being built, in any module", async () => {
  @Injectable()
  class Clock {
    constructor(@Inject("zone") readonly zone: string) {}
  }
  const user = (name) =>
    wire(name, { imports: [externalWireOf(Clock), externalWireOf("zero")] }).exposedAs(name);
  const natives = moduleOf([Clock, slowly("zone", "UTC"), slowly("zero", 0)]);
  const app = await start([root([user("a")], [natives]), AnywireModule.forFeature([user("b")])]);
  for (const name of ["a", "b"]) expect(app.get(name).imports).toEqual([{ zone: "UTC" }, 0]);
});

test.each(["singleton", "scoped", "transient"])(
  "a %s wire's missing provider fails start-up",
  async (scope) => {
    const feature = AnywireModule.forFeature([
      wire("mailer", { scope, imports: [externalWireOf("smtp")] }),
    ]);
    await expect(start([root([]), feature])).rejects.toMatchObject({
      reason: "BindingNotFound",
      message: expect.stringContaining("mailer -> smtp"),
    });
  },
);

test("other faults fail start-up too", async () => {
  const keeper = wire("keeper", { imports: [wire("work", { scope: "scoped" })] });
  await expect(start([root([keeper])])).rejects.toMatchObject({ path: ["keeper", "work"] });
  await expect(start([AnywireModule.forFeature([wire("a")])])).rejects.toThrow(/forRoot\(\) once/);
  await expect(start([root([wire("a")]), root([wire("b")])])).rejects.toThrow(/imported twice/);

  const perRequest = moduleOf([{ provide: "user", scope: Scope.REQUEST, useFactory: () => ({}) }]);
  const cache = wire("cache", { imports: [externalWireOf("user")] });
  await expect(start([root([cache], [perRequest])])).rejects.toThrow(/cache.*request-scoped/);
});

test("a cycle through Nest providers fails start-up, unless a lazy import breaks it", async () => {
  @Injectable()
  class Service {
    constructor(@Inject("factory") readonly made: object) {}
  }
  const natives = moduleOf([Service, { provide: "factory", inject: ["a"], useFactory: (a) => a }]);
  const startWith = (service) =>
    start([root([wire("a", { imports: [service] }).exposedAs("a")], [natives])]);
  await expect(startWith(externalWireOf(Service))).rejects.toThrow(/circular/i);
  const app = await startWith(lazy(() => externalWireOf(Service)));
  expect(app.get("a").imports[0].getSync()).toBe(app.get(Service));
});

test("overrideProvider is seen by the wires that import the key", async () => {
  const createWith = vi.fn();
  const imports = [
    externalWireOf("clock"),
    wire("db", { createWith }).exposedAs("db"),
    wire("id", { scope: "transient" }).exposedAs("id"),
  ];
  const service = wire("service", { imports }).exposedAs("service");
  const app = await builder([root([service], [moduleOf([slowly("clock", "real")])])])
    .overrideProvider("clock")
    .useValue("fake clock")
    .overrideProvider("db")
    .useFactory({ factory: () => sleep().then(() => "fake db") })
    .overrideProvider("id")
    .useValue("fake id")
    .compile();
  await app.init();
  expect(app.get("service").imports).toEqual(["fake clock", "fake db", "fake id"]);
  expect(createWith).not.toHaveBeenCalled();
});

test("close disposes the singletons once, dependents first, after Nest's own hooks", async () => {
  const closed = [];
  const dispose = ({ token }) => sleep().then(() => closed.push(token));
  const db = wire("db", { dispose }).exposedAs("db");
  const repository = wire("repository", { imports: [db], dispose }).exposedAs("repository");
  @Injectable()
  class Service {
    @InjectWire(db) database: object;
    onApplicationShutdown() {
      closed.push("service");
    }
  }
  const app = await start([root([db]), AnywireModule.forFeature([repository])], [Service]);
  await app.close();
  expect(closed).toEqual(["service", "repository", "db"]);
});

test("the value of an asIs wire is never awaited", async () => {
  const then = vi.fn();
  const own = asIs(wire("query", { createWith: () => ({ then }) }));
  const report = wire("report", { imports: [own, asIs(externalWireOf("builder"))] });
  const app = await start([root([report])], [{ provide: "builder", useValue: { then } }]);
  expect(app.get(report.type.symbol).imports).toEqual([{ then }, { then }]);
  expect(then).not.toHaveBeenCalled();
});

test("Nest's preview mode builds no wire", async () => {
  const createWith = vi.fn();
  const module = moduleOf([], [root([wire("db", { createWith })])]);
  await (await NestFactory.createApplicationContext(module, { ...QUIET, preview: true })).close();
  expect(createWith).not.toHaveBeenCalled();
});

test("binding after start-up is refused, except in a scope", async () => {
  const db = wire("db");
  const adapter = (await start([root([db])])).get(NestAdapter);
  await expect(db.withValue("late").apply(adapter)).rejects.toThrow(/no bindings after start-up/);
  await expect(adapter.unbind(db.type)).rejects.toThrow(/no bindings after start-up/);
  expect(db.getInstanceSync(adapter.createScope([db.withValue("scope")]))).toBe("scope");
});

test("InjectWire checks its target's type", () => {
  const source = `
    import { typeWireOf } from "@anywire/core";
    import { InjectWire } from "@anywire/nestjs";
    const count = typeWireOf({ token: "count", creator: async () => 1 });
    class Service {
      @InjectWire(count) right!: number;
      // @ts-expect-error
      @InjectWire(count) wrong!: string;
      constructor(
        @InjectWire(count) fine: number,
        // @ts-expect-error
        @InjectWire(count) text: string,
      ) {}
    }`;
  expect(
    compile(import.meta.dirname, source, { experimentalDecorators: true, skipLibCheck: true }),
  ).toEqual([]);
});

test("forRoot says what it takes", () => {
  for (const options of [undefined, [wire("db")], {}])
    expect(() => AnywireModule.forRoot(options)).toThrow("forRoot: pass { wires: [...] }");
});

test("a transient provider that a wire imports has been built", async () => {
  const Clock = injecting(["zone"], {}, { scope: Scope.TRANSIENT });
  const report = wire("report", { imports: [externalWireOf(Clock)] });
  const app = await start([root([report])], [Clock, { provide: "zone", useValue: "UTC" }]);
  expect(app.get(report.type.symbol).imports[0].values).toEqual(["UTC"]);
});
