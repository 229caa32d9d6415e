import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { typeWireGroupOf } from "@anywire/core";
import { hasEnded, isClosed, Model } from "./model.js";
import { System } from "./system.js";

const reasonOf = (error) =>
  error.reason ?? (error instanceof AggregateError ? "disposal failed" : error.message);

/** Follows a call, whether it returns, throws or gives a promise. */
function follow(call) {
  const outcome = { state: "pending" };
  const fail = (error) => Object.assign(outcome, { state: "failed", reason: reasonOf(error) });
  try {
    Promise.resolve(call()).then((term) => Object.assign(outcome, { state: "done", term }), fail);
  } catch (error) {
    fail(error);
  }
  return outcome;
}

function predict(call) {
  try {
    return call() ?? { state: "done" };
  } catch (reason) {
    if (typeof reason !== "string") throw reason;
    return { state: "failed", reasons: [reason] };
  }
}

/** Runs a program on a container and on the model, comparing them after every command. */
export async function runProgram(root, { specs, commands }, seen = new Set()) {
  const model = new Model(specs);
  const system = new System(root, specs);
  const lookups = [];
  const closings = [];
  const changes = [];
  let reportedFailures = 0;
  let failedDisposals = 0;
  const counting = (promise) =>
    promise.catch((error) => {
      reportedFailures += error.errors?.length ?? 0;
      if (!error.errors) throw error;
    });

  const actions = {
    get(expected, actual, { wire }) {
      lookups.push([
        predict(() => model.lookUp(expected, wire, false)),
        follow(() => system.wires[wire].getInstance(actual)),
      ]);
    },
    getSync(expected, actual, { wire }) {
      const node = predict(() => model.lookUp(expected, wire, true));
      const now =
        node.state === "done" || node.reasons
          ? node
          : { state: "failed", reasons: ["AsyncOnlyBinding"] };
      lookups.push([now, follow(() => system.wires[wire].getInstanceSync(actual))]);
    },
    settle(_, __, { gate, succeeds }) {
      const term = model.gates()[gate % model.gates().length];
      model.settle(term, succeeds);
      system.settle(term, succeeds);
    },
    apply(expected, actual, { variant }) {
      changes.push([
        predict(() => model.apply(expected, [variant])),
        follow(() => counting(system.wireFor(variant).apply(actual))),
      ]);
      // An idle scope notices an override when it is next used, so one undone before then costs it nothing.
      if (expected.parent) for (const scope of system.scopes) scope.isBound(system.wires[0].type);
    },
    unbind(expected, actual, { wire }) {
      changes.push([
        predict(() => model.unbind(expected, wire)),
        follow(() => counting(actual.unbind(system.wires[wire].type))),
      ]);
    },
    createScope(expected, actual, { overrides }) {
      const wires = overrides.map((variant) => system.wireFor(variant));
      changes.push([
        predict(() => model.createScope(expected, overrides)),
        follow(() => void system.scopes.push(actual.createScope(wires))),
      ]);
    },
    dispose(expected, actual) {
      expected.isClosed = true;
      closings.push([expected, follow(() => counting(actual.dispose()))]);
    },
  };

  function compareDisposals() {
    const extra = [...system.disposed];
    for (const { term } of model.due) {
      assert.ok(extra.includes(term), `${term} was not disposed`);
      extra.splice(extra.indexOf(term), 1);
    }
    const late = extra.map((term) => {
      const node = model.nodes.find(
        (it) => it.term === term && it.isLate && it.state === "done" && !it.isDisposed,
      );
      assert.ok(node, `${term} was disposed early, or twice`);
      return Object.assign(node, { isDisposed: true });
    });
    const all = [...model.due, ...late];
    failedDisposals += all.filter(({ spec }) => spec.disposer === "throws").length;
    const distinct = model.due.filter(
      ({ term }) => model.nodes.filter((it) => it.term === term).length === 1,
    );
    for (const first of distinct) {
      for (const second of distinct.filter(
        (it) => model.precedes(first, it) && !first.isLate && !it.isLate,
      )) {
        seen.add("ordered disposal");
        assert.ok(
          system.disposed.indexOf(first.term) < system.disposed.indexOf(second.term),
          `${first.term} closed after ${second.term}`,
        );
      }
    }
    if (late.length) seen.add("late disposal");
  }

  function compareSignals() {
    for (const [term, { aborted }] of system.signals) {
      const [node, twin] = model.nodes.filter((it) => it.term === term);
      // A transient with nothing to close is not kept, and so need not be dropped.
      const isKept =
        node.binding.lifetime !== "transient" || node.isDisposable || node.spec.hasStop;
      if (twin || !(isKept || hasEnded(node.scope))) continue;
      const isOver = node.isDropped || node.state === "failed" || hasEnded(node.scope);
      // While its scope closes, only the signal of a creation in flight has a fixed time.
      if (!isOver && isClosed(node.scope) && node.state === "done") continue;
      assert.equal(aborted, isOver || isClosed(node.scope), `the signal of ${term}`);
      if (node.isDropped) seen.add("aborted signal");
    }
  }

  async function perform(command) {
    system.step = ++model.step;
    [model.created, model.due, system.created, system.disposed] = [[], [], [], []];
    const at = (command.scope ?? 0) % model.scopes.length;
    actions[command.name](model.scopes[at], system.scopes[at], command);
    model.advance();
    await setImmediate();

    assert.deepEqual(
      system.created.toSorted(),
      model.created.toSorted(),
      `creations at step ${model.step}`,
    );
    compareDisposals();
    compareSignals();
    for (const [expected, actual] of [...lookups, ...changes]) {
      seen.add(actual.reason ?? actual.state);
      if (expected.state === "failed")
        assert.ok(
          expected.reasons.includes(actual.reason),
          `${JSON.stringify(actual)}, not ${expected.reasons}`,
        );
      else if (expected.state === "done")
        assert.deepEqual(actual, { state: "done", term: expected.term });
      else assert.deepEqual(actual, { state: "pending" });
    }
    for (const [scope, actual] of closings)
      assert.equal(actual.state, model.isQuiet(scope) ? "done" : "pending");
  }

  model.apply(
    model.scopes[0],
    specs.map((_, wire) => ({ wire, kind: "base" })),
  );
  await typeWireGroupOf(system.wires).apply(root);
  for (const command of commands) await perform(command);

  // Nothing hangs: with every creator let go, every lookup ends and everything is disposed.
  while (model.gates().length) await perform({ name: "settle", gate: 0, succeeds: true });
  await perform({ name: "dispose" });
  assert.deepEqual(
    [...lookups, ...closings].filter(([, { state }]) => state === "pending"),
    [],
  );
  const stoppable = model.nodes.filter(
    ({ spec, state, binding }) => spec.hasStop && state === "done" && binding.kind !== "value",
  );
  assert.deepEqual(system.stopped.toSorted(), stoppable.map(({ term }) => term).sort(), "stops");
  assert.deepEqual(system.unstopped, []);
  assert.equal(reportedFailures, failedDisposals, "each failed disposal is reported once");
}
