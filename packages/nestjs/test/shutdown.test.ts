import { externalWireOf, lazy } from "@anywire/core";
import { NestAdapter } from "@anywire/nestjs";
import { Controller, Get, Scope } from "@nestjs/common";
import { APP_GUARD, ApplicationConfig, NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { wire } from "../../core/test/support/wire.js";
import { builder, feature, injecting, moduleOf, QUIET, root, sleep, start } from "./support.js";

const HOOKS = ["onModuleDestroy", "beforeApplicationShutdown", "onApplicationShutdown"];
const log = [];
beforeEach(() => void log.splice(0));

/** Notes its start at once and its end a little later, so that an overlap shows. */
const noting = (name) => async () => {
  log.push(name);
  await sleep();
  if (log.at(-1) !== name) log.push(`${name} overlapped`);
};
const fail = () => Promise.reject(new Error("failed"));
const poolOf = (imports = [], more = {}) =>
  wire("pool", { imports, dispose: noting("pool"), ...more });
const global = (providers) => moduleOf(providers, [], { global: true });

/** Ways to arrange a provider that injects a wire, the wire, and a provider that it imports. */
const LAYOUTS = {
  "in one module": (user, pool, driver) => [root([pool]), moduleOf([driver, user])],
  "the user global, first": (user, pool, driver) => [
    global([user]),
    root([pool]),
    moduleOf([driver]),
  ],
  "the driver global, last": (user, pool, driver) => [
    moduleOf([user]),
    root([pool]),
    global([driver]),
  ],
  "the user deep in a feature": (user, pool, driver) => [
    root([]),
    moduleOf([driver], [moduleOf([], [feature([pool], [user])])]),
  ],
};

describe.each(Object.entries(LAYOUTS))("%s", (_, layout) => {
  test.each(HOOKS.flatMap((user) => HOOKS.map((driver) => [user, driver])))(
    "a wire closes after its user's %s and, if it can, before its driver's %s",
    async (userHook, driverHook) => {
      const Driver = injecting([], { [driverHook]: noting("driver") });
      const pool = poolOf([externalWireOf(Driver)]);
      const User = injecting([pool], { [userHook]: noting("user") });
      await (await start(layout(User, pool, Driver))).close();
      const isConflict = HOOKS.indexOf(userHook) > HOOKS.indexOf(driverHook);
      expect(log).toEqual(isConflict ? ["driver", "user", "pool"] : ["user", "pool", "driver"]);
    },
  );
});

test("wires stop before any provider's hook, while the others still work", async () => {
  const pool = poolOf();
  const stop = () =>
    sleep().then(() => log.push(`stopped with ${pool.getInstanceSync(adapter).token}`));
  const User = injecting([], { onModuleDestroy: noting("user") });
  const app = await start([root([wire("consumer", { stop }), pool])], [User]);
  const adapter = app.get(NestAdapter);
  await app.close();
  expect(log).toEqual(["stopped with pool", "user", "pool"]);
});

test("the order holds along a chain of wires and providers", async () => {
  const provider = (name, dependencies, options) =>
    injecting(dependencies, { onModuleDestroy: noting(name) }, options);
  const Driver = provider("driver", []);
  const Plain = injecting([Driver]);
  const pool = poolOf([lazy(() => externalWireOf(Plain))]);
  const Middle = provider("middle", [pool]);
  const imports = [externalWireOf(Middle)];
  const cache = wire("cache", { scope: "transient", imports, dispose: noting("cache") });
  const Top = provider("top", [cache], { scope: Scope.TRANSIENT });
  const providers = [Driver, Plain, Middle, Top, injecting([Top])];
  await (await start([root([pool, cache])], providers)).close();
  expect(log).toEqual(["top", "cache", "middle", "pool", "driver"]);
});

test("a wire whose value is the provider that it imports closes before that", async () => {
  const Driver = injecting([], { onModuleDestroy: noting("driver") });
  const pool = poolOf([externalWireOf(Driver)], { createWith: ([driver]) => driver });
  await (await start([root([pool])], [Driver])).close();
  expect(log).toEqual(["pool", "driver"]);
});

test("a provider wins that both injects a wire and is imported by it, or has the adapter", async () => {
  const pool = poolOf([lazy(() => externalWireOf(Both))]);
  const Both = injecting([pool], { onModuleDestroy: noting("both") });
  await (await start([root([pool])], [Both])).close();

  const Driver = injecting([], { onModuleDestroy: noting("driver") });
  const Looker = injecting([NestAdapter], { onApplicationShutdown: noting("looker") });
  await (await start([root([poolOf([externalWireOf(Driver)])])], [Driver, Looker])).close();
  expect(log).toEqual(["both", "pool", "driver", "looker", "pool"]);
});

test("a request that is being answered keeps its wires open", async () => {
  const waiting = [];
  const Driver = injecting([], { onModuleDestroy: () => waiting[0]() });
  const pool = poolOf([externalWireOf(Driver)]);
  @Controller()
  class Routes {
    @Get()
    async get() {
      await new Promise((resolve) => waiting.push(resolve));
      return `closed: ${log}`;
    }
  }
  const module = moduleOf([Driver], [root([pool])], { controllers: [Routes] });
  const app = await NestFactory.create(module, new ExpressAdapter(), QUIET);
  await app.listen(0, "127.0.0.1");
  const response = fetch(await app.getUrl(), { headers: { connection: "close" } });
  await vi.waitFor(() => expect(waiting).toHaveLength(1), 10_000);
  await app.close();
  expect([await (await response).text(), log]).toEqual(["closed: ", ["pool"]]);
});

test.each(HOOKS)("another provider's failing %s leaves no wire open", async (hook) => {
  const app = await start([root([poolOf()])], [injecting([], { [hook]: fail })]);
  // Nest 11 rejects, and Nest 12 logs.
  await app.close().catch((error) => expect(error.message).toBe("failed"));
  expect(log).toEqual(["pool"]);
});

test.each(["stop", "dispose"])("a failing %s holds nothing up, and is reported", async (hook) => {
  const Driver = injecting([], { onModuleDestroy: noting("driver") });
  const app = await start(
    [root([wire("pool", { imports: [externalWireOf(Driver)], [hook]: fail })])],
    [Driver],
  );
  const reported = [];
  app.useLogger({ log() {}, error: (error) => reported.push(error) });
  await app.close().catch((error) => reported.push(error));
  expect([log, reported.map(String)]).toEqual([
    ["driver"],
    [expect.stringMatching(/pool.*failed/)],
  ]);
});

test.each(
  Object.entries({
    "a wire": (pool) => feature([wire("api", { imports: [pool], createWith: fail })]),
    "a factory": (pool) =>
      moduleOf([{ provide: "api", inject: [pool.type.symbol], useFactory: fail }]),
    "a factory, while the wire opens": () => moduleOf([{ provide: "api", useFactory: fail }]),
    onModuleInit: () => moduleOf([injecting([], { onModuleInit: fail })]),
    onApplicationBootstrap: () => moduleOf([injecting([], { onApplicationBootstrap: fail })]),
  }),
)("a start that fails in %s has closed the wires when it rejects", async (_, failing) => {
  const pool = poolOf([], { createWith: sleep });
  await expect(start([root([pool]), failing(pool)])).rejects.toThrow("failed");
  expect(log).toEqual(["pool"]);
});

test("a start that fails over a global guard closes the wires", async () => {
  // Nest 12.7 refuses a global guard here if it needs a request and does not say so.
  const spy = vi.spyOn(ApplicationConfig.prototype, "addGlobalGuard").mockImplementation(() => {
    throw new Error("failed");
  });
  onTestFinished(() => spy.mockRestore());
  const guarded = () => [
    root([poolOf([], { dispose: () => sleep().then(() => log.push("pool")) })]),
    moduleOf([{ provide: APP_GUARD, useValue: { canActivate: fail } }], [], { exports: [] }),
  ];
  await expect(start(guarded())).rejects.toThrow("failed");
  expect(log).toEqual(["pool"]);
  await expect(builder(guarded()).compile()).rejects.toThrow("failed");
  await vi.waitFor(() => expect(log).toEqual(["pool", "pool"]), 10_000);
});
