import { extname } from "node:path";
import { toDot, toMermaid } from "@anywire/core";
import { toHtml } from "./html.js";
import type { Subject } from "./subject.js";
import { toSvg } from "./svg.js";

interface Format {
  readonly extensions: readonly string[];
  draw(subject: Subject, remark: (text: string) => void): string | Promise<string>;
}

const FORMATS: Record<string, Format> = {
  svg: { extensions: [".svg"], draw: toSvg },
  html: { extensions: [".html", ".htm"], draw: toHtml },
  mermaid: { extensions: [".mmd", ".mermaid"], draw: ({ graph }) => toMermaid(graph) },
  dot: { extensions: [".dot", ".gv"], draw: ({ graph }) => toDot(graph) },
  json: { extensions: [".json"], draw: ({ graph }) => `${JSON.stringify(graph, null, 2)}\n` },
};

/** The format of this name or, if none is given, of the output file's extension. */
export function formatFor(name: string | undefined, out: string | undefined): Format {
  const names = Object.keys(FORMATS);
  if (name !== undefined) {
    if (names.includes(name)) return FORMATS[name] as Format;
    throw new Error(`Unknown format "${name}". Use ${names.join(", ")}.`);
  }
  const extension = extname(out ?? "").toLowerCase() || ".svg";
  const formats = Object.values(FORMATS);
  const format = formats.find(({ extensions }) => extensions.includes(extension));
  if (format) return format;
  const known = formats.map(({ extensions }) => extensions[0]).join(", ");
  throw new Error(`Unknown format "${extension}" in --out. Use ${known}, or give --format.`);
}
