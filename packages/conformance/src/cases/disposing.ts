import assert from "node:assert/strict";
import { externalWireOf, typeWireOf } from "@anywire/core";
import { type Case, fixed } from "../case.js";
import { errorOf, failsWith, gate, Lab, pause, throwing } from "../kit.js";

export const disposing: Case[] = [
  fixed("11: scopes close first, then dependents first, one after another", async ({ start }) => {
    const lab = new Lab();
    const slowly = (label: string) => (): Promise<unknown> =>
      pause().then(() => lab.closed.push(`${label} done`));
    const db = lab.wire("db");
    const repository = lab.wire("repository", { imports: [db], closing: slowly("repository") });
    const work = lab.wire("work", {
      imports: [repository],
      scope: "scoped",
      closing: slowly("work"),
    });
    const container = await start([work]);
    const scope = container.createScope().createScope();
    work.getInstanceSync(scope);
    await container.dispose();
    assert.deepEqual(lab.closed, ["work", "work done", "repository", "repository done", "db"]);
    await failsWith(work.getInstance(scope), "Disposed");
  }),

  fixed(
    "11: creations in flight finish first, and may go on looking things up",
    async ({ start }) => {
      const lab = new Lab();
      const opening = gate();
      const db = lab.wire("db");
      const work = lab.wire("work", {
        scope: "scoped",
        work: (context) => opening.wait().then(() => context.get(db.type)),
      });
      const container = await start([work, db]);
      const pending = work.getInstance(container.createScope());
      const disposal = container.dispose();
      await failsWith(db.getInstance(container), "Disposed");
      opening.open();
      await Promise.all([pending, disposal]);
      assert.deepEqual(lab.closed, ["work", "db"]);
    },
  ),

  fixed("11: failures are reported together, and stop nothing", async ({ start }) => {
    const lab = new Lab();
    const [thrown, rejected] = [new Error("thrown"), new Error("rejected")];
    const b = lab.wire("b", { imports: [lab.wire("a")], closing: throwing(thrown) });
    const c = lab.wire("c", {
      imports: [b],
      scope: "scoped",
      closing: () => Promise.reject(rejected),
    });
    const container = await start([c]);
    c.getInstanceSync(container.createScope());
    const error = await errorOf(container.dispose());
    assert.ok(error instanceof AggregateError);
    assert.deepEqual(error.errors, [rejected, thrown]);
    await container.dispose();
    assert.deepEqual(lab.closed, ["c", "b", "a"]);
  }),

  fixed("11: a second call waits for the first, and then all is Disposed", async ({ start }) => {
    const lab = new Lab();
    const service = lab.wire("service", { imports: [lab.wire("db")], closing: pause });
    const container = await start([service]);
    const idle = container.createScope();
    service.getInstanceSync(idle);
    const first = container.dispose();
    await container[Symbol.asyncDispose]();
    assert.deepEqual(lab.closed, ["service", "db"]);
    await first;
    await failsWith(() => service.getInstanceSync(container), "Disposed");
    await failsWith(service.getInstance(idle), "Disposed");
    await failsWith(service.apply(container), "Disposed");
    await failsWith(() => container.createScope(), "Disposed");
  }),

  fixed("12: a scope disposes what it owns, and never its parent's", async ({ start }) => {
    const lab = new Lab();
    const socket = lab.wire("socket", { scope: "transient" });
    const db = lab.wire("db", { imports: [socket] });
    const imports = [
      db,
      lab.wire("buffer", { scope: "transient" }),
      lab.wire("id", { scope: "request" }),
    ];
    const work = lab.wire("work", { imports, scope: "scoped" });
    const container = await start([work]);
    const scope = container.createScope();
    work.getInstanceSync(scope);
    await scope.dispose();
    assert.deepEqual(lab.closed, ["work", "id", "buffer"]);
    await container.dispose();
    assert.deepEqual(lab.closed.slice(3), ["db", "socket"]);
  }),

  fixed("12: only what a creator made, for a wire with dispose, is disposed", async ({ start }) => {
    const closed: string[] = [];
    const resource = (name: string): Disposable => ({
      [Symbol.dispose]: () => void closed.push(name),
    });
    const both = {
      ...resource("sync"),
      [Symbol.asyncDispose]: async () => void closed.push("async"),
    };
    const used = [
      typeWireOf({ token: "asked", creator: () => resource("asked"), dispose: true }),
      typeWireOf({ token: "both", creator: () => both, dispose: true }),
      typeWireOf({ token: "plain", creator: () => resource("plain") }),
      externalWireOf("native"),
    ];
    const unused = typeWireOf({
      token: "unused",
      creator: () => resource("unused"),
      dispose: true,
    });
    const failed = typeWireOf({
      token: "failed",
      creator: throwing(new Error()),
      dispose: () => closed.push("failed"),
    });
    const container = await start(
      [...used, unused, failed],
      [{ key: "native", make: () => resource("native") }],
    );
    for (const wire of used) await wire.getInstance(container);
    await errorOf(failed.getInstance(container));
    await container.dispose();
    assert.deepEqual(closed, ["async", "asked"]);
  }),

  fixed("13: the container's own shutdown disposes the wires, once", async ({ start, native }) => {
    const lab = new Lab();
    const service = lab.wire("service", {
      imports: [lab.wire("db").exposedAs("db")],
      closing: pause,
    });
    const work = lab.wire("work", { imports: [service], scope: "scoped" });
    const container = await start([work]);
    await native.get(container, "db");
    await work.getInstance(container.createScope());
    await native.shutdown(container);
    assert.deepEqual(lab.closed, ["work", "service", "db"]);
    await failsWith(service.getInstance(container), "Disposed");
    await container.dispose();
    assert.equal(lab.closed.length, 3);
  }),

  fixed("13: shutdown after dispose does nothing more", async ({ start, native }) => {
    const lab = new Lab();
    const db = lab.wire("db").exposedAs("db");
    const container = await start([db]);
    await db.getInstance(container);
    await container.dispose();
    await native.shutdown(container);
    assert.deepEqual(lab.closed, ["db"]);
  }),
];
