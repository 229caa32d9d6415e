import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { failurePathOf, typeWireGroupOf } from "@anywire/core";
import { checkHooks, checkInstances, checkOrder, closingTimeOf, isWithin } from "./rules.js";
import { System } from "./system.js";

const oneOf = (list, at) => list[at % list.length];

/** Runs a program on a container, and holds all that happens to the rules. */
export async function runShutdown(root, { specs, commands }, seen = new Set()) {
  const system = new System(root, specs);
  const controller = new AbortController();
  const disposals = [];
  const creationErrors = [];
  let pendingLookups = 0;
  /** When an aborted signal first bore on a disposal. */
  let abortedAt = Infinity;
  const noteAbort = () => {
    if (disposals.some(({ hasSignal }) => hasSignal))
      abortedAt = Math.min(abortedAt, ++system.clock);
  };
  const gatesIn = (scope) => system.gates.filter(({ instance }) => isWithin(instance.scope, scope));

  const actions = {
    get({ scope, wire }) {
      // A promise of an `asIs` value would itself call its `then`, so a synchronous lookup it is.
      const { container } = oneOf(system.scopes, scope);
      const method = specs[wire].creator === "asIs" ? "getInstanceSync" : "getInstance";
      pendingLookups++;
      (async () => [system.wires[wire][method](container)])()
        .then(([result]) => result instanceof Promise && result)
        .catch((error) => error.label && creationErrors.push(error))
        .finally(() => pendingLookups--);
    },
    useLazy({ instance: at }) {
      const instance = oneOf(system.instances, at);
      if (!instance || closingTimeOf(instance.scope) < Infinity) return;
      try {
        instance.reached.push(instance.later.getSync());
      } catch (error) {
        instance.hasMissed ||= error.reason === "AsyncOnlyBinding";
        assert.ok(error.label || /^(Scope|AsyncOnly)/.test(error.reason), error);
      }
    },
    settle: ({ gate, succeeds }) => oneOf(system.gates, gate)?.settle(succeeds),
    createScope({ scope: at }) {
      const scope = oneOf(system.scopes, at);
      const mine = disposals.filter((disposal) => isWithin(scope, disposal.scope));
      const isStopping = ({ kind, instance }) =>
        kind === "stop" && instance.builtAt < closingTimeOf(instance.scope);
      const mustWork = mine.every(
        (it) => disposals.length === 1 && gatesIn(it.scope).some(isStopping),
      );
      try {
        system.createScope(scope);
        if (mine.length) seen.add("scope opened during a stop");
      } catch (error) {
        assert.equal(error.reason, "Disposed");
        assert.ok(mine.length && (!mustWork || abortedAt < Infinity), "a scope was refused early");
      }
    },
    dispose({ scope: at, hasSignal }) {
      const scope = oneOf(system.scopes, at);
      const disposal = { scope, hasSignal, isPending: true };
      scope.closingAt ??= ++system.clock;
      disposals.push(disposal);
      if (controller.signal.aborted) noteAbort();
      scope.container
        .dispose(hasSignal ? { signal: controller.signal } : undefined)
        .catch((error) => (disposal.error = error))
        .finally(() => (disposal.isPending = false));
    },
    abort() {
      const [only, ...others] = disposals;
      if (only?.hasSignal && only.isPending && !others.length)
        only.givenUp = gatesIn(only.scope).filter(
          ({ instance }) => instance.spec.creator !== "listens",
        );
      noteAbort();
      controller.abort();
    },
  };

  function checkDisposals() {
    for (const { scope, hasSignal, isPending, error, givenUp = [] } of disposals) {
      if (!system.gates.length || (hasSignal && controller.signal.aborted))
        assert.ok(!isPending, "a disposal hangs");
      else if (abortedAt === Infinity && gatesIn(scope).length)
        assert.ok(isPending, "a disposal did not wait");
      const failed = error?.errors.filter((each) => system.failures.includes(each)) ?? [];
      for (const { label } of [...failed, ...givenUp.map(({ instance }) => instance)])
        assert.ok(error?.message.includes(label), `${label} is not named in ${error}`);
      if (givenUp.length) seen.add("given up");
    }
  }

  async function perform(command) {
    actions[command.name](command);
    await setImmediate();
    checkInstances(system, abortedAt, seen);
    checkDisposals();
  }

  await typeWireGroupOf(system.wires).apply(root);
  for (const command of commands) await perform(command);
  await perform({ name: "dispose", scope: 0 });
  while (system.gates.length) await perform({ name: "settle", gate: 0, succeeds: true });

  checkHooks(system, abortedAt, seen);
  checkOrder(system, abortedAt, seen);
  assert.deepEqual([pendingLookups, system.awaitedAsIs], [0, 0]);
  if (abortedAt === Infinity) {
    const reported = disposals.flatMap(({ error }) => error?.errors ?? []);
    assert.equal(reported.length, system.failures.length, "each failure is reported once");
  }
  for (const error of creationErrors) {
    const path = failurePathOf(error);
    assert.equal(path.at(-1), error.label);
    for (const [at, label] of path.slice(1).entries()) {
      const { imports, later, startsLater } = specs[path[at].slice(1)];
      const asked = startsLater ? [...imports, later] : imports;
      assert.ok(asked.includes(Number(label.slice(1))), `${path}`);
    }
    assert.equal(error.stack.split(path.join(" -> ")).length, 2, error.stack);
    if (path.length > 1) seen.add("failure path");
  }
}
