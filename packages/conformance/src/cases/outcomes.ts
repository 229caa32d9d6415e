import assert from "node:assert/strict";
import { commit, reset, typeWireOf } from "@anywire/core";
import { type Case, fixed } from "../case.js";
import { errorOf, failsWith, gate, Lab, never, pause, throwing } from "../kit.js";

const UNIT = { scope: "scoped", committing: () => {} } as const;

export const outcomes: readonly Case[] = [
  fixed("30: commits run once and one at a time, dependents first", async ({ start }) => {
    const lab = new Lab();
    const committing = (): Promise<unknown> => pause().then(() => lab.log.push("done"));
    const top = lab.chain(2, { scope: "scoped", committing });
    const scope = (await start([top])).createScope();
    await top.getInstance(scope);
    await Promise.all([commit(scope), commit(scope)]);
    await scope.dispose();
    assert.deepEqual(lab.log, ["commit w2", "done", "commit w1", "done", "close w2", "close w1"]);
  }),

  fixed("30: closing without a commit rolls back, and reports a failure", async ({ start }) => {
    const lab = new Lab();
    const tx = lab.wire("tx", UNIT);
    const rollingBack = throwing(new Error("lost"));
    const outbox = lab.wire("outbox", { ...UNIT, imports: [tx], rollingBack });
    const root = await start([outbox]);
    await outbox.getInstance(root.createScope());
    assert.match(String(await errorOf(root.dispose())), /outbox: .*lost/);
    assert.deepEqual(lab.log, ["rollback outbox", "close outbox", "rollback tx", "close tx"]);
  }),

  fixed("30: a commit that fails is rolled back with the rest", async ({ start }) => {
    const lab = new Lab();
    const refusal = new Error("refused");
    const last = lab.wire("last", UNIT);
    const middle = lab.wire("middle", { ...UNIT, imports: [last], committing: throwing(refusal) });
    const first = lab.wire("first", { ...UNIT, imports: [middle] });
    const scope = (await start([first])).createScope();
    await first.getInstance(scope);
    assert.equal(await errorOf(commit(scope)), refusal);
    const ends = ["commit first", "commit middle", "rollback middle", "rollback last"];
    assert.deepEqual(lab.log.splice(0), ends);
    await failsWith(commit(scope), "Disposed", ["middle"]);
    await scope.dispose();
    assert.deepEqual(lab.log, ["close first", "close middle", "close last"]);
  }),

  fixed("30: a scope commits its own instances, transient ones too", async ({ start }) => {
    const lab = new Lab();
    const shared = lab.wire("shared", { committing: () => {} });
    const unit = lab.wire("unit", { ...UNIT, scope: "transient", imports: [shared] });
    const root = await start([unit]);
    const scope = root.createScope();
    for (const each of [scope, scope, scope.createScope(), root.createScope()])
      await unit.getInstance(each);
    await commit(scope);
    assert.deepEqual(lab.log, ["commit unit", "commit unit"]);
  }),

  fixed("30: what a commit builds is committed ahead of its imports", async ({ start }) => {
    const lab = new Lab();
    const tx = lab.wire("tx", UNIT);
    const audit = lab.wire("audit", { ...UNIT, imports: [tx] });
    const committing = (): unknown => audit.getInstance(scope);
    const outbox = lab.wire("outbox", { ...UNIT, imports: [tx], committing });
    const scope = (await start([outbox, audit])).createScope();
    await outbox.getInstance(scope);
    await commit(scope);
    assert.deepEqual(lab.log, ["commit outbox", "commit audit", "commit tx"]);
  }),

  fixed("30: closing waits for a commit that has begun", async ({ start }) => {
    const lab = new Lab();
    const slow = gate();
    const tx = lab.wire("tx", UNIT);
    const outbox = lab.wire("outbox", { ...UNIT, imports: [tx], committing: slow.wait });
    const root = await start([outbox]);
    const scope = root.createScope();
    await outbox.getInstance(scope);
    const both = Promise.all([commit(scope), root.dispose()]);
    await pause();
    slow.open();
    await both;
    assert.deepEqual(lab.log, ["commit outbox", "commit tx", "close outbox", "close tx"]);
    await failsWith(commit(scope), "Disposed");
  }),

  fixed("30: a deadline gives a commit under way no second outcome", async ({ start }) => {
    const lab = new Lab();
    const tx = lab.wire("tx", UNIT);
    const outbox = lab.wire("outbox", { ...UNIT, imports: [tx], committing: never });
    const scope = (await start([outbox])).createScope();
    await outbox.getInstance(scope);
    void commit(scope);
    const closing = scope.dispose({ signal: AbortSignal.abort() });
    assert.match(String(await errorOf(closing)), /outbox: given up on/);
    assert.deepEqual(lab.log, ["commit outbox", "close outbox", "rollback tx", "close tx"]);
  }),

  fixed("30: after a reset has rolled work back, the rest is not committed", async ({ start }) => {
    const lab = new Lab();
    const tx = lab.wire("tx", UNIT);
    const scope = (await start([tx])).createScope();
    await tx.getInstance(scope);
    await reset(scope, tx);
    await tx.getInstance(scope);
    await failsWith(commit(scope), "Disposed", ["tx"]);
    assert.deepEqual(lab.log, ["rollback tx", "close tx", "rollback tx"]);
  }),

  fixed("30: either hook works alone, and through withCreator", async ({ start }) => {
    const log: string[] = [];
    const common = { scope: "scoped", creator: () => "made" } as const;
    const wires = [
      typeWireOf({ ...common, token: "a", commit: (it: string) => log.push(`commit ${it}`) }),
      typeWireOf({ ...common, token: "b", rollback: (it: string) => log.push(`rollback ${it}`) }),
    ].map((wire) => wire.withCreator(() => "replaced"));
    const root = await start(wires);
    for (const commits of [true, false]) {
      const scope = root.createScope();
      for (const wire of wires) await wire.getInstance(scope);
      if (commits) await commit(scope);
      await scope.dispose();
      assert.deepEqual(log.splice(0), [commits ? "commit replaced" : "rollback replaced"]);
    }
  }),
];
