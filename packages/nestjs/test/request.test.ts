import { externalWireOf } from "@anywire/core";
import { NestAdapter, REQUEST_SCOPE } from "@anywire/nestjs";
import { Controller, forwardRef, Get, Logger, Scope } from "@nestjs/common";
import { ContextIdFactory, INQUIRER, ModuleRef, NestFactory, REQUEST } from "@nestjs/core";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { expect, onTestFinished, test, vi } from "vitest";
import { wire } from "../../core/test/support/wire.js";
import { counted, injecting, moduleOf, QUIET, root, start } from "./support.js";

/** Serves what `answer` makes of the values that a controller injects. */
async function serve(imports, dependencies, answer, options) {
  @Controller(options)
  class Routes extends injecting(dependencies) {
    @Get()
    async get() {
      return [await answer(...this.values)];
    }
  }
  const module = moduleOf([], imports, { controllers: [Routes] });
  const app = await (await NestFactory.create(module, new FastifyAdapter(), QUIET)).init();
  onTestFinished(() => app.close());
  const ask = async (user) => (await app.inject({ url: "/", headers: { user } })).json()[0];
  return async () => [await ask("a"), await ask("b")];
}

const user = { provide: "user", inject: [REQUEST], useFactory: ({ headers }) => headers.user };

test.each([
  ["transient", REQUEST],
  ["request", REQUEST],
  ["transient", "user"],
])("a %s wire that imports %s follows the request, and closes with it", async (scope, key) => {
  const closed = [];
  const createWith = ([it]) => it.headers?.user ?? it;
  const dispose = (name) => closed.push(name);
  const name = wire("name", { scope, imports: [externalWireOf(key)], createWith, dispose });
  const outer = wire("outer", { scope, imports: [name] });
  const askTwice = await serve([root([outer]), moduleOf([user])], [outer], (it) => it.imports[0]);
  expect(await askTwice()).toEqual(["a", "b"]);
  await vi.waitFor(() => expect(closed).toEqual(["a", "b"]));
});

test.each(["transient", "request"])("a %s wire lasts as long as its consumer", async (scope) => {
  const { wire: tx, open } = counted(scope);
  const imports = [root([tx]), moduleOf([injecting([tx])])];
  const askTwice = await serve(imports, [tx], (it) => it.check(), { scope: Scope.REQUEST });
  expect(await askTwice()).toEqual([2, 3]);
  await vi.waitFor(() => expect([...open].map(({ id }) => id)).toEqual([1]));
});

test("a durable provider's transient outlives the request", async () => {
  const tenant = ContextIdFactory.create();
  ContextIdFactory.apply({ attach: (own) => (host) => (host.isTreeDurable ? tenant : own) });
  onTestFinished(() => ContextIdFactory.apply(undefined));
  const { wire: tx } = counted("transient");
  const durable = { scope: Scope.REQUEST, durable: true };
  expect(await (await serve([root([tx])], [tx], (it) => it.check(), durable))()).toEqual([1, 1]);
});

test("a scoped wire under a durable provider, and an import of INQUIRER, give a warning", async () => {
  const warn = vi.spyOn(Logger.prototype, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { wire: tx } = counted();
  const log = wire("log", { scope: "transient", imports: [externalWireOf(INQUIRER)] });
  const Tenant = injecting([tx], {}, { scope: Scope.REQUEST, durable: true });
  await start([root([tx, log])], [Tenant]);
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('Durable "Consumer" may outlive scoped "tx"'),
    expect.stringContaining('"log" imports INQUIRER'),
  ]);
});

test("the request's scope can be injected", async () => {
  const { wire: tx, open } = counted();
  const isSame = (scope, injected) => tx.getInstanceSync(scope) === injected && injected.id;
  expect(await (await serve([root([tx])], [REQUEST_SCOPE, tx], isSame))()).toEqual([1, 2]);
  await vi.waitFor(() => expect(open.size).toBe(0));
});

test("a scoped wire that fails in a context is tried again in it", async () => {
  const createWith = vi.fn().mockRejectedValueOnce(new Error("down")).mockResolvedValue("up");
  const tx = wire("tx", { scope: "scoped", createWith });
  const Service = injecting([tx]);
  const app = await start([root([tx])], [Service]);
  const context = ContextIdFactory.create();
  await expect(app.resolve(Service, context)).rejects.toThrow("down");
  expect((await app.resolve(Service, context)).values).toEqual(["up"]);
  expect(await app.resolve(tx.type.symbol, context)).toBe("up");
  expect(createWith).toHaveBeenCalledTimes(2);
});

test("a scoped wire can be injected through forwardRef, as a provider of Nest's can", async () => {
  const tx = wire("tx", { scope: "scoped", createWith: async () => ({ id: 1 }) }).exposedAs("tx");
  const own = { provide: "own", scope: Scope.REQUEST, useFactory: async () => ({ id: 1 }) };
  const Service = injecting([forwardRef(() => "tx"), forwardRef(() => "own")]);
  const app = await start([root([tx])], [own, Service]);
  const [ofWire, ofNest] = (await app.resolve(Service)).values;
  expect(ofWire).toEqual(ofNest);
});

test("an instanceDecorator sees a scoped wire, as it does a provider of Nest's", async () => {
  const tx = wire("tx", { scope: "scoped", createWith: () => ({ isRaw: true }) });
  const own = { provide: "own", scope: Scope.REQUEST, useFactory: () => ({ isRaw: true }) };
  const Service = injecting([tx, "own"]);
  const instrument = { instanceDecorator: (it) => (it?.isRaw ? "decorated" : it) };
  const module = moduleOf([own, Service], [root([tx])]);
  const app = await NestFactory.createApplicationContext(module, { ...QUIET, instrument });
  const [ofWire, ofNest] = (await app.resolve(Service)).values;
  expect(ofWire).toEqual(ofNest);
});

test("after its request, a scope's wires are refused", async () => {
  const { wire: tx, open } = counted();
  const served = [];
  const askTwice = await serve([root([tx])], [REQUEST, ModuleRef, tx], (request, ref) =>
    served.push({ ref, context: ContextIdFactory.getByRequest(request) }),
  );
  await askTwice();
  await vi.waitFor(() => expect(open.size).toBe(0));
  expect(served).toHaveLength(2);
  for (const { ref, context } of served) {
    const scope = await ref.resolve(REQUEST_SCOPE, context, { strict: false });
    await expect(tx.getInstance(scope)).rejects.toMatchObject({ reason: "Disposed" });
  }
});

test("in a scope of one's own, Nest's providers get that scope's wires, and may be falsy", async () => {
  const { wire: tx } = counted();
  const Service = injecting([tx]);
  const zero = { provide: "zero", scope: Scope.REQUEST, useFactory: () => 0 };
  const imports = [tx, externalWireOf(Service), externalWireOf("zero")];
  const job = wire("job", { scope: "scoped", imports });
  const app = await start([root([job])], [Service, zero]);
  const [own, service, falsy] = (await job.getInstance(app.get(NestAdapter).createScope())).imports;
  expect([service.values[0] === own, falsy]).toEqual([true, 0]);
});
