import "reflect-metadata";
import { externalWireOf, optional, typeWireGroupOf, typeWireOf } from "@anywire/core";
import {
  adaptToBindingContext,
  adaptToResolutionContext,
  adoptScope,
  createInversifyAdapter,
  injectWire,
} from "@anywire/inversify";
import { Container, inject, injectable } from "inversify";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { reason, wire } from "../../core/test/support/wire.js";
import { autobinding, awaited, childOf, hasUnbindAllNow, major, now } from "./major.js";

async function start(wires, container = new Container()) {
  const adapter = createInversifyAdapter(container);
  await typeWireGroupOf(wires).apply(adapter);
  return { container, adapter };
}

test("scope names translate", () => {
  const names = [undefined, "TRANSIENT", "request", "scoped", "other"];
  expect(names.map(adoptScope)).toEqual([
    "Singleton",
    "Transient",
    "Request",
    undefined,
    undefined,
  ]);
});

test("all adapters over one container share one state", async () => {
  const container = new Container();
  const db = wire("db");
  await db.apply(adaptToBindingContext(container));
  expect(db.getInstanceSync(adaptToResolutionContext(container))).toBe(
    container.get(db.type.symbol),
  );
  expect(createInversifyAdapter(container).container).toBe(container);
  expect(() => createInversifyAdapter({})).toThrow(reason("InvalidWire"));
});

test("getAsync awaits a wire injected as a parameter or a property", async () => {
  const db = typeWireOf({ token: "db", creator: async () => ({}) });
  @injectable()
  class Service {
    @injectWire(externalWireOf("name")) name: string;
    constructor(@injectWire(db) readonly database: object) {}
  }
  const { container, adapter } = await start([db]);
  container.bind("name").toConstantValue("native");
  container.bind(Service).toSelf();
  const service = await container.getAsync(Service);
  expect([service.database, service.name]).toEqual([db.getInstanceSync(adapter), "native"]);
  expect(container.get(Service).database).toBe(service.database);
});

test("a rejection is not cached for native code either", async () => {
  let runs = 0;
  const db = typeWireOf({ token: "db", creator: async () => runs++ || JSON.parse("{") });
  const { container } = await start([db.exposedAs("db")]);
  await expect(container.getAsync("db")).rejects.toThrow(SyntaxError);
  expect(await container.getAsync("db")).toBe(1);
});

test("a native error reaches a synchronous caller through a wire", async () => {
  const { container } = await start([
    wire("service", { imports: [externalWireOf("db")] }).exposedAs("service"),
  ]);
  expect(() => container.get("service")).toThrow(reason("BindingNotFound"));
  container.bind("db").toDynamicValue(() => JSON.parse("{"));
  expect(() => container.get("service")).toThrow(SyntaxError);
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
  container.bind(Handler).toSelf();
  expect(new Set(container.get(Handler).ids).size).toBe(1);
  expect(new Set([...container.get(Handler).ids, ...container.get(Handler).ids]).size).toBe(2);
});

test("a cycle through a pending native singleton does not hang", async () => {
  const service = externalWireOf("service");
  const db = typeWireOf({
    token: "db",
    creator: (context) => Promise.resolve().then(() => context.get(service.type)),
  });
  @injectable()
  class Service {
    constructor(@injectWire(db) readonly database: unknown) {}
  }
  const { container, adapter } = await start([db]);
  container.bind("service").to(Service).inSingletonScope();
  // Inversify 6 leaves the rejection of a singleton unhandled by itself.
  if (major === 6) now(container, "rebind", "service").to(Service);
  await expect(service.getInstance(adapter)).rejects.toMatchObject({
    path: ["service", "db", "service"],
  });
});

test("a wire's scope holds whatever the defaultScope", async () => {
  const each = wire("each", { scope: "transient" }).exposedAs("each");
  const clock = externalWireOf("clock");
  const { container, adapter } = await start([each], new Container({ defaultScope: "Singleton" }));
  container
    .bind("clock")
    .toDynamicValue(() => ({}))
    .inTransientScope();
  expect(container.get("each")).not.toBe(container.get("each"));
  expect(clock.getInstanceSync(adapter)).not.toBe(clock.getInstanceSync(adapter));
});

describe("autobind", () => {
  @injectable()
  class Clock {}

  test("an external wire gets an autobound class", async () => {
    const user = wire("user", {
      imports: [externalWireOf(Clock), optional(externalWireOf(Clock))],
    });
    const { adapter } = await start([user], autobinding());
    expect(user.getInstanceSync(adapter).imports).toEqual([expect.any(Clock), expect.any(Clock)]);
  });

  test("so does one in a scope, with the scope's wires", async () => {
    const work = wire("work", { scope: "scoped" });
    @injectable()
    class Handler {
      constructor(@injectWire(work) readonly unit: object) {}
    }
    const scope = (await start([work], autobinding())).adapter.createScope();
    expect(externalWireOf(Handler).getInstanceSync(scope).unit).toBe(work.getInstanceSync(scope));
  });

  test("asking about a class does not bind it, and an import can take its key", async () => {
    const { container, adapter } = await start([], autobinding());
    adapter.isBound(externalWireOf(Clock).type);
    expect(container.isCurrentBound(Clock)).toBe(false);
    await wire("user", { imports: [wire("clock").exposedAs(Clock)] }).apply(adapter);
    expect(container.get(Clock).token).toBe("clock");
  });
});

describe("child containers", () => {
  test("one with no adapter is a scope, at any depth, and keeps its instances once it has one", async () => {
    const work = wire("work", { scope: "scoped", imports: [externalWireOf("user")] }).exposedAs(
      "work",
    );
    const { container } = await start([work]);
    const child = childOf(container);
    const grandchild = childOf(child);
    child.bind("user").toConstantValue("ada");
    const instance = grandchild.get("work");
    expect(instance.imports).toEqual(["ada"]);
    expect(child.get("work")).not.toBe(instance);
    expect(work.getInstanceSync(createInversifyAdapter(grandchild))).toBe(instance);
    expect(() => container.get("work")).toThrow(reason("ScopeRequired"));
  });

  test("adapters may be made from the bottom up", async () => {
    const closed = [];
    const name = wire("name");
    const root = new Container();
    const middle = childOf(root);
    const local = wire("local", { dispose: () => closed.push("local") });
    const { adapter: leaf } = await start([local], childOf(middle));
    local.getInstanceSync(leaf);
    const { adapter } = await start([name], root);
    expect(name.getInstanceSync(leaf).token).toBe("name");
    await start([name.withValue("middle")], middle);
    expect(name.getInstanceSync(leaf)).toBe("middle");
    await adapter.dispose();
    expect(closed).toEqual(["local"]);
  });

  test("an override made after a first lookup is seen from further down", async () => {
    const { container } = await start([]);
    container.bind("user").toConstantValue("root");
    const middle = childOf(container);
    const leaf = createInversifyAdapter(childOf(middle));
    const user = externalWireOf("user");
    expect(user.getInstanceSync(leaf)).toBe("root");
    middle.bind("user").toConstantValue("middle");
    expect(user.getInstanceSync(leaf)).toBe("middle");
    now(middle, "unbind", "user");
    expect(user.getInstanceSync(leaf)).toBe("root");
  });

  test("a scope of a subclassed container is still its child", async () => {
    class Application extends Container {
      constructor() {
        super();
        this.bind("name")
          .toDynamicValue(() => ({}))
          .inSingletonScope();
      }
    }
    const { container, adapter } = await start([], new Application());
    expect(externalWireOf("name").getInstanceSync(adapter.createScope())).toBe(
      container.get("name"),
    );
  });

  test("a scope makes no native child until native code is reached", async () => {
    // On 7 and 8 the adapter registers a plug-in with each container that it makes.
    const made = vi.spyOn(Container.prototype, major === 6 ? "createChild" : "register");
    onTestFinished(() => made.mockRestore());
    const user = externalWireOf("user");
    const work = wire("work", { scope: "scoped", imports: [user, wire("db").exposedAs("db")] });
    const { adapter } = await start([work]);
    made.mockClear();
    const scope = adapter.createScope([user.withValue("ada")]);
    const instance = work.getInstanceSync(scope);
    expect(made).not.toHaveBeenCalled();
    expect(scope.container.get(work.type.symbol)).toBe(instance);
    expect(made).toHaveBeenCalledOnce();
  });
});

describe("snapshot and restore", () => {
  test("a test's mock, and the singletons built from it, end with the test", async () => {
    const closed = [];
    const early = wire("early");
    const service = wire("service", {
      imports: [externalWireOf("db")],
      dispose: () => closed.push("service"),
    });
    const { container, adapter } = await start([service.exposedAs("service"), early]);
    container.bind("db").toConstantValue("real");
    const kept = early.getInstanceSync(adapter);
    container.snapshot();
    now(container, "rebind", "db").toConstantValue("mock");
    expect(container.get("service").imports).toEqual(["mock"]);
    container.restore();
    expect(closed).toEqual(["service"]);
    expect(container.get("service").imports).toEqual(["real"]);
    expect(container.get("service")).toBe(service.getInstanceSync(adapter));
    expect(early.getInstanceSync(adapter)).toBe(kept);
  });

  test("wires applied since a snapshot go, and those they replaced come back", async () => {
    const [name, extra] = [wire("name").exposedAs("name"), wire("extra")];
    const { container, adapter } = await start([name]);
    container.snapshot();
    await typeWireGroupOf([name.withValue("mock"), extra]).apply(adapter);
    container.restore();
    expect([name.getInstanceSync(adapter).token, container.get("name").token]).toEqual([
      "name",
      "name",
    ]);
    expect(adapter.isBound(extra.type)).toBe(false);
  });

  test("a restore undoes an unbindAll, and serves nothing that it closed", async () => {
    const db = wire("db", { dispose() {} }).exposedAs("db");
    const { container } = await start([wire("user", { imports: [db] }).exposedAs("user")]);
    const closed = container.get("user").imports[0];
    container.snapshot();
    await awaited(container, "unbindAll");
    container.restore();
    expect(container.get("user").imports[0]).not.toBe(closed);
  });

  test("a snapshot older than the adapter brings back the native binding", async () => {
    const container = new Container();
    container.bind("name").toConstantValue("native");
    container.snapshot();
    const name = wire("name").exposedAs("name");
    const { adapter } = await start([name], container);
    container.restore();
    expect(externalWireOf("name").getInstanceSync(adapter)).toBe("native");
    await name.apply(adapter);
    expect(container.get("name").token).toBe("name");
  });
});

describe("shutdown", () => {
  test.runIf(hasUnbindAllNow)(
    "a synchronous unbindAll works, and wires can be applied again",
    async () => {
      const closed = [];
      const db = wire("db", { dispose: (it) => void closed.push(it) }).exposedAs("db");
      const { container, adapter } = await start([db]);
      for (let round = 1; round <= 2; round++) {
        const instance = container.get("db");
        if (major === 7) container.unbindAllSync();
        else container.unbindAll();
        expect(closed.indexOf(instance)).toBe(round - 1);
        await db.apply(adapter);
      }
    },
  );

  test.runIf(hasUnbindAllNow)(
    "a synchronous unbindAll throws if an asynchronous disposer is due",
    async () => {
      const { container } = await start([wire("db", { dispose: async () => {} }).exposedAs("db")]);
      container.get("db");
      expect(() => now(container, "unbindAll")).toThrow(/async/i);
      await awaited(container, "unbindAll");
    },
  );

  test("dispose leaves the application's bindings, and a new adapter starts afresh", async () => {
    const db = wire("db").exposedAs("db");
    const { container, adapter } = await start([
      db.withValue("old"),
      wire("name").exposedAs("name"),
    ]);
    now(container, "rebind", "name").toConstantValue("native");
    await adapter.dispose();
    expect(() => container.get("db")).toThrow(reason("Disposed"));
    await start([wire("user", { imports: [db] })], container);
    expect([container.get("db").token, container.get("name")]).toEqual(["db", "native"]);
  });
});
