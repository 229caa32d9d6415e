import {
  COLOURS,
  captionOf,
  categoryOf,
  checkedGraph,
  PROBLEM_COLOUR,
  remarkOn,
  TEXT_COLOUR,
} from "./appearance.js";
import type { GraphEdge, GraphNode, WireGraph } from "./graph.js";

/** Draws a graph in Graphviz's DOT language. */
export function toDot(graph: WireGraph): string {
  const { nodes, edges } = checkedGraph(graph, "toDot");
  const lines = [
    'graph [rankdir=LR, bgcolor="white", pad=0.2, nodesep=0.3, ranksep=0.5]',
    `node [shape=box, fontname="Helvetica", fontsize=12, fontcolor="${TEXT_COLOUR}", margin="0.2,0.1"]`,
    'edge [color="#64748b", arrowsize=0.7, fontname="Helvetica", fontsize=10, fontcolor="#475569"]',
    ...nodes.map(nodeLine),
    ...edges.map(edgeLine),
  ];
  return `digraph wires {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}

function nodeLine(node: GraphNode): string {
  const { fill, stroke } = COLOURS[categoryOf(node)];
  const style = node.kind === "native" ? "filled,dashed" : "filled,rounded";
  const border = node.problems.length
    ? `color="${PROBLEM_COLOUR}", penwidth=3`
    : `color="${stroke}"`;
  const label = captionOf(node).map(asText).join("\\n");
  return `${node.id} [label="${label}", style="${style}", fillcolor="${fill}", ${border}]`;
}

function edgeLine(edge: GraphEdge): string {
  const remark = remarkOn(edge);
  return `${edge.from} -> ${edge.to}${remark ? ` [style=dashed, label="${remark}"]` : ""}`;
}

/** Graphviz reads backslash escapes and HTML entities even in a quoted label. */
function asText(text: string): string {
  return text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");
}
