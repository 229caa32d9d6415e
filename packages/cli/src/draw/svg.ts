import { toDot } from "@anywire/core";
import { count } from "../text.js";
import { muchUsedIn } from "./select.js";
import type { Subject } from "./subject.js";

const MOST_NODES = 300;
const MOST_EDGES = 1200;
/** From this many arrows to one node, they merge into a band. */
const BAND = 20;

/** Lays the graph out with Graphviz. Throws if it is unfocused and too large to be read. */
export async function toSvg(
  { graph, focus }: Subject,
  remark: (text: string) => void,
): Promise<string> {
  const { nodes, edges } = graph;
  if (nodes.length > MOST_NODES || edges.length > MOST_EDGES) {
    const size = `The graph has ${count(nodes.length, "node")} and ${count(edges.length, "edge")}, and an SVG is readable up to ${count(MOST_NODES, "node")} and ${count(MOST_EDGES, "edge")}.`;
    const advice = `${size} Narrow it with --focus <label>, --depth <n> or --hide <label>, or use --format html.`;
    if (!focus.length) throw new Error(advice);
    remark(advice);
  }
  const crowded = muchUsedIn(graph, BAND).filter(({ node }) => !focus.includes(node.id));
  for (const { node, users } of crowded.slice(0, 3)) {
    remark(`${users} arrows lead to "${node.label}". Leave it out with --hide.`);
  }
  const { instance } = await import("@viz-js/viz");
  return (await instance()).renderString(toDot(graph), { format: "svg" });
}
