import { signalIn } from "../deadline.js";
import { startCall } from "../engine/call.js";
import { lookup } from "../engine/resolve.js";
import { assertOpen } from "../engine/scope.js";
import { settled } from "../engine/steps.js";
import { textOf } from "../errors.js";
import { scopeOf } from "../scope-of.js";
import { type Node, survey } from "../survey/survey.js";
import { walk } from "../survey/walk.js";
import type { Pending } from "../thenable.js";
import type { AnyApp, AnyTypeWire, Deadline, WireContainer } from "../wire/types.js";

/** What `preload` rejects with. `errors` holds the failures' errors, in the same order. */
export interface PreloadError extends AggregateError {
  readonly failures: readonly { wire: AnyTypeWire; label: string; error: unknown }[];
}

/**
 * Builds every singleton, in parallel. Rejects with a {@link PreloadError} of all that failed,
 * leaving out those that failed only because an import did. Once the signal aborts, those that are
 * still pending count as failed, with its reason; they go on, and are disposed with the container.
 */
export async function preload(
  container: WireContainer | AnyApp,
  options?: Deadline,
): Promise<void> {
  const scope = scopeOf(container, "preload");
  assertOpen(scope, "preload");
  const signal = signalIn(options, "preload");
  const errors = new Map<Node, unknown>();
  const blocked = new Set<Node>();
  const isBlocked = (node: Node): boolean => {
    const failed = node.edges.some(
      ({ to, kind }) => kind !== "lazy" && (errors.has(to) || blocked.has(to)),
    );
    if (failed && node.binding?.recipe.takesImports !== false) blocked.add(node);
    return blocked.has(node);
  };

  // Imports go first, so that a creator that throws is not run again for each of its dependents.
  const nodes: Node[] = [];
  walk(survey(container), { leave: (node) => nodes.push(node) });
  const pending = new Set<Node>();
  const all = nodes.map(async (node) => {
    const { binding } = node;
    if (isBlocked(node) || binding?.lifetime !== "singleton") return;
    try {
      const call = startCall(binding.owner, binding.id, "async");
      const value = lookup(binding.wire.type, call);
      if (!call.waiting) return;
      pending.add(node);
      await (value as Pending).boxed;
    } catch (error) {
      errors.set(node, error);
    }
    pending.delete(node);
  });
  if (!signal?.aborted) await settled(Promise.all(all), signal);

  const failures = nodes.flatMap((node) => {
    if (isBlocked(node) || !(errors.has(node) || pending.has(node))) return [];
    const error = pending.has(node) ? signal?.reason : errors.get(node);
    return { node, error, text: pending.has(node) ? "given up on" : textOf(error) };
  });
  if (!failures.length) return;
  const lines = failures.map(({ node, text }) => `\n  ${node.label}: ${text}`).join("");
  const causes = failures.map(({ error }) => error);
  throw Object.assign(new AggregateError(causes, `Preloading failed:${lines}`), {
    failures: failures.map(({ node: { binding, label }, error, text }) =>
      // An error may hold anything, a circle or a secret, so JSON gets its text.
      Object.defineProperty({ wire: binding?.wire, label, error }, "toJSON", {
        value: () => ({ label, error: text }),
      }),
    ),
  });
}
