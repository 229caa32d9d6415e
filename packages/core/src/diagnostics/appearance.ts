import { refuse } from "../errors.js";
import type { GraphEdge, GraphNode, WireGraph } from "./graph.js";

// What the drawings share. A scope is told by colour and also in words, for those who need that.

export const COLOURS = {
  singleton: { fill: "#dbeafe", stroke: "#2563eb" },
  scoped: { fill: "#dcfce7", stroke: "#16a34a" },
  request: { fill: "#fef3c7", stroke: "#d97706" },
  transient: { fill: "#f3e8ff", stroke: "#9333ea" },
  collection: { fill: "#ffffff", stroke: "#475569" },
  external: { fill: "#f0fdf4", stroke: "#16a34a" },
  native: { fill: "#e5e7eb", stroke: "#6b7280" },
} as const;

export const PROBLEM_COLOUR: string = "#dc2626";
export const TEXT_COLOUR: string = "#0f172a";

export function categoryOf({ kind, scope }: GraphNode): keyof typeof COLOURS {
  if (kind === "native" && scope) return "external";
  return kind === "wire" ? (scope ?? "singleton") : kind;
}

/** The lines of a node's caption, free of characters that XML cannot hold. */
export function captionOf(node: GraphNode): string[] {
  const keys = node.kind === "wire" && node.keys.length ? [`as ${node.keys.join(", ")}`] : [];
  const details = [categoryOf(node), ...keys, ...(node.built ? ["built"] : [])].join(" · ");
  return [node.label, details, ...node.problems.map((reason) => `! ${reason}`)]
    .flatMap((text) => text.split(/\r\n?|\n/))
    .map((line) => line.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD"));
}

/** The word on an edge, which is then drawn dashed. */
export function remarkOn({ kind }: GraphEdge): string | undefined {
  return kind === "import" || kind === "member" ? undefined : kind;
}

/** Refuses what is no graph, such as the wires that one would describe. */
export function checkedGraph(graph: WireGraph, caller: string): WireGraph {
  return Array.isArray(graph?.nodes) && Array.isArray(graph.edges)
    ? graph
    : refuse(caller, `pass a graph, as in ${caller}(describeGraph(wires)).`);
}
