import "reflect-metadata";
import { join } from "node:path";
import { externalWireOf, optional, preload, typeWireGroupOf, typeWireOf } from "@anywire/core";
import {
  adaptToBindingContext,
  adaptToResolutionContext,
  adoptScope,
  allOf,
  contribute,
  createTsyringeAdapter,
  injectWire,
} from "@anywire/tsyringe";
import { container as global, inject, injectAll, injectable, Lifecycle, singleton } from "tsyringe";
import { afterEach, expect, test } from "vitest";
import { compile, SAME } from "../../core/test/support/compile.js";
import { wire } from "../../core/test/support/wire.js";

async function start(wires, container = global.createChildContainer()) {
  const adapter = createTsyringeAdapter(container);
  await typeWireGroupOf(wires).apply(adapter);
  return { container, adapter };
}

afterEach(() => global.reset());

test("scope names translate", () => {
  expect([undefined, "Transient", "request", "scoped", "other"].map(adoptScope)).toEqual([
    Lifecycle.Singleton,
    Lifecycle.Transient,
    Lifecycle.ResolutionScoped,
    Lifecycle.ContainerScoped,
    undefined,
  ]);
});

test("native code that meets a pending wire is told to preload", async () => {
  const db = typeWireOf({ token: "db", creator: async () => null });
  @injectable()
  class Service {
    constructor(@injectWire(db) readonly database: unknown) {}
  }
  const { container, adapter } = await start([db]);
  expect(() => container.resolve(db.type.symbol)).toThrow(
    expect.objectContaining({ reason: "AsyncOnlyBinding" }),
  );
  expect(() => container.resolve(Service)).toThrow(/AsyncOnlyBinding at db.*preload/);
  await preload(adapter);
  expect(container.resolve(Service).database).toBe(null);
});

test("one native lookup shares a request wire, with the wires in it too", async () => {
  const id = wire("id", { scope: "request" }).exposedAs("id");
  const user = wire("user", { imports: [id], scope: "transient" });
  @injectable()
  class Handler {
    constructor(@inject("id") a, @injectWire(id) b, @injectWire(user) c) {
      this.ids = [a, b, c.imports[0]];
    }
  }
  const { container } = await start([user]);
  expect(new Set(container.resolve(Handler).ids).size).toBe(1);
  expect(new Set([...container.resolve(Handler).ids, ...container.resolve(Handler).ids]).size).toBe(
    2,
  );
});

test("wires import classes that construct themselves, and can take their place", async () => {
  @injectable()
  class Clock {}
  @injectable()
  class Broken {
    constructor() {
      JSON.parse("{");
    }
  }
  const user = wire("user", { imports: [externalWireOf(Clock), optional(externalWireOf(Clock))] });
  const { container, adapter } = await start([user]);
  expect(user.getInstanceSync(adapter).imports).toEqual([expect.any(Clock), expect.any(Clock)]);
  expect(() => externalWireOf(Broken).getInstanceSync(adapter)).toThrow(SyntaxError);
  await wire("other", { imports: [wire("clock").exposedAs(Clock)] }).apply(adapter);
  expect(container.resolve(Clock).token).toBe("clock");
});

test("a scope never disposes a native singleton that it resolved first", async () => {
  let closed = 0;
  @singleton()
  class Pool {
    dispose() {
      closed++;
    }
  }
  const scope = (await start([])).adapter.createScope();
  expect(externalWireOf(Pool).getInstanceSync(scope)).toBe(global.resolve(Pool));
  await scope.dispose();
  expect(closed).toBe(0);
});

test("unbinding really removes a registration", async () => {
  const { container, adapter } = await start([]);
  container.register("name", { useValue: "native" });
  const name = wire("name").exposedAs("name");
  await name.apply(adapter);
  expect(container.resolveAll("name")).toHaveLength(1);
  await adapter.unbind(name.type);
  expect(container.isRegistered("name")).toBe(false);
});

test("a contribution stands among its native siblings, and allOf reads them all", async () => {
  @injectable()
  class Host {
    constructor(@injectAll("plugin") readonly plugins: unknown) {}
  }
  const { container, adapter } = await start([]);
  expect(allOf("plugin").getInstanceSync(adapter)).toEqual([]);
  const [b, c] = ["b", "c"].map((it) => typeWireOf({ token: it, creator: async () => it }));
  container.register("plugin", { useValue: "a" });
  await typeWireGroupOf([contribute("plugin", b), contribute("plugin", c)]).apply(adapter);
  container.register("plugin", { useValue: "d" });
  expect(await allOf("plugin").getInstance(adapter)).toEqual(["a", "b", "c", "d"]);
  await b.withValue("B").apply(adapter);
  await adapter.unbind(contribute("plugin", c).type);
  expect(container.resolve(Host).plugins).toEqual(["a", "B", "d"]);
});

test("clearInstances makes singleton wires anew, and shutdown is still heard", async () => {
  const closed = [];
  const { container } = await start([
    wire("db", { dispose: (it) => closed.push(it) }).exposedAs("db"),
  ]);
  const first = container.resolve("db");
  container.clearInstances();
  const second = container.resolve("db");
  await container.dispose();
  expect(closed.map((it) => [first, second].indexOf(it))).toEqual([0, 1]);
});

test("a disposed container takes no more wires", async () => {
  const { container, adapter } = await start([]);
  await container.dispose();
  await expect(wire("db").apply(adapter)).rejects.toMatchObject({ reason: "Disposed" });
});

// Last, because an adapter over the global container makes every other container a scope.
test("the global container is the root, whenever it gets its adapter, until reset", async () => {
  const child = global.createChildContainer();
  const early = createTsyringeAdapter(child.createChildContainer());
  const work = wire("work", { scope: "scoped" }).exposedAs("work");
  await work.apply(adaptToBindingContext(global));
  expect(work.getInstanceSync(early)).toBe(early.container.resolve("work"));
  expect(child.resolve("work")).toBe(work.getInstanceSync(adaptToResolutionContext(child)));
  expect(child.resolve("work")).not.toBe(work.getInstanceSync(early));
  global.reset();
  expect(early.isBound(work.type)).toBe(false);
  await work.apply(adaptToBindingContext(global));
  expect(child.resolve("work").token).toBe("work");
});

test("injectWire checks its parameter's type, and takes no property", ({ task }) => {
  const source = `
    import { typeWireOf } from "@anywire/core";
    import { adoptScope, createTsyringeAdapter, injectWire, nativeContainer } from "@anywire/tsyringe";
    import { container, type DependencyContainer, type Lifecycle } from "tsyringe";
    ${SAME}
    const { container: child } = createTsyringeAdapter(container).createScope();
    same<typeof child, DependencyContainer>();
    same<ReturnType<typeof adoptScope>, Lifecycle | undefined>();
    typeWireOf({ token: "t", imports: [nativeContainer()], createWith: ([it]) => same<typeof it, DependencyContainer>() });
    const count = typeWireOf({ token: "count", creator: async () => 1 });
    class Service {
      // @ts-expect-error
      @injectWire(count) property!: number;
      constructor(
        @injectWire(count) right: number,
        // @ts-expect-error
        @injectWire(count) wrong: string,
      ) {}
    }`;
  const installed = task.file.projectName.endsWith("4.7") ? "tsyringe47" : "tsyringe";
  const paths = {
    tsyringe: [join(import.meta.dirname, "../node_modules", installed, "dist/typings/index.d.ts")],
  };
  expect(compile(import.meta.dirname, source, { experimentalDecorators: true, paths })).toEqual([]);
  expect(() => injectWire(wire("db"))({}, "db")).toThrow(/does not inject properties/);
});
