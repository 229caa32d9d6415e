import assert from "node:assert/strict";
import { keepOpen, shutdownSignalOf, signalOf } from "@anywire/core";
import { type Case, fixed } from "../case.js";
import { errorOf, failsWith, gate, Lab, never, pause } from "../kit.js";

export const keepingOpen: readonly Case[] = [
  ...(["its scope", "the root"] as const).map((closed) =>
    fixed(`29: closing ${closed} waits for work, which can still build`, async ({ start }) => {
      const lab = new Lab();
      const db = lab.wire("db");
      const early = lab.wire("early", { scope: "scoped", imports: [db] });
      const late = lab.wire("late", { scope: "scoped", imports: [early], work: pause });
      const root = await start([late]);
      const scope = root.createScope();
      await early.getInstance(scope);
      const work = gate();
      keepOpen(scope, work.wait());

      const closing = (closed === "the root" ? root : scope).dispose();
      await pause();
      await late.getInstance(scope);
      await scope.createScope().dispose();
      assert.deepEqual(lab.closed, []);
      work.open();
      await closing;
      assert.deepEqual(lab.closed, ["late", "early", ...(closed === "the root" ? ["db"] : [])]);
    }),
  ),

  fixed("29: the container's own shutdown waits for work too", async ({ start, native }) => {
    const lab = new Lab();
    const db = lab.wire("db").exposedAs("db");
    const unit = lab.wire("unit", { scope: "scoped", imports: [db] });
    const root = await start([unit]);
    const scope = root.createScope();
    const work = gate();
    keepOpen(scope, work.wait());
    const signal = shutdownSignalOf(root);
    const closing = native.shutdown(root);
    await pause();
    assert.equal(signal.aborted, true);
    await unit.getInstance(scope);
    await native.get(root, "db");
    assert.deepEqual(lab.closed, []);
    work.open();
    await closing;
    assert.deepEqual(lab.closed, ["unit", "db"]);
  }),

  fixed("29: work that begins during the wait is waited for too", async ({ start }) => {
    const lab = new Lab();
    const db = lab.wire("db");
    const root = await start([db]);
    await db.getInstance(root);
    const [first, second] = [gate(), gate()];
    keepOpen(root, first.wait());
    const closing = root.dispose();
    await pause();
    keepOpen(root.createScope(), second.wait());
    first.open();
    await pause();
    assert.deepEqual(lab.closed, []);
    second.open();
    await closing;
    assert.deepEqual(lab.closed, ["db"]);
  }),

  fixed("29: a stop can end work, and what the work builds is stopped", async ({ start }) => {
    const lab = new Lab();
    const stream = gate();
    const hub = lab.wire("hub", { stopping: stream.open });
    const audit = lab.wire("audit", { scope: "scoped", stopping: () => {} });
    const root = await start([hub, audit]);
    await hub.getInstance(root);
    const scope = root.createScope();
    const work = stream.wait().then(pause);
    keepOpen(
      scope,
      work.then(() => audit.getInstance(scope)),
    );
    await root.dispose();
    assert.deepEqual(lab.log, ["stop hub", "stop audit", "close audit", "close hub"]);
  }),

  fixed("29: work leaves the scopes beside and below its own alone", async ({ start }) => {
    const lab = new Lab();
    const unit = lab.wire("unit", { scope: "scoped" });
    const root = await start([unit]);
    const kept = root.createScope();
    const work = gate();
    keepOpen(kept, work.wait());
    for (const scope of [root.createScope(), kept.createScope()]) {
      await unit.getInstance(scope);
      await scope.dispose();
    }
    assert.deepEqual(lab.closed, ["unit", "unit"]);
    work.open();
  }),

  fixed("29: a deadline gives up on work, and says so", async ({ start }) => {
    const lab = new Lab();
    const unit = lab.wire("unit", { scope: "scoped" });
    const root = await start([unit]);
    const scope = root.createScope();
    await unit.getInstance(scope);
    keepOpen(scope, never());
    const deadline = new AbortController();
    const closing = errorOf(root.dispose({ signal: deadline.signal }));
    await pause();
    assert.deepEqual(lab.closed, []);
    deadline.abort();
    assert.match(String(await closing), /keepOpen: given up on/);
    assert.deepEqual(lab.closed, ["unit"]);
  }),

  fixed("29: keepOpen refuses a closed scope, and what is no promise", async ({ start }) => {
    const scope = (await start()).createScope();
    await failsWith(() => keepOpen(scope, pause as never), "InvalidWire", ["keepOpen"]);
    await scope.dispose();
    await failsWith(() => keepOpen(scope, pause()), "Disposed", ["keepOpen"]);
  }),

  fixed("31: the shutdown signal aborts at once, in and below what closes", async ({ start }) => {
    const lab = new Lab();
    const server = lab.wire("server", { stopping: () => {} });
    const root = await start([server]);
    await server.getInstance(root);
    const [first, second] = [root.createScope(), root.createScope()];
    for (const [name, each] of Object.entries({ root, first, second })) {
      assert.equal(shutdownSignalOf(each), shutdownSignalOf(each));
      shutdownSignalOf(each).addEventListener("abort", () => {
        lab.log.push(`${name} sees ${server.getInstanceSync(each).label}`);
      });
    }
    await first.dispose();
    assert.deepEqual(lab.log.splice(0), ["first sees server"]);
    const closing = root.dispose();
    assert.deepEqual(lab.log.slice(0, 2).sort(), ["root sees server", "second sees server"]);
    await closing;
    assert.deepEqual(lab.log.slice(2), ["stop server", "close server"]);
  }),

  fixed("31: a signal that is asked for late has aborted", async ({ start }) => {
    const root = await start();
    const [kept, idle] = [root.createScope(), root.createScope()];
    const work = gate();
    keepOpen(kept, work.wait());
    const closing = root.dispose();
    assert.equal(shutdownSignalOf(kept).aborted, true);
    work.open();
    await closing;
    assert.equal(shutdownSignalOf(idle).aborted, true);
  }),

  fixed("31: a creator's two signals abort before and after the work", async ({ start }) => {
    const lab = new Lab();
    const feed = lab.wire("feed", {
      scope: "scoped",
      work: (context) => {
        signalOf(context).addEventListener("abort", () => lab.log.push("ended"));
        shutdownSignalOf(context).addEventListener("abort", () => lab.log.push("asked"));
      },
    });
    const scope = (await start([feed])).createScope();
    await feed.getInstance(scope);
    keepOpen(
      scope,
      pause().then(() => lab.log.push("worked")),
    );
    await scope.dispose();
    assert.deepEqual(lab.log, ["asked", "worked", "ended", "close feed"]);
  }),
];
