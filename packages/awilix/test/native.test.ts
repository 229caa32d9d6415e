import { join } from "node:path";
import {
  adaptToBindingContext,
  adaptToResolutionContext,
  adoptScope,
  cradleWiresOf,
  createAwilixAdapter,
} from "@anywire/awilix";
import { externalWireOf, preload, typeWireGroupOf, typeWireOf } from "@anywire/core";
import { asClass, asFunction, asValue, createContainer } from "awilix";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { compile, SAME } from "../../core/test/support/compile.js";
import { reason, wire } from "../../core/test/support/wire.js";

const majorOf = (task) => Number(task.file.projectName.split(" ")[1]);

async function start(wires, options = {}) {
  const container = createContainer(options);
  const adapter = createAwilixAdapter(container);
  await typeWireGroupOf(wires).apply(adapter);
  return { container, adapter };
}

test("scope names translate", () => {
  const names = [undefined, "Transient", "scoped", "request", "other"];
  expect(names.map(adoptScope)).toEqual(["SINGLETON", "TRANSIENT", "SCOPED", undefined, undefined]);
});

test("native code that meets a pending wire is told to preload", async () => {
  const { container, adapter } = await start([
    typeWireOf({ token: "db", creator: async () => 0 }).exposedAs("db"),
  ]);
  expect(() => container.cradle.db).toThrow(/AsyncOnlyBinding at db.*preload/);
  await preload(adapter);
  expect(container.cradle.db).toBe(0);
});

test("names that awilix cannot hold are refused, though a wire may supply one for other wires", async () => {
  class Clock {}
  const { adapter } = await start([]);
  for (const key of [Clock, "constructor", "toJSON"]) {
    await expect(wire("clock").exposedAs(key).apply(adapter)).rejects.toThrow(/no such keys/);
  }
  await expect(externalWireOf(Clock).getInstance(adapter)).rejects.toThrow(/no such keys/);
  await expect(externalWireOf("then").getInstance(adapter)).rejects.toThrow(
    reason("BindingNotFound"),
  );
  await externalWireOf(Clock).withValue("supplied").apply(adapter);
  expect(externalWireOf(Clock).getInstanceSync(adapter)).toBe("supplied");
});

test("a wire replaces a cached native singleton, and unbinding uncovers the parent's", async () => {
  const { container, adapter } = await start([], { strict: true });
  container.register({ name: asFunction(() => "native").singleton() });
  expect(container.cradle.name).toBe("native");
  const name = wire("name").exposedAs("name");
  await name.withValue("root").apply(adapter);
  const scope = adapter.createScope([name.withValue("scope")]);
  expect([scope.container.cradle.name, container.cradle.name]).toEqual(["scope", "root"]);
  await scope.unbind(name.type);
  expect(scope.container.cradle.name).toBe("root");
});

test("in strict mode, a scope's disposer reads a singleton wire that is built", async () => {
  const { container } = await start([wire("log", { createWith: () => [] }).exposedAs("log")], {
    strict: true,
  });
  const { log } = container.cradle;
  const scope = container.createScope();
  const session = asFunction(() => ({})).scoped();
  scope.register({ session: session.disposer(() => scope.cradle.log.push("closed")) });
  scope.resolve("session");
  await scope.dispose();
  expect(log).toEqual(["closed"]);
});

test("a cycle that awilix finds first is translated", async () => {
  const { container, adapter } = await start([
    wire("A", { imports: [externalWireOf("service")] }).exposedAs("a"),
  ]);
  container.register({
    service: asFunction(({ a }) => a),
    x: asFunction(({ y }) => y),
    y: asFunction(({ x }) => x),
  });
  const cycle = (...path) => expect.objectContaining({ reason: "CircularDependency", path });
  expect(() => container.cradle.a).toThrow(cycle("A", "service", "A"));
  expect(() => container.cradle.service).toThrow(cycle("A", "service", "A"));
  expect(() => externalWireOf("x").getInstanceSync(adapter)).toThrow(cycle("x", "y", "x"));
});

test("a native scope is a scope, at any depth and whichever adapter came first", async () => {
  const closed = [];
  const root = createContainer();
  const middle = root.createScope().register({ user: asValue("ada") });
  const leaf = adaptToResolutionContext(middle.createScope());
  const work = wire("work", {
    scope: "scoped",
    imports: [externalWireOf("user")],
    dispose: (it) => closed.push(it),
  });
  await work.exposedAs("work").apply(adaptToBindingContext(root));
  expect(work.getInstanceSync(leaf).imports).toEqual(["ada"]);
  const own = middle.cradle.work;
  expect(own).not.toBe(work.getInstanceSync(leaf));
  await middle.dispose();
  expect(closed.map((it) => it === own)).toEqual([false, true]);
});

describe.runIf("strict" in createContainer().options)("strict mode", () => {
  test.each([
    ["singleton", "singleton", true],
    ["scoped", "singleton", true],
    ["scoped", "scoped", true],
    ["transient", "transient", true],
    ["singleton", "scoped", false],
    ["singleton", "request", false],
    ["singleton", "transient", false],
    ["scoped", "transient", false],
  ])("a native %s on a %s wire: allowed is %s", async (lifetime, scope, allowed) => {
    const { container } = await start([wire("it", { scope }).exposedAs("it")], { strict: true });
    container.register({ user: asFunction(({ it }) => it)[lifetime]() });
    const resolve = () => container.createScope().cradle.user.token;
    if (allowed) expect(resolve()).toBe("it");
    else expect(resolve).toThrow(/shorter lifetime|ScopeRequired/);
  });
});

test("CLASSIC mode injects wires by name, and minified wires work in it", async () => {
  const source = `
    const configuration = typeWireOf({ token: "config", creator: () => "url" });
    return typeWireOf({ token: "db", imports: { configuration }, createWith: ({ configuration }, context) => configuration });`;
  const { code } = transformSync(
    `(function (typeWireOf) {${source}})(arguments[0]).exposedAs("db").apply(arguments[1])`,
    { minify: true },
  );
  const { container, adapter } = await start([], { injectionMode: "CLASSIC" });
  new Function(code)(typeWireOf, adapter);
  class Repository {
    constructor(db) {
      this.db = db;
    }
  }
  container.register({ repository: asClass(Repository) });
  expect(container.cradle.repository.db).toBe("url");
});

test("wires can be applied again where the container outlives its dispose", async ({ task }) => {
  const db = wire("db").exposedAs("db");
  const { container, adapter } = await start([db]);
  const first = container.cradle.db;
  await container.dispose();
  const again = db.apply(adapter).then(() => container.cradle.db);
  if (majorOf(task) < 14) expect(await again).not.toBe(first);
  else await expect(again).rejects.toThrow(reason("Disposed"));
});

test("a record of wires is a typed cradle", async ({ task }) => {
  const { container, adapter } = await start([]);
  await cradleWiresOf({ database: wire("db") }).apply(adapter);
  expect(container.cradle.database.token).toBe("db");
  expect(() => cradleWiresOf({ database: undefined })).toThrow(reason("InvalidWire"));

  const source = `
    import { type AwilixContainer, createContainer } from "awilix";
    import { typeWireOf } from "@anywire/core";
    import { type CradleOf, cradleWiresOf, createAwilixAdapter, nativeContainer } from "@anywire/awilix";
    ${SAME}
    const wires = { count: typeWireOf({ token: "count", creator: async () => 1 }) };
    const adapter = createAwilixAdapter(createContainer<CradleOf<typeof wires>>());
    cradleWiresOf(wires).apply(adapter);
    const { cradle } = adapter.createScope().container;
    same<typeof cradle.count, number>();
    // @ts-expect-error
    cradle.cuont;
    typeWireOf({ token: "t", imports: [nativeContainer()], createWith: ([it]) => same<typeof it, AwilixContainer>() });`;
  const installed = `awilix${majorOf(task) < 14 ? majorOf(task) : ""}`;
  const paths = {
    awilix: [join(import.meta.dirname, "../node_modules", installed, "lib/awilix.d.ts")],
  };
  expect(compile(import.meta.dirname, source, { skipLibCheck: true, paths })).toEqual([]);
});
