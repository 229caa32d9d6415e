import type { WireGraph } from "@anywire/core";

// The page uses this file too, so it keeps to what a browser has.

export type GraphNode = WireGraph["nodes"][number];

/** A part of a graph, by the ids of its nodes. */
export interface Selection {
  /** With none, `depth` counts from the nodes that nothing needs. */
  readonly focus: readonly string[];
  readonly depth: number;
  readonly hidden: ReadonlySet<string>;
}

/** For each node's id, the ids of the nodes that it needs, and of those that need it. */
export function neighboursIn({ nodes, edges }: WireGraph): {
  needs: Map<string, Set<string>>;
  neededBy: Map<string, Set<string>>;
} {
  const table = () => new Map(nodes.map(({ id }) => [id, new Set<string>()]));
  const [needs, neededBy] = [table(), table()];
  for (const { from, to } of edges) {
    needs.get(from)?.add(to);
    neededBy.get(to)?.add(from);
  }
  return { needs, neededBy };
}

/** The selected ids, nearest first: the focus, all that it needs, and all that needs it. */
export function selectedIn(graph: WireGraph, { focus, depth, hidden }: Selection): string[] {
  const visible = partOf(
    graph,
    graph.nodes.map(({ id }) => id).filter((id) => !hidden.has(id) || focus.includes(id)),
  );
  const ids = visible.nodes.map(({ id }) => id);
  if (!focus.length && depth === Infinity) return ids;

  const { needs, neededBy } = neighboursIn(visible);
  const starts = focus.length ? focus : ids.filter((id) => !neededBy.get(id)?.size);
  const reached = [needs, neededBy].flatMap((neighbours) => {
    const distances = new Map(starts.map((id) => [id, 0]));
    for (const [id, distance] of distances) {
      if (distance >= depth) break;
      for (const next of neighbours.get(id) ?? []) {
        if (!distances.has(next)) distances.set(next, distance + 1);
      }
    }
    return [...distances];
  });
  return [...new Set(reached.sort((a, b) => a[1] - b[1]).map(([id]) => id))];
}

/** Some nodes and the edges among them. Every problem stays, so that hiding cannot conceal one. */
export function partOf(graph: WireGraph, ids: readonly string[]): WireGraph {
  const kept = new Set(ids);
  return {
    ...graph,
    nodes: graph.nodes.filter(({ id }) => kept.has(id)),
    edges: graph.edges.filter(({ from, to }) => kept.has(from) && kept.has(to)),
  };
}

/** The nodes that at least `least` others need, the most needed first. */
export function muchUsedIn(graph: WireGraph, least: number): { node: GraphNode; users: number }[] {
  const { neededBy } = neighboursIn(graph);
  return graph.nodes
    .map((node) => ({ node, users: neededBy.get(node.id)?.size ?? 0 }))
    .filter(({ users }) => users >= least)
    .sort((a, b) => b.users - a.users);
}
