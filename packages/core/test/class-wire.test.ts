import {
  asIs,
  classWireOf,
  externalWireOf,
  optional,
  TypeWireContainer,
  typeWireOf,
  valueWireOf,
} from "@anywire/core";
import { expect, test } from "vitest";
import { compile } from "./support/compile.js";

const scopeWith = (...wires) => new TypeWireContainer().createScope(wires);

class Service {
  log = "default";
  steps = [];
  constructor(name) {
    this.name = name;
  }
  start() {
    this.steps.push(`started with ${this.log}`);
  }
  async connect() {
    await null;
    this.steps.push("connected");
    return "not the instance";
  }
}
const name = valueWireOf("service");

test("properties are assigned after construction and before init", () => {
  const wire = classWireOf(Service, [name], {
    properties: { log: valueWireOf("file") },
    init: "start",
  });
  expect(wire.getInstanceSync(scopeWith(wire))).toMatchObject({
    name: "service",
    steps: ["started with file"],
  });
});

test("an absent optional keeps the default, and any other undefined is assigned", () => {
  const log = externalWireOf("log");
  const wire = classWireOf(Service, [name], { properties: { log: optional(log) } });
  expect(wire.getInstanceSync(scopeWith(wire)).log).toBe("default");
  expect(wire.getInstanceSync(scopeWith(wire, log.withValue("given"))).log).toBe("given");
  const erasing = classWireOf(Service, [name], { properties: { log: valueWireOf(undefined) } });
  expect(erasing.getInstanceSync(scopeWith(erasing)).log).toBeUndefined();
});

test.each(["connect", (service) => service.connect()])(
  "an asynchronous init is awaited",
  async (init) => {
    const log = typeWireOf({ token: "Log", creator: async () => "late" });
    const wire = classWireOf(Service, [name], { properties: { log }, init });
    expect(await wire.getInstance(scopeWith(wire))).toMatchObject({
      log: "late",
      steps: ["connected"],
    });
  },
);

test("an asIs class waits for its init, and its own then is not called", async () => {
  let thens = 0;
  class Query extends Service {
    // biome-ignore lint/suspicious/noThenProperty: as a query builder has
    then(done) {
      done(++thens);
    }
  }
  const query = classWireOf(Query, [name], { init: "connect" });
  const holder = typeWireOf({ token: "Holder", imports: [query], createWith: (values) => values });
  for (const marked of [asIs(query), asIs(query).withCreator((_, original) => original())]) {
    const [held] = await holder.getInstance(scopeWith(holder, marked));
    expect([held.steps, thens]).toEqual([["connected"], 0]);
  }
  expect(await holder.getInstance(scopeWith(holder))).toEqual([1]);
});

test("a property may be named by a symbol", () => {
  const key = Symbol("log");
  const wire = classWireOf(Service, [name], { properties: { [key]: valueWireOf("file") } });
  expect(wire.getInstanceSync(scopeWith(wire))[key]).toBe("file");
});

test("bad options are refused by name", () => {
  expect(() => classWireOf(Service, [name], { properties: { log: undefined } })).toThrow(
    /"log" is not a wire/,
  );
  expect(() => classWireOf(Service, [name], { propertie: {} })).toThrow(/mean "properties"/);
  for (const properties of [[name], "log", null]) {
    expect(() => classWireOf(Service, [name], { properties })).toThrow(/must be an object/);
  }
  expect(() => classWireOf(Service, [name], { init: 1 })).toThrow(/init must be/);
  const wire = classWireOf(Service, [name], { init: "begin" });
  expect(() => wire.getInstanceSync(scopeWith(wire))).toThrow(/"begin", which is no method/);
});

test("properties and init are checked against the class, hidden members included", () => {
  const source = `
    import { classWireOf, externalWireOf, lazy, optional, valueWireOf } from "@anywire/core";
    class Base { protected log!: string; protected async ready() {} }
    class Service extends Base { private readonly size = 1 as number; open = true; needs(_: string) {} }
    const [text, count] = [valueWireOf("a"), valueWireOf(1)] as const;
    classWireOf(Service, [], { properties: { log: text, size: optional(count) }, init: "ready" });
    classWireOf(Service, [], { properties: { log: externalWireOf("a"), size: optional(externalWireOf("b")) } });
    classWireOf(Service, [], { init: (service) => service.open });
    classWireOf<Service, []>(Service, [], { scope: "transient" });
    // @ts-expect-error
    classWireOf(Service, [], { properties: { log: count } });
    // @ts-expect-error
    classWireOf(Service, [], { properties: { log: optional(count) } });
    // @ts-expect-error
    classWireOf(Service, [], { properties: { log: valueWireOf<string | undefined>("a") } });
    // @ts-expect-error
    classWireOf(Service, [], { properties: { log: lazy(() => text) } });
    // @ts-expect-error
    classWireOf(Service, [], { properties: { log: "text" } });
    // @ts-expect-error
    classWireOf(Service, [], { properties: { log: { text } } });
    // @ts-expect-error
    classWireOf(Service, [], { properties: { lgo: text } });
    // @ts-expect-error
    classWireOf(Service, [], { init: "raedy" });
    // @ts-expect-error
    classWireOf(Service, [], { init: "needs" });
    // @ts-expect-error
    classWireOf(Service, [], { init: "open" });`;
  expect(compile(import.meta.dirname, source, { lib: ["lib.es2022.d.ts"] })).toEqual([]);
});
