import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { commit, keepOpen, typeWireGroupOf } from "@anywire/core";
import { closingTimeOf, isWithin } from "../shutdown/rules.js";
import { checkCommit, checkOpen, checkOutcomes } from "./rules.js";
import { System } from "./system.js";

const oneOf = (list, at) => list[at % list.length];

/** Runs a program on a container, and holds all that happens to the rules. */
export async function runWork(root, { specs, commands }, seen = new Set(), hold = keepOpen) {
  const system = new System(root, specs);
  const controller = new AbortController();
  const [disposals, commits] = [[], []];
  /** When an aborted signal first bore on a disposal. */
  let abortedAt = Infinity;
  const noteAbort = () => {
    if (disposals.some(({ hasSignal }) => hasSignal))
      abortedAt = Math.min(abortedAt, ++system.clock);
  };
  const isHeld = (scope) =>
    abortedAt === Infinity &&
    system.gates.some((it) => it.kind === "work" && isWithin(it.scope, scope));
  /** A scope may refuse only once it has been asked to close, and its work has ended. */
  const inScope = (scope, action) => {
    const mustWork = isHeld(scope) || closingTimeOf(scope) === Infinity;
    try {
      action();
      if (closingTimeOf(scope) < Infinity) seen.add("use while closing");
    } catch (error) {
      assert.equal(error.reason, "Disposed", error);
      assert.ok(!mustWork, "an open scope refused");
    }
  };
  const below = (at) => oneOf(system.scopes.slice(1), at);

  const actions = {
    get: ({ scope, wire }) =>
      inScope(below(scope), () => system.wires[wire].getInstanceSync(below(scope).container)),
    createScope({ scope: at }) {
      const scope = oneOf(system.scopes, at);
      inScope(scope, () => system.createScope(scope));
    },
    keepOpen({ scope: at }) {
      const scope = oneOf(system.scopes, at);
      inScope(scope, () => {
        const start = {};
        hold(scope.container, new Promise((resolve) => Object.assign(start, { resolve })));
        start.resolve(system.wait("work", scope));
      });
    },
    commit({ scope }) {
      const record = { scope: below(scope), startedAt: ++system.clock, isPending: true };
      commits.push(record);
      commit(record.scope.container)
        .catch((error) => (record.error = error))
        .finally(() => (record.isPending = false));
    },
    settle: ({ gate, succeeds }) => oneOf(system.gates, gate)?.settle(succeeds),
    dispose({ scope: at, hasSignal }) {
      const scope = oneOf(system.scopes, at);
      const disposal = { hasSignal, isPending: true };
      scope.closingAt ??= ++system.clock;
      disposals.push(disposal);
      if (controller.signal.aborted) noteAbort();
      scope.container
        .dispose(hasSignal ? { signal: controller.signal } : undefined)
        .catch(() => {})
        .finally(() => (disposal.isPending = false));
    },
    abort() {
      noteAbort();
      controller.abort();
    },
  };

  async function perform(command) {
    actions[command.name](command);
    await setImmediate();
    if (abortedAt === Infinity) checkOpen(system, seen);
    for (const record of commits) if (!record.isPending) checkCommit(system, record, seen);
    for (const { isPending, hasSignal } of [...disposals, ...commits])
      if (!system.gates.length || (hasSignal && controller.signal.aborted))
        assert.ok(!isPending, "it hangs");
  }

  await typeWireGroupOf(system.wires).apply(root);
  system.createScope(system.scopes[0]);
  for (const command of commands) await perform(command);
  await perform({ name: "dispose", scope: 0 });
  while (system.gates.length) await perform({ name: "settle", gate: 0, succeeds: true });
  checkOutcomes(system, abortedAt, seen);
}
