import assert from "node:assert/strict";

// What must hold of any shutdown, read from the instances' records. The guarantees leave the order of
// unrelated instances open, so these are rules and not a prediction.

export const isWithin = (scope, ancestor) =>
  !!scope && (scope === ancestor || isWithin(scope.parent, ancestor));

/** When `dispose` was first called on the scope or an ancestor. */
export const closingTimeOf = (scope) =>
  scope ? Math.min(scope.closingAt ?? Infinity, closingTimeOf(scope.parent)) : Infinity;

function reachOf(instance, edgesOf) {
  const reach = new Set(edgesOf(instance));
  for (const each of reach) for (const next of edgesOf(each)) reach.add(next);
  return reach;
}

/** Its imports, and what it reached through `lazy` unless that leads back to it. */
function orderedEdgesOf(instance, instances) {
  // A lookup that missed, since something was pending, may have reached any instance on its way.
  const allEdgesOf = (it) => (it.hasMissed ? instances : [...it.imports, ...it.reached]);
  const leadsBack = (other) => reachOf(other, allEdgesOf).has(instance);
  return [...instance.imports, ...instance.reached.filter((other) => !leadsBack(other))];
}

/** Dependents go first, and end before the next starts, unless the signal has aborted by then. */
export function checkOrder({ instances }, abortedAt, seen) {
  for (const first of instances) {
    const imported = reachOf(first, ({ imports }) => imports);
    for (const second of reachOf(first, (it) => orderedEdgesOf(it, instances))) {
      for (const kind of ["stop", "dispose"]) {
        const [mine, theirs] = [first[kind], second[kind]];
        // What is built during the stops, or after the abort, may miss its turn.
        const deadline = kind === "stop" ? closingTimeOf(second.scope) : abortedAt;
        if (!mine || !theirs || first.builtAt > deadline) continue;
        const what = `the ${kind} of ${first.label} and of ${second.label}`;
        assert.ok(mine.startedAt < theirs.startedAt, `${what} are out of order`);
        assert.ok(theirs.startedAt > Math.min(mine.endedAt, abortedAt), `${what} overlap`);
        seen.add(`${kind} after ${imported.has(second) ? "an importer" : "a lazy importer"}`);
        if (first.outran === second) seen.add("closed after an importer that was built first");
      }
    }
  }
}

/** Each hook runs once, never early, and the stops in a scope end before its disposers start. */
export function checkHooks({ instances }, abortedAt, seen) {
  for (const { label, spec, scope, builtAt, stop, dispose, signal } of instances) {
    const closingAt = closingTimeOf(scope);
    if (spec.dispose !== "none") assert.equal(dispose?.count, 1, `disposals of ${label}`);
    // After the abort only the disposers are promised.
    if (spec.stop !== "none" && (stop || abortedAt === Infinity))
      assert.equal(stop?.count, 1, `stops of ${label}`);
    for (const run of [stop, dispose]) assert.ok(!run || run.startedAt > closingAt, label);
    assert.ok(!signal || signal.aborted, `the signal of ${label} never aborted`);
    if (builtAt > abortedAt && dispose) seen.add("late disposal");
    if (!stop) continue;

    const peers = instances.filter((other) => other.scope === scope && other.dispose);
    for (const { dispose, label: other } of peers) {
      const isInTime = dispose.startedAt > Math.min(stop.endedAt, abortedAt);
      assert.ok(isInTime, `${other} was disposed before ${label} had stopped`);
    }
  }
}

/** What holds between any two commands. */
export function checkInstances({ instances, wires }, abortedAt, seen) {
  for (const instance of instances.filter(({ builtAt }) => builtAt < abortedAt)) {
    const { label, spec, scope, dispose, signal } = instance;
    const isClosing = closingTimeOf(scope) < Infinity;
    if (signal && !isClosing) assert.ok(!signal.aborted, `the signal of ${label} aborted early`);
    if (!["singleton", "scoped"].includes(spec.lifetime) || spec.dispose === "none") continue;
    const lookUp = () => wires[label.slice(1)].getInstanceSync(scope.container);
    if (dispose) assert.throws(lookUp, { reason: "Disposed" }, `${label} outlives its disposer`);
    else assert.ok(lookUp() === instance, `${label} changed`);
    if (isClosing && !dispose) seen.add("lookup while closing");
  }
}
