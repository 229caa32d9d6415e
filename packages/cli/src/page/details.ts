import type { WireGraph } from "@anywire/core";
import { type GraphNode, neighboursIn } from "../draw/select.js";
import { element } from "./element.js";
import { listOf } from "./lists.js";

/** Gives the function that makes the side panel's contents: of the chosen node, or of the graph. */
export function detailsFor(
  graph: WireGraph,
  choose: (id: string) => void,
): (chosen: string | undefined) => HTMLElement[] {
  const byId = new Map(graph.nodes.map((node) => [node.id, node]));
  const { needs, neededBy } = neighboursIn(graph);
  const section = (name: string, ids: Iterable<string> = []): HTMLElement[] => {
    const nodes = [...ids].map((id) => byId.get(id) as GraphNode);
    return [element("h3", {}, `${name} (${nodes.length})`), listOf(name, nodes, choose)];
  };

  return (chosen) => {
    const node = byId.get(chosen ?? "");
    if (!node) {
      return [
        element("h2", {}, "All wires"),
        element("p", {}, "Select a wire to see what it needs and what needs it."),
        ...problemsAmong(graph.problems),
        element("p", { className: "quiet" }, graph.note),
      ];
    }
    const facts = [
      [
        "Kind",
        node.kind !== "native" ? node.kind : node.scope ? "external of each scope" : "native key",
      ],
      ...(node.scope ? [["Scope", node.scope]] : []),
      ["Keys", node.keys.join(", ") || "none"],
    ] as [string, string][];
    return [
      element("h2", {}, node.label),
      element(
        "dl",
        {},
        ...facts.flatMap(([name, value]) => [element("dt", {}, name), element("dd", {}, value)]),
      ),
      ...problemsAmong(graph.problems.filter(({ path }) => path.includes(node.label))),
      ...section("Needs", needs.get(node.id)),
      ...(node.mayLookUp ? [element("p", { className: "quiet" }, graph.note)] : []),
      ...section("Needed by", neededBy.get(node.id)),
    ];
  };
}

function problemsAmong(problems: WireGraph["problems"]): HTMLElement[] {
  const items = problems.map(({ message }) => element("li", { className: "problem" }, message));
  return [
    element("h3", {}, `Problems (${problems.length})`),
    element("ul", { ariaLabel: "Problems" }, ...items),
  ];
}
