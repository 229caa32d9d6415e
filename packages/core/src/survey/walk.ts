import type { Edge, Node } from "./survey.js";

interface Visitor {
  /** For each edge. `trail` leads to its start; `closesLoop` says that it points back into that. */
  edge?(edge: Edge, trail: readonly Node[], closesLoop: boolean): void;
  /** For each node, after all that it needs in order to be built. */
  leave?(node: Node): void;
}

/** Visits each node once, depth first, without recursion. Lazy edges are seen but not followed. */
export function walk(nodes: readonly Node[], visitor: Visitor): void {
  const nextEdge = new Map<Node, number>();
  const left = new Set<Node>();
  const imported = new Set(nodes.flatMap(({ edges }) => edges.map(({ to }) => to)));
  // Starting from what nothing imports makes a trail begin where a lookup would.
  for (const start of [...nodes.filter((node) => !imported.has(node)), ...nodes]) {
    const trail = left.has(start) ? [] : [start];
    for (let node = trail.at(-1); node; node = trail.at(-1)) {
      const at = nextEdge.get(node) ?? 0;
      const edge = node.edges[at];
      nextEdge.set(node, at + 1);
      if (!edge) {
        left.add(node);
        trail.pop();
        visitor.leave?.(node);
        continue;
      }
      const isFollowed = edge.kind !== "lazy";
      const isNew = !nextEdge.has(edge.to);
      visitor.edge?.(edge, trail, isFollowed && !isNew && !left.has(edge.to));
      if (isFollowed && isNew) trail.push(edge.to);
    }
  }
}
