import "reflect-metadata";
import { externalWireOf, TypeWireContainer, typeWireGroupOf, typeWireOf } from "@anywire/core";
import {
  allOf,
  containerModuleOf,
  contribute,
  createInversifyAdapter,
  named,
  tagged,
  unnamed,
} from "@anywire/inversify";
import * as inversify from "inversify";
import { beforeEach, describe, expect, test } from "vitest";
import { awaited, childOf, getNamed, now, whenNamed, whenTagged } from "./major.js";

const { Container, inject, injectable, multiInject } = inversify;
const value = (it, options = {}) => typeWireOf({ token: it, createWith: () => it, ...options });

let container: inversify.Container;
let adapter: ReturnType<typeof createInversifyAdapter>;
beforeEach(() => {
  container = new Container();
  adapter = createInversifyAdapter(container);
});

describe("multi-bindings", () => {
  @injectable()
  class Host {
    constructor(@multiInject("plugin") readonly plugins: string[]) {}
  }

  test("a contribution stands among its native siblings, through replacement and removal", async () => {
    const b = value("b");
    container.bind(Host).toSelf();
    container.bind("plugin").toConstantValue("a");
    await contribute("plugin", b).apply(adapter);
    container.bind("plugin").toConstantValue("c");
    await contribute("plugin", b).apply(adapter);
    expect(container.get(Host).plugins).toEqual(["a", "b", "c"]);
    await b.withValue("B").apply(adapter);
    expect(container.getAll("plugin")).toEqual(["a", "B", "c"]);
    expect(adapter.createScope([b.withValue("scope")]).container.getAll("plugin")).toEqual([
      "a",
      "scope",
      "c",
    ]);
    await adapter.unbind(contribute("plugin", b).type);
    expect(container.get(Host).plugins).toEqual(["a", "c"]);
  });

  test("allOf reads native and contributed entries, pending ones too", async () => {
    expect(allOf("plugin").getInstanceSync(adapter)).toEqual([]);
    container.bind("plugin").toConstantValue("a");
    await contribute("plugin", value("b", { createWith: async () => "b" })).apply(adapter);
    expect(await allOf("plugin").getInstance(adapter)).toEqual(["a", "b"]);
    expect(allOf("plugin").getInstanceSync(adapter)).toEqual(["a", "b"]);
    await allOf("plugin").withValue(["mock"]).apply(new TypeWireContainer());
  });

  test("dispose takes contributions out, so the native siblings still resolve", async () => {
    container.bind("plugin").toConstantValue("a");
    await contribute("plugin", value("b")).apply(adapter);
    await adapter.dispose();
    expect(container.getAll("plugin")).toEqual(["a"]);
  });
});

describe("named and tagged bindings", () => {
  @injectable()
  class Reports {
    constructor(
      @inject("db") @inversify.named("primary") readonly primary: string,
      @inject("db") @inversify.named("replica") readonly replica: string,
      @inject("db") @inversify.tagged("region", "eu") readonly regional: string,
    ) {}
  }

  test("wires are injected by name and tag, beside native ones", async () => {
    whenNamed(container.bind("db").toConstantValue("native"), "primary");
    container.bind(Reports).toSelf();
    const replica = value("replica").exposedAs(named("db", "replica"));
    await typeWireGroupOf([replica, value("eu").exposedAs(tagged("db", "region", "eu"))]).apply(
      adapter,
    );
    expect({ ...container.get(Reports) }).toEqual({
      primary: "native",
      replica: "replica",
      regional: "eu",
    });
    await replica.withValue("other").apply(adapter);
    expect(container.get(Reports).replica).toBe("other");
    await adapter.unbind(replica.type);
    expect(externalWireOf(named("db", "primary")).getInstanceSync(adapter)).toBe("native");
    expect(adapter.isBound(externalWireOf(named("db", "replica")).type)).toBe(false);
  });

  test("the unnamed one among them can be a wire too", async () => {
    whenNamed(container.bind("db").toConstantValue("native"), "primary");
    const plain = value("plain").exposedAs(unnamed("db"));
    await plain.apply(adapter);
    expect([container.get("db"), plain.getInstanceSync(adapter)]).toEqual(["plain", "plain"]);
    expect(adapter.isBound(plain.type)).toBe(true);
    expect(externalWireOf(named("db", "primary")).getInstanceSync(adapter)).toBe("native");
  });

  test("wires import them, and see a child's override", async () => {
    whenNamed(container.bind("db").toConstantValue("primary"), "primary");
    whenTagged(
      container.bind("db").toDynamicValue(async () => "eu"),
      "region",
      "eu",
    );
    const primary = externalWireOf(named("db", "primary"));
    expect(await externalWireOf(tagged("db", "region", "eu")).getInstance(adapter)).toBe("eu");
    expect(primary.getInstanceSync(adapter)).toBe("primary");
    expect(primary.getInstanceSync(adapter.createScope([primary.withValue("scope")]))).toBe(
      "scope",
    );
    await expect(externalWireOf(named("db", "other")).getInstance(adapter)).rejects.toMatchObject({
      reason: "BindingNotFound",
      path: ["db named other"],
    });
  });

  test("a wire replaces one of them, which is deactivated", async () => {
    const closed = [];
    for (const name of ["primary", "replica"]) {
      const binding = container.bind("db").toConstantValue(name);
      whenNamed(binding, name).onDeactivation((it) => void closed.push(it));
      getNamed(container, "db", name);
    }
    await value("wire").exposedAs(named("db", "primary")).apply(adapter);
    expect(["primary", "replica"].map((it) => getNamed(container, "db", it))).toEqual([
      "wire",
      "replica",
    ]);
    expect(closed).toEqual(["primary"]);
  });

  test("a name that an unconstrained binding answers to is refused, and that one stays", async () => {
    container.bind("db").toConstantValue("native");
    const wire = value("wire").exposedAs(named("db", "primary"));
    await expect(wire.apply(adapter)).rejects.toThrow(/Constrain that one/);
    expect(adapter.isBound(wire.type)).toBe(false);
    expect(externalWireOf(named("db", "primary")).getInstanceSync(adapter)).toBe("native");
  });
});

test("another container refuses Inversify's keys, but lets a test supply them", async () => {
  const other = new TypeWireContainer();
  const primary = externalWireOf(named("db", "primary"));
  for (const attempt of [
    contribute("plugin", value("a")).apply(other),
    value("a").exposedAs(named("db", "primary")).apply(other),
    allOf("plugin").getInstance(other),
  ]) {
    await expect(attempt).rejects.toThrow(/this container has no such keys/);
  }
  expect(primary.getInstanceSync(other.createScope([primary.withValue("fake")]))).toBe("fake");
});

describe("containerModuleOf", () => {
  test("loads, unloads and loads again, leaving the imports that others need", () => {
    const closed = [];
    const dispose = (it) => void closed.push(it);
    const db = value("db", { dispose }).exposedAs("db");
    const [orders, users] = ["orders", "users"].map((name) =>
      containerModuleOf(container, [value(name, { imports: [db], dispose }).exposedAs(name)]),
    );
    now(container, "load", orders, users);
    expect([container.get("orders"), container.get("users")]).toEqual(["orders", "users"]);
    now(container, "unload", orders);
    expect([closed, container.isBound("orders"), container.isBound("db")]).toEqual([
      ["orders"],
      false,
      true,
    ]);
    now(container, "unload", users);
    expect([closed, container.isBound("db")]).toEqual([["orders", "users", "db"], false]);
    now(container, "load", orders);
    expect(container.get("orders")).toBe("orders");
  });

  test("the asynchronous unload waits for disposal", async () => {
    let closed = false;
    const dispose = async () => {
      await new Promise((resolve) => setTimeout(resolve));
      closed = true;
    };
    const module = containerModuleOf(container, value("db", { dispose }).exposedAs("db"));
    await awaited(container, "load", module);
    container.get("db");
    await awaited(container, "unload", module);
    expect(closed).toBe(true);
  });

  test("loading into another container is refused", () => {
    const module = containerModuleOf(container, [value("db")]);
    expect(() => now(childOf(container), "load", module)).toThrow(/container that it was made for/);
  });
});
