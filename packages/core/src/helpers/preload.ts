import { type Node, survey } from "../diagnostics/survey.js";
import { walk } from "../diagnostics/walk.js";
import { enter, lookup } from "../engine/resolve.js";
import { assertOpen } from "../engine/scope.js";
import { scopeOf } from "../scope-of.js";
import type { AnyTypeWire, WireContainer } from "../wire/types.js";

/** What `preload` rejects with. `errors` holds the failures' errors, in the same order. */
export interface PreloadError extends AggregateError {
  readonly failures: readonly { wire: AnyTypeWire; label: string; error: unknown }[];
}

/**
 * Builds every singleton, in parallel. Rejects with a {@link PreloadError} of all that failed,
 * leaving out those that failed only because an import did.
 */
export async function preload(container: WireContainer): Promise<void> {
  const scope = scopeOf(container, "preload");
  assertOpen(scope, "preload");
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
  await Promise.all(
    nodes.map(async (node) => {
      const { binding } = node;
      if (isBlocked(node) || binding?.lifetime !== "singleton") return;
      try {
        await lookup(binding.wire.type, enter(binding.owner, binding.wire.type));
      } catch (error) {
        errors.set(node, error);
      }
    }),
  );

  const failures = nodes
    .filter((node) => !isBlocked(node) && errors.has(node))
    .map((node) => ({ wire: node.binding?.wire, label: node.label, error: errors.get(node) }));
  if (!failures.length) return;
  const lines = failures.map(({ label, error }) => `\n  ${label}: ${String(error)}`).join("");
  const causes = failures.map(({ error }) => error);
  throw Object.assign(new AggregateError(causes, `Preloading failed:${lines}`), { failures });
}
