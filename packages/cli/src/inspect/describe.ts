import type { AnyTypeWire, WireGraph, WiringProblem } from "@anywire/core";
import { type Core, withAnyCore } from "./cores.js";
import type { Inspection } from "./messages.js";
import type { ExportedWiring } from "./wiring.js";

/** Describes containers as they stand or, if there is none, the wires as if they were applied. */
export function describe(
  { wires, containers }: ExportedWiring,
  cores: readonly Core[],
  externals: readonly string[],
): Inspection {
  const graphOf: Core["describeGraph"] = (source, supplier) =>
    withAnyCore(cores, (core) => core.describeGraph(source, supplier));
  const graph = sideBySide(
    (containers.length ? containers : [wires]).map((source) => graphOf(source, externals)),
  );
  const isUnapplied = ({ type }: AnyTypeWire): boolean =>
    !containers.some((container) => container.isBound(type));
  const lacking = containers.length ? wires.filter(isUnapplied) : [];
  if (!lacking.length) return { graph, unapplied: { labels: [], problems: [] } };

  // They may be meant for any of the containers, so the one that suits them best is taken.
  const known = new Set(wireLabelsOf(graph));
  const attempts = containers.map((container) => {
    const applied = graphOf(lacking, container);
    return {
      labels: wireLabelsOf(applied).filter((label) => !known.has(label)),
      problems: applied.problems.filter((problem) => isNews(problem, graph, externals)),
    };
  });
  const unapplied = attempts.reduce((a, b) => (b.problems.length < a.problems.length ? b : a));
  return { graph, unapplied };
}

function wireLabelsOf({ nodes }: WireGraph): string[] {
  return nodes.filter(({ kind }) => kind === "wire").map(({ label }) => label);
}

/** Leaves out what the container's own report has, and keys that are supplied or that no wire needs. */
function isNews(problem: WiringProblem, graph: WireGraph, externals: readonly string[]): boolean {
  const { reason, path, message } = problem;
  // A wire that is held back, such as a test's double, may well have the key of one that is applied.
  if (reason === "InvalidWire") return false;
  if (reason !== "BindingNotFound") return !graph.problems.some((it) => it.message === message);
  const key = path.at(-1) as string;
  return (
    path.length > 1 &&
    !externals.includes(key) &&
    !graph.problems.some((it) => it.reason === reason && it.path.at(-1) === key)
  );
}

/** Several graphs as one, with no edges between them. */
function sideBySide(graphs: readonly WireGraph[]): WireGraph {
  const renamed = (id: string, at: number): string => (at ? `${id}_${at}` : id);
  return {
    nodes: graphs.flatMap(({ nodes }, at) =>
      nodes.map((node) => ({ ...node, id: renamed(node.id, at) })),
    ),
    edges: graphs.flatMap(({ edges }, at) =>
      edges.map((edge) => ({ ...edge, from: renamed(edge.from, at), to: renamed(edge.to, at) })),
    ),
    problems: graphs.flatMap(({ problems }) => problems),
    ...(graphs.some(({ isNative }) => isNative) && { isNative: true }),
    note: graphs[0]?.note ?? "",
  };
}
