import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import { preload, type ResolutionContext, reset, signalOf, typeWireOf } from "@anywire/core";
import { type Case, fixed } from "../case.js";
import {
  constant,
  errorOf,
  failsWith,
  gate,
  Lab,
  LIFETIMES,
  never,
  pause,
  throwing,
} from "../kit.js";

/** The message that an action rejects with, when its signal aborts once all that can run has run. */
async function messageOnAbort(action: (signal: AbortSignal) => Promise<void>): Promise<string> {
  const controller = new AbortController();
  const failure = errorOf(action(controller.signal));
  await pause();
  controller.abort();
  const error = await failure;
  assert.ok(error instanceof AggregateError, `expected an AggregateError, got ${error}`);
  return error.message;
}

/** A creator's work that keeps its signals. */
function listener(): { signals: AbortSignal[]; work(context: ResolutionContext): void } {
  const signals: AbortSignal[] = [];
  return { signals, work: (context) => void signals.push(signalOf(context)) };
}

const abortedOf = (signals: readonly AbortSignal[]): boolean[] => signals.map((it) => it.aborted);

export const signals: Case[] = [
  fixed(
    "22: a signal gets past a stuck creator, stop or disposer, and names it",
    async ({ start }) => {
      for (const scope of LIFETIMES) {
        for (const step of ["work", "stopping", "closing"]) {
          const lab = new Lab();
          const pool = lab.wire("Pool", { imports: [lab.wire("Config")] });
          const broker = lab.wire("Broker", { imports: [pool], scope, [step]: never });
          const container = await start([broker]);
          broker.getInstance(container.createScope()).catch(() => {});
          const message = await messageOnAbort((signal) => container.dispose({ signal }));
          assert.match(message, /Broker/, `${scope} ${step}`);
          assert.doesNotMatch(message, /Pool|Config/);
          assert.deepEqual(lab.closed, [...(step === "work" ? [] : ["Broker"]), "Pool", "Config"]);
          await failsWith(pool.getInstance(container), "Disposed");
        }
      }
    },
  ),

  fixed("22: after the abort, disposers start in order and none is awaited", async ({ start }) => {
    const lab = new Lab();
    const late = gate();
    const broken = new Error("broken");
    const fine = lab.wire("Fine");
    const failing = lab.wire("Failing", { imports: [fine], closing: throwing(broken) });
    const slow = lab.wire("Slow", { imports: [failing], closing: late.wait });
    const stuck = lab.wire("Stuck", { imports: [slow], scope: "scoped", closing: never });
    const container = await start([stuck]);
    stuck.getInstanceSync(container.createScope());
    const message = await messageOnAbort((signal) => container.dispose({ signal }));
    assert.deepEqual(lab.closed, ["Stuck", "Slow", "Failing", "Fine"]);
    for (const label of ["Stuck", "Slow", "Failing"]) assert.ok(message.includes(label), message);
    assert.doesNotMatch(message, /Fine/);
    late.fail(new Error("nobody waits for this"));
  }),

  fixed("22: a signal that has aborted already still starts every disposer", async ({ start }) => {
    const lab = new Lab();
    const stuck = lab.wire("Stuck", { imports: [lab.wire("Db")], closing: never });
    const container = await start([stuck]);
    stuck.getInstanceSync(container);
    const error = await errorOf(container.dispose({ signal: AbortSignal.abort() }));
    assert.match(String(error), /Stuck/);
    assert.deepEqual(lab.closed, ["Stuck", "Db"]);
  }),

  fixed("22: a signal that never aborts changes nothing, and is let go", async ({ start }) => {
    const lab = new Lab();
    const { signal } = new AbortController();
    const service = lab.chain(20, { work: pause, stopping: () => {}, closing: async () => {} });
    const container = await start([service]);
    await preload(container, { signal });
    await container.dispose({ signal });
    assert.deepEqual(lab.closed, lab.built.toReversed());
    assert.equal(lab.closed.length, 20);
    assert.deepEqual(getEventListeners(signal, "abort"), []);
  }),

  fixed("22: a signal ends a disposal that another call began", async ({ start }) => {
    for (const beginsWithScope of [false, true]) {
      const lab = new Lab();
      const stuck = lab.wire("Stuck", {
        imports: [lab.wire("Db")],
        scope: "scoped",
        closing: never,
      });
      const container = await start([stuck]);
      const scope = container.createScope();
      stuck.getInstanceSync(scope);
      (beginsWithScope ? scope : container).dispose().catch(() => {});
      await pause();
      assert.match(await messageOnAbort((signal) => container.dispose({ signal })), /Stuck/);
      assert.deepEqual(lab.closed, ["Stuck", "Db"]);
    }
  }),

  fixed("22: what arrives after the abort is still disposed, once", async ({ start }) => {
    for (const scope of LIFETIMES) {
      const lab = new Lab();
      const [arrives, fails] = [gate(), gate()];
      const wires = [
        lab.wire("Late", { scope, work: arrives.wait, closing: throwing(new Error("late")) }),
        lab.wire("Lost", { scope, work: fails.wait }),
      ];
      const container = await start(wires);
      const child = container.createScope();
      for (const wire of wires) wire.getInstance(child).catch(() => {});
      const message = await messageOnAbort((signal) => container.dispose({ signal }));
      assert.ok(message.includes("Late") && message.includes("Lost"), message);
      arrives.open();
      fails.fail(new Error("lost"));
      await pause();
      assert.deepEqual(lab.closed, ["Late"], scope);
    }
  }),

  fixed("22: a scope's signal leaves its parent alone", async ({ start }) => {
    const lab = new Lab();
    const db = lab.wire("Db");
    const job = lab.wire("Job", { imports: [db], scope: "scoped", closing: never });
    const container = await start([job]);
    const scope = container.createScope();
    job.getInstanceSync(scope);
    assert.match(await messageOnAbort((signal) => scope.dispose({ signal })), /Job/);
    assert.equal(db.getInstanceSync(container).label, "Db");
    await container.dispose();
    assert.deepEqual(lab.closed, ["Job", "Db"]);
  }),

  fixed("22: preload gives up at the signal, naming what failed or is stuck", async ({ start }) => {
    const lab = new Lab();
    const opening = gate();
    const slow = lab.wire("Slow", { work: opening.wait });
    const wires = [slow, lab.wire("Fine"), lab.wire("Down", { work: throwing(new Error("no")) })];
    const container = await start(wires);
    const message = await messageOnAbort((signal) => preload(container, { signal }));
    assert.ok(message.includes("Slow") && message.includes("Down"), message);
    assert.doesNotMatch(message, /Fine/);
    opening.open();
    await container.dispose();
    assert.deepEqual(lab.closed, ["Slow", "Fine"]);
  }),

  fixed("22: preload does not wait with a signal that has aborted already", async ({ start }) => {
    const container = await start([new Lab().wire("Stuck", { work: never })]);
    assert.match(
      String(await errorOf(preload(container, { signal: AbortSignal.abort() }))),
      /Stuck/,
    );
  }),

  fixed("23: a creator's signal aborts when its scope closes, and no sooner", async ({ start }) => {
    for (const scope of LIFETIMES) {
      for (const closing of [undefined, false] as const) {
        const { signals, work } = listener();
        const wire = new Lab().wire("wire", { scope, work, closing });
        const container = await start([wire]);
        const [child, other] = [container.createScope(), container.createScope()];
        wire.getInstanceSync(child);
        await other.dispose();
        assert.deepEqual(abortedOf(signals), [false]);
        await child.dispose();
        assert.deepEqual(abortedOf(signals), [scope !== "singleton"], scope);
        wire.getInstanceSync(container.createScope().createScope());
        await container.dispose();
        assert.ok(abortedOf(signals).every(Boolean), scope);
      }
    }
  }),

  fixed("23: a creator that hears its signal lets the disposal end", async ({ start }) => {
    for (const scope of LIFETIMES) {
      for (const before of [async (): Promise<void> => {}, pause]) {
        const gaveUp = new Error("gave up");
        const creator = async (context: ResolutionContext): Promise<never> => {
          await before();
          const signal = signalOf(context);
          if (!signal.aborted) await new Promise((done) => signal.addEventListener("abort", done));
          throw gaveUp;
        };
        const wire = typeWireOf({ token: "broker", scope, creator });
        const container = await start([wire]);
        const failure = errorOf(wire.getInstance(container.createScope()));
        await container.dispose();
        assert.equal(await failure, gaveUp);
      }
    }
  }),

  fixed("23: it aborts when the instance is dropped, built or not", async ({ start }) => {
    for (const wait of [(): void => {}, never]) {
      for (const way of ["replace", "replace its import", "unbind", "reset"] as const) {
        const { signals, work } = listener();
        const lab = new Lab();
        const config = constant("config", 1);
        const bystander = lab.wire("bystander", { work });
        const watcher = lab.wire("watcher", {
          imports: [config],
          work: (context) => work(context) ?? wait(),
          closing: false,
        });
        const scope = (await start()).createScope([bystander, watcher]);
        for (const wire of [bystander, watcher]) void wire.getInstance(scope);
        if (way === "replace") await watcher.withScope("transient").apply(scope);
        else if (way === "unbind") await scope.unbind(watcher.type);
        else if (way === "reset") await reset(scope, watcher);
        else await config.withValue(2).apply(scope);
        assert.deepEqual(abortedOf(signals), [false, true], way);
      }
    }
  }),

  fixed("23: each instance has one signal, which a stop leaves alone", async ({ start }) => {
    const { signals, work } = listener();
    let duringStop: boolean[] = [];
    const wire = new Lab()
      .wire("wire", { work, stopping: () => (duringStop = abortedOf(signals.slice(2))) })
      .withCreator((context, original) => work(context) ?? original());
    const scope = (await start()).createScope([wire]);
    wire.getInstanceSync(scope);
    await reset(scope, wire);
    wire.getInstanceSync(scope);
    assert.deepEqual(abortedOf(signals), [true, true, false, false]);
    assert.equal(new Set(signals).size, 2);
    await scope.dispose();
    assert.deepEqual(duringStop, [false, false]);
  }),

  fixed("23: a kept context gives the same signal, and others are refused", async ({ start }) => {
    const keeper = typeWireOf({ token: "keeper", creator: (context) => ({ context }) });
    const scope = (await start()).createScope([keeper]);
    const { context } = keeper.getInstanceSync(scope);
    const signal = signalOf(context);
    assert.ok(signal === signalOf(context) && !signal.aborted);
    await reset(scope, keeper);
    assert.ok(signal.aborted);
    const unasked = keeper.getInstanceSync(scope).context;
    await scope.dispose();
    assert.ok(signalOf(unasked).aborted);
    await failsWith(() => signalOf({} as never), "InvalidWire");
  }),
];
