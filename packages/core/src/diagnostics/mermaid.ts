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

/** Draws a graph as a Mermaid flowchart. */
export function toMermaid(graph: WireGraph): string {
  const { nodes, edges } = checkedGraph(graph, "toMermaid");
  const classes = [...new Set(nodes.map(categoryOf))].map((category) => {
    const { fill, stroke } = COLOURS[category];
    const dashes = category === "native" || category === "external" ? ",stroke-dasharray:5 3" : "";
    return `classDef ${category} fill:${fill},stroke:${stroke},color:${TEXT_COLOUR}${dashes}`;
  });
  const marks = nodes
    .filter(({ problems }) => problems.length)
    .map(({ id }) => `style ${id} stroke:${PROBLEM_COLOUR},stroke-width:3px`);
  const lines = [...nodes.map(nodeLine), ...edges.map(edgeLine), ...classes, ...marks];
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

function nodeLine(node: GraphNode): string {
  const label = `"${captionOf(node).map(asText).join("<br>")}"`;
  return `${node.id}${node.kind === "native" ? `[${label}]` : `(${label})`}:::${categoryOf(node)}`;
}

function edgeLine(edge: GraphEdge): string {
  const remark = remarkOn(edge);
  return `${edge.from} ${remark ? `-. ${remark} .->` : "-->"} ${edge.to}`;
}

/** Any ASCII punctuation may be Mermaid, Markdown or HTML syntax, so all of it becomes a code. */
function asText(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, (character) => `#${character.charCodeAt(0)};`);
}
