import type { WireGraph } from "@anywire/core";
import cytoscape from "cytoscape";
import dagre from "cytoscape-dagre";
import {
  COLOURS,
  captionOf,
  categoryOf,
  PROBLEM_COLOUR,
  remarkOn,
  TEXT_COLOUR,
} from "./appearance.js";

cytoscape.use(dagre);

const FONT = "13px sans-serif";
const LONGEST_LINE = 44;
const READABLE_ZOOM = 0.6;

const STYLE: cytoscape.StylesheetJson = [
  {
    selector: "node",
    style: {
      shape: "round-rectangle",
      label: "data(caption)",
      width: "data(width)",
      height: "data(height)",
      color: TEXT_COLOUR,
      "font-family": "sans-serif",
      "font-size": 13,
      "line-height": 1.25,
      "text-wrap": "wrap",
      "text-valign": "center",
      "background-color": "data(fill)",
      "border-color": "data(stroke)",
      "border-width": 1,
    },
  },
  { selector: "node.native", style: { shape: "rectangle", "border-style": "dashed" } },
  { selector: "node.faulty", style: { "border-color": PROBLEM_COLOUR, "border-width": 3 } },
  {
    selector: "node.chosen",
    style: { "outline-color": TEXT_COLOUR, "outline-width": 3, "outline-offset": 3 },
  },
  {
    selector: "edge",
    style: {
      width: 1.2,
      "curve-style": "bezier",
      "line-color": "#94a3b8",
      "target-arrow-color": "#64748b",
      "target-arrow-shape": "triangle",
    },
  },
  {
    selector: "edge[remark]",
    style: { "line-style": "dashed", label: "data(remark)", "font-size": 11, color: "#475569" },
  },
];

/** Sets up a picture that can be panned and zoomed, and gives the function that draws in it. */
export function pictureIn(
  container: HTMLElement,
  choose: (id: string) => void,
): (graph: WireGraph, chosen: string | undefined) => void {
  const picture = cytoscape({ container, style: STYLE, minZoom: 0.1, maxZoom: 2 });
  picture.on("tap", "node", ({ target }) => choose(target.id()));
  const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  ruler.font = FONT;

  return ({ nodes, edges }, chosen) => {
    picture.elements().remove();
    picture.add([
      ...nodes.map((node) => {
        const lines = captionOf(node).map(shortened);
        const width = Math.max(...lines.map((line) => ruler.measureText(line).width)) + 24;
        const size = { width, height: lines.length * 16 + 12 };
        return {
          data: { id: node.id, caption: lines.join("\n"), ...size, ...COLOURS[categoryOf(node)] },
          classes: [
            node.kind,
            ...(node.problems.length ? ["faulty"] : []),
            ...(node.id === chosen ? ["chosen"] : []),
          ],
        };
      }),
      ...edges.map((edge) => ({
        data: { source: edge.from, target: edge.to, remark: remarkOn(edge) },
      })),
    ]);
    const layout = { name: "dagre", rankDir: "LR", nodeSep: 14, rankSep: 70, padding: 24 };
    picture.layout(layout).run();
    // A chosen wire is shown large enough to read, even if its neighbours then run off the edge.
    picture.zoom(Math.min(Math.max(picture.zoom(), chosen ? READABLE_ZOOM : 0), 1.15));
    const isCropped = chosen && picture.zoom() === READABLE_ZOOM;
    picture.center(isCropped ? picture.getElementById(chosen) : undefined);
  };
}

function shortened(line: string): string {
  const characters = [...line];
  return characters.length > LONGEST_LINE ? `${characters.slice(0, LONGEST_LINE).join("")}…` : line;
}
