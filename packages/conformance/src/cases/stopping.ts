import assert from "node:assert/strict";
import { lazy, type TypeWire, typeWireOf } from "@anywire/core";
import { type Case, fixed } from "../case.js";
import { errorOf, failsWith, gate, Lab, LIFETIMES, type Made, pause, throwing } from "../kit.js";

const stopping = (): void => {};

export const stoppingAndClosing: Case[] = [
  fixed("20: every stop runs before any disposer, dependents first, in turn", async ({ start }) => {
    const lab = new Lab();
    const slowly = (): Promise<unknown> => pause().then(() => lab.log.push("stopped"));
    const db = lab.wire("db", { stopping });
    const queue = lab.wire("queue", { imports: [db], stopping: slowly, closing: false });
    const plain = lab.wire("plain", { imports: [queue] });
    const server = lab.wire("server", { imports: [plain], stopping: slowly });
    const container = await start([server, lab.wire("unbuilt", { stopping })]);
    server.getInstanceSync(container);
    await Promise.all([container.dispose(), container.dispose()]);
    assert.deepEqual(lab.log, [
      "stop server",
      "stopped",
      "stop queue",
      "stopped",
      "stop db",
      "close server",
      "close plain",
      "close db",
    ]);
  }),

  fixed("20: stop gets each instance once, whatever its scope", async ({ start }) => {
    for (const scope of LIFETIMES) {
      for (const finish of [
        (it: object): object => it,
        async (it: object): Promise<object> => it,
      ]) {
        const stopped: unknown[] = [];
        const stop = (instance: unknown): unknown => stopped.push(instance);
        const wire = typeWireOf({ token: scope, scope, creator: () => finish({}), stop });
        const container = await start([wire]);
        const child = container.createScope().createScope();
        const built = new Set([await wire.getInstance(child), await wire.getInstance(child)]);
        await container.dispose();
        assert.equal(stopped.length, built.size, scope);
        assert.ok(stopped.every((instance) => built.delete(instance as object)));
      }
    }
  }),

  fixed("20: everything works during a stop, new scopes included", async ({ start, native }) => {
    const lab = new Lab();
    const draining = gate();
    const db = lab.wire("db", { work: pause });
    const row = lab.wire("row", { imports: [db], scope: "scoped" });
    const cache = lab.wire("cache").exposedAs("cache");
    const server = lab.wire("server", { stopping: draining.wait });
    const container = await start([server, row, cache]);
    server.getInstanceSync(container);
    const early = container.createScope();
    const disposal = container.dispose();
    await pause();
    const late = container.createScope();
    await Promise.all([row.getInstance(early), row.getInstance(late)]);
    assert.equal(await native.get(container, "cache"), cache.getInstanceSync(container));
    await late.dispose();
    assert.deepEqual(lab.closed, ["row"]);
    draining.open();
    await disposal;
    assert.deepEqual(lab.closed, ["row", "row", "cache", "db", "server"]);
  }),

  fixed("20: what is built while another stops is stopped too", async ({ start }) => {
    const lab = new Lab();
    const worker = lab.wire("worker", { stopping });
    const server = lab.wire("server", { stopping: () => worker.getInstance(container) });
    const container = await start([server, worker]);
    server.getInstanceSync(container);
    await container.dispose();
    assert.deepEqual(lab.log, ["stop server", "stop worker", "close worker", "close server"]);
  }),

  fixed("20: a creation in flight is stopped before it is disposed", async ({ start }) => {
    const lab = new Lab();
    const db = lab.wire("db");
    const server = lab.wire("server", { imports: [db], work: pause, stopping });
    const container = await start([server]);
    await Promise.all([server.getInstance(container), container.dispose()]);
    assert.deepEqual(lab.log, ["stop server", "close server", "close db"]);
  }),

  fixed("20: a scope stops only its own, and a parent its scopes' first", async ({ start }) => {
    const lab = new Lab();
    const server = lab.wire("server", { stopping });
    const job = lab.wire("job", { imports: [server], scope: "scoped", stopping });
    const container = await start([job]);
    const [first, second] = [container.createScope(), container.createScope()];
    for (const scope of [first, second]) job.getInstanceSync(scope);
    await first.dispose();
    assert.deepEqual(lab.log.splice(0), ["stop job", "close job"]);
    await container.dispose();
    assert.deepEqual(lab.log, ["stop job", "stop server", "close job", "close server"]);
  }),

  fixed("20: a stop may wait for a scope that closes meanwhile", async ({ start }) => {
    const lab = new Lab();
    const job = lab.wire("job", { scope: "scoped", closing: pause });
    const server = lab.wire("server", { stopping: () => pause().then(() => scope.dispose()) });
    const container = await start([job, server]);
    const scope = container.createScope();
    job.getInstanceSync(scope);
    server.getInstanceSync(container);
    await container.dispose();
    assert.deepEqual(lab.log, ["stop server", "close job", "close server"]);
  }),

  fixed("20: a failed stop is named and reported, and the rest goes on", async ({ start }) => {
    const lab = new Lab();
    const [thrown, rejected] = [new Error("thrown"), new Error("rejected")];
    const queue = lab.wire("Queue", { stopping: throwing(thrown) });
    const http = lab.wire("Http", { imports: [queue], stopping: () => Promise.reject(rejected) });
    const container = await start([http]);
    http.getInstanceSync(container);
    const error = await errorOf(container.dispose());
    assert.ok(error instanceof AggregateError);
    assert.deepEqual(error.errors, [rejected, thrown]);
    assert.match(error.message, /Http[\s\S]*Queue/);
    assert.deepEqual(lab.closed, ["Http", "Queue"]);
  }),

  fixed("20: a replaced instance is stopped before it is disposed", async ({ start }) => {
    const lab = new Lab();
    const port = lab.wire("port");
    const server = lab.wire("server", { imports: [port], stopping: pause });
    const scope = (await start()).createScope([server]);
    server.getInstanceSync(scope);
    await port.withValue({ label: "other", imports: [] }).apply(scope);
    await scope.dispose();
    assert.deepEqual(lab.log, ["stop server", "close server", "close port"]);
  }),

  fixed("20: stop follows a wire as dispose does, and must be a function", async ({ start }) => {
    const lab = new Lab();
    const server = (label: string): TypeWire<Made> => lab.wire(label, { stopping, closing: false });
    const wires = [
      server("wrapped").withCreator((_, original) => original()),
      server("rescoped").withScope("transient"),
      server("exposed").exposedAs("exposed"),
      server("value").withValue({ label: "value", imports: [] }),
    ];
    const container = await start(wires);
    for (const wire of wires) await wire.getInstance(container);
    await container.dispose();
    assert.deepEqual(lab.log, ["stop exposed", "stop rescoped", "stop wrapped"]);
    const bad = { token: "w", creator: stopping, stop: "yes" as never };
    assert.match((await failsWith(() => typeWireOf(bad), "InvalidWire", ["w"])).message, /stop/);
  }),

  fixed("20: the container's own shutdown stops the wires too", async ({ start, native }) => {
    const lab = new Lab();
    const server = lab.wire("server", { imports: [lab.wire("db")], stopping: pause });
    const container = await start([server]);
    server.getInstanceSync(container);
    await native.shutdown(container);
    assert.deepEqual(lab.log, ["stop server", "close server", "close db"]);
  }),

  fixed("21: an instance can be looked up until its own disposer starts", async ({ start }) => {
    const lab = new Lab();
    const [upper, lower] = [gate(), gate()];
    const config = lab.wire("config", { closing: false });
    const db = lab.wire("db", { imports: [config], closing: lower.wait });
    const service = lab.wire("service", { imports: [db], closing: upper.wait });
    const unbuilt = lab.wire("unbuilt");
    const container = await start([service, unbuilt]);
    const [built] = service.getInstanceSync(container).imports;
    const disposal = container.dispose();
    await pause();
    assert.equal(db.getInstanceSync(container), built);
    assert.equal(await db.getInstance(container), built);
    await failsWith(service.getInstance(container), "Disposed");
    await failsWith(unbuilt.getInstance(container), "Disposed");
    upper.open();
    await pause();
    await failsWith(() => db.getInstanceSync(container), "Disposed");
    assert.equal(config.getInstanceSync(container), built?.imports[0]);
    lower.open();
    await disposal;
    await failsWith(config.getInstance(container), "Disposed");
    assert.deepEqual(lab.built, ["config", "db", "service"]);
  }),

  fixed("21: a disposer can read what is open, in every way", async ({ start }) => {
    for (const scope of ["singleton", "scoped"] as const) {
      for (const closesRoot of scope === "scoped" ? [true, false] : [true]) {
        const log = typeWireOf({ token: "log", scope, creator: (): string[] => [] });
        const queue = typeWireOf({
          token: "queue",
          scope,
          imports: [lazy(() => log)],
          createWith: ([later], context) => ({ later, context }),
          async dispose({ later, context }): Promise<void> {
            later.getSync().push("lazy");
            await pause();
            (await later.get()).push("awaited");
            context.getSync(log.type).push("context");
            log.getInstanceSync(child).push("container");
          },
        });
        const container = await start([queue]);
        const child = scope === "scoped" ? container.createScope() : container;
        const lines = log.getInstanceSync(child);
        queue.getInstanceSync(child);
        await (closesRoot ? container : child).dispose();
        assert.deepEqual(lines, ["lazy", "awaited", "context", "container"]);
      }
    }
  }),

  fixed("21: a scope's disposer can read a singleton as the root closes", async ({ start }) => {
    const lab = new Lab();
    const db = lab.wire("db").exposedAs("db");
    const read: unknown[] = [];
    const closing = (): unknown =>
      read.push(db.getInstanceSync(scope), db.getInstanceSync(container));
    const job = lab.wire("job", { scope: "scoped", closing });
    const container = await start([db, job]);
    const scope = container.createScope();
    job.getInstanceSync(scope);
    const built = db.getInstanceSync(container);
    await container.dispose();
    assert.deepEqual(read, [built, built]);
  }),

  fixed("21: an importer closes before what it reached through lazy", async ({ start }) => {
    for (const scope of ["singleton", "scoped"] as const) {
      for (const target of [scope, "transient"] as const) {
        for (const work of [undefined, pause]) {
          const lab = new Lab();
          const db = lab.wire("db", {
            imports: [lab.wire("socket", { scope })],
            scope: target,
            work,
          });
          const repository = lab.wire("repository", { lazily: () => db, scope });
          const service = lab.wire("service", { imports: [repository], scope });
          const container = await start([service]);
          const child = container.createScope();
          await service.getInstanceSync(child).imports[0]?.later?.get();
          await container.dispose();
          assert.deepEqual(
            lab.closed,
            ["service", "repository", "db", "socket"],
            `${scope} ${target}`,
          );
        }
      }
    }
  }),

  fixed("21: so does one that keeps the transient that reached it", async ({ start }) => {
    const lab = new Lab();
    const db = lab.wire("db", { scope: "scoped" });
    const helper = lab.wire("helper", { lazily: () => db, scope: "transient", closing: false });
    const service = lab.wire("service", { imports: [helper], scope: "scoped" });
    const scope = (await start([service])).createScope();
    service.getInstanceSync(scope).imports[0]?.later?.getSync();
    await scope.dispose();
    assert.deepEqual(lab.closed, ["service", "db"]);
  }),

  fixed("21: so it does along a chain that lazy has built link by link", async ({ start }) => {
    const closed: unknown[] = [];
    const lab = new Lab();
    const next = lab.wire("next", { lazily: () => page, scope: "transient", closing: false });
    const page: TypeWire<Made> = typeWireOf({
      token: "page",
      scope: "request",
      imports: [next],
      createWith: (imports): Made => ({ label: `page ${lab.built.length}`, imports }),
      dispose: ({ label }) => closed.push(label),
    });
    const container = await start([page]);
    const after = (made: Made | undefined): Made | undefined => made?.imports[0]?.later?.getSync();
    after(after(page.getInstanceSync(container)));
    await container.dispose();
    assert.deepEqual(closed, ["page 1", "page 2", "page 3"]);
  }),

  fixed("21: lazy orders stops too, and what another built first", async ({ start }) => {
    const lab = new Lab();
    const db = lab.wire("db", { stopping });
    const middle = lab.wire("middle", { lazily: () => db, closing: false });
    const top = lab.wire("top", { lazily: () => middle, stopping });
    const container = await start([top]);
    const instance = top.getInstanceSync(container);
    middle.getInstanceSync(container);
    db.getInstanceSync(container);
    instance.later?.getSync().later?.getSync();
    await container.dispose();
    assert.deepEqual(lab.log, ["stop top", "stop db", "close top", "close db"]);
  }),

  fixed("21: the order holds through a short-lived wire that closes nothing", async ({ start }) => {
    for (const scope of ["transient", "request"] as const) {
      const lab = new Lab();
      const db = lab.wire("db");
      const query = lab.wire("query", { lazily: () => db, scope, closing: false });
      const repository = lab.wire("repository", { lazily: () => query });
      const container = await start([repository]);
      repository.getInstanceSync(container).later?.getSync().later?.getSync();
      await container.dispose();
      assert.deepEqual(lab.closed, ["repository", "db"], scope);
    }
  }),

  fixed("21: in a loop through lazy, the plain import decides the order", async ({ start }) => {
    const lab = new Lab();
    const bus = lab.wire("bus", {
      lazily: (): TypeWire<Made> => handler,
      imports: [lab.wire("log")],
    });
    const handler = lab.wire("handler", { imports: [bus] });
    const container = await start([bus]);
    bus.getInstanceSync(container).later?.getSync();
    await container.dispose();
    assert.deepEqual(lab.closed, ["handler", "bus", "log"]);
  }),
];
