import { extname } from "node:path";
import { toDot, toMermaid, type WireGraph } from "@anywire/core";

type Draw = (graph: WireGraph) => string | Promise<string>;

const FORMATS = new Map<string, Draw>([
  ["svg", toSvg],
  ["mermaid", toMermaid],
  ["dot", toDot],
  ["json", (graph) => `${JSON.stringify(graph, null, 2)}\n`],
]);

const BY_EXTENSION: Record<string, string> = {
  ".mmd": "mermaid",
  ".dot": "dot",
  ".gv": "dot",
  ".json": "json",
};

/** The drawing function for a format or, if none is given, for the output file's extension. */
export function drawerFor(format: string | undefined, out: string | undefined): Draw {
  const draw = FORMATS.get(format ?? BY_EXTENSION[extname(out ?? "")] ?? "svg");
  if (draw) return draw;
  throw new Error(`Unknown format "${format}". Use ${[...FORMATS.keys()].join(", ")}.`);
}

async function toSvg(graph: WireGraph): Promise<string> {
  const { instance } = await import("@viz-js/viz");
  return (await instance()).renderString(toDot(graph), { format: "svg" });
}
