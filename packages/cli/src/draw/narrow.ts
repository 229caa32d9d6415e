import type { WireGraph } from "@anywire/core";
import { some } from "../text.js";
import { partOf, selectedIn } from "./select.js";

/** The values of `--focus`, `--depth` and `--hide`. */
export interface Narrowing {
  readonly focus: readonly string[];
  readonly depth: number;
  readonly hide: readonly string[];
}

/** The part of a graph that the flags ask for, and the ids of the nodes in focus. */
export function narrow(
  whole: WireGraph,
  { focus: labels, depth, hide }: Narrowing,
): { graph: WireGraph; focus: string[] } {
  const focus = labels.flatMap((label) => idsNamed(label, whole, "--focus"));
  const hidden = new Set(hide.flatMap((label) => idsNamed(label, whole, "--hide")));
  return { graph: partOf(whole, selectedIn(whole, { focus, depth, hidden })), focus };
}

/** The nodes with this label or else this key. Commas separate names, unless one has them in it. */
function idsNamed(name: string, graph: WireGraph, flag: string): string[] {
  const { nodes } = graph;
  const labelled = nodes.filter(({ label }) => label === name);
  const named = labelled.length ? labelled : nodes.filter(({ keys }) => keys.includes(name));
  if (named.length) return named.map(({ id }) => id);
  if (name.includes(",")) return name.split(",").flatMap((it) => idsNamed(it.trim(), graph, flag));

  const labels = [...new Set(nodes.map(({ label }) => label))];
  const similar = labels.filter((label) => label.toLowerCase().includes(name.toLowerCase()));
  const hint = similar.length ? `Similar: ${some(similar)}` : `The graph has: ${some(labels)}`;
  throw new Error(`${flag}: nothing has the label or key "${name}". ${hint}.`);
}
