import { CYCLE_ADVICE, mismatchAdvice, UNSUPPORTED_KEY } from "../engine/faults.js";
import { type Node, type Supplier, survey } from "../survey/survey.js";
import { walk } from "../survey/walk.js";
import { labelOf, type Recipe } from "../wire/recipe.js";
import type { AnyApp, WireContainer, WireScope, Wiring } from "../wire/types.js";

/** Something that would make a lookup fail, or give what was not meant. */
export interface WiringProblem {
  /** `InvalidWire` is a key that two wires claim, or a name that two collections have. */
  readonly reason: "BindingNotFound" | "CircularDependency" | "ScopeMismatch" | "InvalidWire";
  /** Labels, from a wire that would be asked for to the one at fault. */
  readonly path: readonly string[];
  /** The path, the cause and what to do. */
  readonly message: string;
}

/** A problem, with the nodes that it is about. */
export interface Finding extends WiringProblem {
  readonly culprits: readonly Node[];
}

/**
 * Finds unbound external wires, cycles, scope mismatches, keys that two wires claim and collections
 * that share a name, without running a creator. It reads declared imports: lookups made inside a
 * `creator` cannot be seen until it has run.
 *
 * @param supplier The container that the wires are meant for, or the keys that it will have.
 */
export function validate(
  source: Wiring | WireContainer | AnyApp,
  supplier?: Supplier,
): WiringProblem[] {
  return findProblems(survey(source, supplier)).map(({ culprits: _, ...problem }) => problem);
}

export function findProblems(nodes: readonly Node[]): Finding[] {
  const findings: Finding[] = [];
  const report = (
    reason: Finding["reason"],
    trail: Node[],
    culprits: Node[],
    advice: string,
  ): void => {
    const path = trail.map(({ label }) => label);
    findings.push({
      reason,
      path,
      message: `${reason} at ${path.join(" -> ")}: ${advice}`,
      culprits,
    });
  };

  const seen = new Set<Node>();
  const missing = new Set<Node>();
  const reportUnbound = (trail: readonly Node[], node: Node): void => {
    if (!(node.unbound || node.isForeign) || missing.has(node)) return;
    missing.add(node);
    const advice = node.isForeign
      ? UNSUPPORTED_KEY
      : `nothing supplies "${node.label}". Bind that key, or apply a wire for it.`;
    report("BindingNotFound", [...trail, node], [node], advice);
  };

  // For a node that lives as long as its importer: the next step to a scoped or request wire.
  const towardsShortLived = new Map<Node, Node>();
  walk(nodes, {
    edge({ to, kind }, trail, closesLoop) {
      seen.add(to);
      // A lookup that a creator made and survived may well have been guarded.
      const isNeeded = kind !== "optional" && kind !== "lookup" && !ignoresImports(trail.at(-1));
      if (isNeeded || to.isForeign) reportUnbound(trail, to);
      if (!closesLoop) return;
      report("CircularDependency", [...trail, to], trail.slice(trail.indexOf(to)), CYCLE_ADVICE);
    },
    leave(node) {
      if (ignoresImports(node)) return;
      const captives = node.edges
        .filter(
          ({ to, kind }) => kind !== "lazy" && (isShortLived(to) || towardsShortLived.has(to)),
        )
        .map(({ to }) => to);
      if (node.binding?.lifetime !== "singleton") {
        if (captives[0] && !isShortLived(node)) towardsShortLived.set(node, captives[0]);
        return;
      }
      for (let step of new Set(captives)) {
        const trail = [node, step];
        for (let next = towardsShortLived.get(step); next; next = towardsShortLived.get(step)) {
          step = next;
          trail.push(step);
        }
        report("ScopeMismatch", trail, [node], mismatchAdvice(node.label, lifetimeOf(step)));
      }
    },
  });
  for (const node of nodes) if (!seen.has(node)) reportUnbound([], node);

  const collections = new Map<string, Node[]>();
  for (const node of nodes) {
    if (node.kind === "collection") {
      collections.set(node.label, [...(collections.get(node.label) ?? []), node]);
    }
    for (const { key, labels } of node.contests ?? []) {
      const wires = labels.map((label) => `"${label}"`).join(" and ");
      const advice = `${wires} claim the key "${labelOf(key)}", and only one is used. Give each its own key, or override with withValue() or withCreator().`;
      report("InvalidWire", [node], [node], advice);
    }
  }
  for (const twins of collections.values()) {
    if (twins.length < 2) continue;
    const advice = `${twins.length} collections have this name, and none sees the members of another. Share one collectionOf(), and look for a second copy of its package.`;
    report("InvalidWire", twins.slice(0, 1), twins, advice);
  }
  return findings;
}

function lifetimeOf({ binding, isPerScope }: Node): WireScope | undefined {
  return isPerScope ? "scoped" : binding?.lifetime;
}

function isShortLived(node: Node): boolean {
  return lifetimeOf(node) === "scoped" || lifetimeOf(node) === "request";
}

/** Whether `withCreator` gave a wire a creator that does not take the original, nor so its imports. */
function ignoresImports(node: Node | undefined): boolean {
  let override: Recipe["override"] = node?.binding?.recipe.override;
  while (override && override.creator.length > 1) override = override.original.override;
  return !!override;
}
