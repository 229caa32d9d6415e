import { inspect } from "node:util";
import {
  asIs,
  collectionOf,
  lock,
  observe,
  TypeWireContainer,
  TypeWireError,
  typeWireGroupOf,
  typeWireOf,
  valueWireOf,
} from "@anywire/core";
import { expect, test, vi } from "vitest";
import { compile } from "./support/compile.js";

async function containerWith(...wires) {
  const container = new TypeWireContainer();
  await typeWireGroupOf(wires).apply(container);
  return container;
}

const port = valueWireOf(80, { token: "Port" });
const server = typeWireOf({
  token: "Server",
  scope: "transient",
  imports: [port],
  createWith: ([port]) => ({ port }),
});

test("a locked container refuses changes, and its scopes take overrides", async () => {
  const container = await containerWith(server);
  lock(container);
  for (const change of [
    port.withValue(1).apply(container),
    port.exposedAs("port").apply(container),
    valueWireOf(1).apply(container),
    container.unbind(port.type),
  ]) {
    await expect(change).rejects.toThrow(/locked/);
  }
  await server.apply(container);
  const scope = container.createScope([port.withValue(1)]);
  expect(server.getInstanceSync(scope).port).toBe(1);
  await port.withValue(2).apply(scope);
  expect([scope, container].map((it) => server.getInstanceSync(it).port)).toEqual([2, 80]);
});

test("a collection can be looked up directly", async () => {
  const plugins = collectionOf("Plugins");
  const slow = typeWireOf({ token: "Slow", creator: async () => "slow" });
  const container = await containerWith();
  expect(plugins.getInstanceSync(container)).toEqual([]);
  await typeWireGroupOf([plugins.add(port), plugins.add(slow)]).apply(container);
  expect(() => plugins.getInstanceSync(container)).toThrow(/AsyncOnlyBinding at Plugins -> Slow/);
  expect(await plugins.getInstance(container)).toEqual([80, "slow"]);
  expect(container.getSync(plugins.type)).toEqual([80, "slow"]);
});

test("an event carries the instance, and no log of it shows that", async () => {
  const key = typeWireOf({ token: "Key", creator: () => "made-up-secret", dispose() {} });
  const container = await containerWith(key);
  const events = [];
  observe(container, (event) => events.push(event));
  key.getInstanceSync(container);
  await container.dispose();
  expect(events.map(({ type, instance }) => [type, instance])).toEqual([
    ["created", "made-up-secret"],
    ["disposed", "made-up-secret"],
  ]);
  expect(JSON.stringify(events) + inspect(events, { showHidden: true })).not.toMatch(/secret/);
});

test("getAllAsync gives every binding's instance under its symbol", async () => {
  const user = typeWireOf({ token: "User", scope: "scoped", creator: async () => "ada" });
  const container = await containerWith(server.exposedAs("server"), user);
  const common = [
    [server.type.symbol, { port: 80 }],
    [port.type.symbol, 80],
  ];
  expect(await container.getAllAsync()).toEqual(new Map(common));
  expect(await container.createScope().getAllAsync()).toEqual(
    new Map([...common, [user.type.symbol, "ada"]]),
  );
});

test("a context of the user's own is handed each wire, and then the imports that it lacks", async () => {
  const bound = new Map();
  const context = {
    bind: (wire) => void bound.set(wire.type, wire),
    isBound: (type) => bound.has(type),
    getSync: (type) => bound.get(type).creator(context),
    get: async (type) => context.getSync(type),
  };
  await server.apply(context);
  expect(await server.getInstance(context)).toEqual({ port: 80 });
  bound.clear();
  await typeWireGroupOf([server, port.withValue(1)]).apply(context);
  expect(await server.getInstance(context)).toEqual({ port: 1 });
});

test("an error can be made from a message, and a limit of 0 prints the whole path", () => {
  expect(new TypeWireError("BindingNotFound", "no such thing")).toMatchObject({
    reason: "BindingNotFound",
    message: "no such thing",
    path: [],
  });
  const scope = new TypeWireContainer({ numberOfPathsToPrint: 0 }).createScope([server]);
  void scope.unbind(port.type);
  expect(() => server.getInstanceSync(scope)).toThrow("at Server -> Port:");
});

test("an explicit type argument takes a tuple, and a user's own context need return nothing", () => {
  const source = `
    import { type Applicable, type BindingContext, typeWireOf, valueWireOf } from "@anywire/core";
    const [a, b] = [valueWireOf("a"), valueWireOf(1)] as const;
    const wire = typeWireOf<string>({ token: "s", imports: [a, b], createWith: ([a, b]) => a + b });
    class Own implements BindingContext { bind(): void {} unbind(): void {} isBound() { return false; } }
    const module: Applicable = { apply(context): void { context.bind(wire); } };
    wire.apply(new Own()).then(() => module.apply(new Own()));
    // @ts-expect-error
    typeWireOf<string>({ token: "s", imports: [1], createWith: () => "" });`;
  expect(compile(import.meta.dirname, source)).toEqual([]);
});

test("getAllAsync holds an asIs value without awaiting it", async () => {
  const then = vi.fn();
  const late = typeWireOf({ token: "Late", creator: async () => 1 });
  const query = asIs(typeWireOf({ token: "Query", imports: [late], createWith: () => ({ then }) }));
  const container = await containerWith(query);
  for (const _ of ["pending", "built"]) {
    expect((await container.getAllAsync()).get(query.type.symbol)).toEqual({ then });
  }
  expect(then).not.toHaveBeenCalled();
});

test("a listener that rejects is logged, like one that throws", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  const container = await containerWith(port);
  const error = new Error("no metrics");
  observe(container, () => Promise.reject(error));
  expect(await port.getInstance(container)).toBe(80);
  await vi.waitFor(() => expect(log).toHaveBeenCalledWith(expect.any(String), error));
  log.mockRestore();
});

test("valueWireOf refuses options that it would not act on", () => {
  expect(() => valueWireOf(1, "Port")).toThrow("{ token }");
  for (const option of ["dispose", "stop", "scope"]) {
    expect(() => valueWireOf(1, { [option]: () => {} })).toThrow(`no "${option}" option`);
  }
});
