import { scopeOf } from "../scope-of.js";
import { isContainer, mayLookUp, type Node, type Supplier, survey } from "../survey/survey.js";
import { labelOf } from "../wire/recipe.js";
import type { AnyApp, WireContainer, WireScope, Wiring } from "../wire/types.js";
import { findProblems, type WiringProblem } from "./validate.js";

/** A wire, a collection, or a native key that no wire holds. */
export interface GraphNode {
  readonly id: string;
  readonly label: string;
  readonly kind: "wire" | "collection" | "native";
  /** A wire's scope, or `scoped` for a key that each scope supplies. */
  readonly scope?: WireScope;
  /** The names of its native keys. */
  readonly keys: readonly string[];
  /** For a container's wire: whether it holds an instance. */
  readonly built?: boolean;
  /** Present if its creator takes the context, and so may have edges that are not listed. */
  readonly mayLookUp?: true;
  /** The reasons of the problems that it causes. */
  readonly problems: readonly WiringProblem["reason"][];
}

/** One node's need of another. A `lookup` was made by a creator that has run. */
export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  readonly kind: "import" | "optional" | "lazy" | "member" | "lookup";
  /** Its name among the importer's `imports`, if those are an object. */
  readonly name?: string;
}

/** Wiring as plain JSON. */
export interface WireGraph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  readonly problems: readonly WiringProblem[];
  /** Present if it is of an adapter, whose container may have bindings of its own. */
  readonly isNative?: true;
  /** Says what the graph cannot show. */
  readonly note: string;
}

/**
 * Describes wires, or a container, without running a creator. Lookups made inside a `creator`
 * cannot be seen until it has run.
 *
 * @param supplier As for `validate`, whose problems the graph includes.
 */
export function describeGraph(
  source: Wiring | WireContainer | AnyApp,
  supplier?: Supplier,
): WireGraph {
  const nodes = survey(source, supplier);
  const findings = findProblems(nodes);
  const ids = new Map(nodes.map((node, index) => [node, `n${index}`]));
  const reasons = new Map<Node, Set<WiringProblem["reason"]>>();
  for (const { culprits, reason } of findings) {
    for (const node of culprits) reasons.set(node, new Set(reasons.get(node)).add(reason));
  }

  const describe = (node: Node): GraphNode => {
    const { label, kind, binding } = node;
    return {
      id: ids.get(node) as string,
      label,
      kind,
      ...(binding && { scope: binding.lifetime }),
      ...(node.isPerScope && { scope: "scoped" }),
      keys: kind === "native" ? [label] : (binding?.keys.map(labelOf) ?? []),
      ...(binding && isContainer(source) && { built: !!node.instance }),
      ...(binding && mayLookUp(binding) && { mayLookUp: true }),
      problems: [...(reasons.get(node) ?? [])],
    };
  };
  return {
    nodes: nodes.map(describe),
    edges: nodes.flatMap((node) =>
      node.edges.map(({ to, kind, name }) => ({
        from: ids.get(node) as string,
        to: ids.get(to) as string,
        kind,
        ...(name !== undefined && { name }),
      })),
    ),
    problems: findings.map(({ culprits: _, ...problem }) => problem),
    ...(isContainer(source) && scopeOf(source, "describeGraph").host && { isNative: true }),
    note: "Lookups made inside a creator cannot be seen until it has run.",
  };
}
