import assert from "node:assert/strict";
import { closingTimeOf, isWithin } from "../shutdown/rules.js";

const runOf = ({ runs }, kind) => runs.find((run) => run.kind === kind);
const isCommitted = (instance) =>
  !!runOf(instance, "commit")?.endedAt && !runOf(instance, "commit").hasFailed;

/** What holds between any two commands, until a deadline has passed. */
export function checkOpen({ scopes, gates, instances }, seen) {
  for (const scope of scopes)
    assert.equal(scope.signal.aborted, closingTimeOf(scope) < Infinity, "a shutdown signal");
  for (const { scope } of gates.filter(({ kind }) => kind === "work")) {
    for (const instance of instances.filter((it) => isWithin(scope, it.scope)))
      assert.ok(!runOf(instance, "dispose"), "something closed under running work");
    if (closingTimeOf(scope) < Infinity) seen.add("closing waits for work");
  }
}

/** What holds when `commit(scope)`, which was called at `startedAt`, settles. */
export function checkCommit({ instances }, { scope, startedAt, error }, seen) {
  const own = instances.filter((it) => it.scope === scope && it.builtAt < startedAt);
  if (!error) assert.ok(own.every(isCommitted), "a commit resolved though work was lost");
  else if (error.reason !== "Disposed")
    assert.ok(
      own.every(({ runs }) => runs.length),
      "a failed commit left work without an outcome",
    );
  if (own.length) seen.add(error ? "refused commit" : "commit");
}

/** Each instance has one outcome and is then disposed, after those that import it. */
export function checkOutcomes({ instances }, abortedAt, seen) {
  for (const instance of instances) {
    const { label, runs, imports, scope } = instance;
    const history = runs
      .map(({ kind, hasFailed }) => (kind === "commit" && hasFailed ? "refusal" : kind))
      .join(" ");
    // A deadline can pass in the middle of a commit.
    const isCut = runOf(instance, "commit")?.endedAt > abortedAt && history === "refusal dispose";
    assert.ok(
      isCut || /^(commit|(refusal )?rollback) dispose$/.test(history),
      `${label}: ${history}`,
    );
    if (!isCut) seen.add(history);
    for (const [at, next] of runs.slice(1).entries())
      assert.ok(
        next.startedAt > Math.min(runs[at].endedAt, abortedAt),
        `the hooks of ${label} overlap`,
      );

    for (const imported of imports) {
      const theirs = runOf(imported, "commit");
      if (!theirs || theirs.startedAt < instance.builtAt) continue;
      const isFirst = isCommitted(instance) && runOf(instance, "commit").endedAt < theirs.startedAt;
      assert.ok(isFirst, `${imported.label} was committed before ${label}`);
      seen.add("commit after an importer");
    }
    const commit = runOf(instance, "commit");
    const wasLost = (other) =>
      other.scope === scope && runOf(other, "rollback")?.startedAt < commit?.startedAt;
    assert.ok(!instances.some(wasLost), `${label} was committed after a rollback in its scope`);
  }
}
