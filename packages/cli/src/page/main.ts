import "./page.css";
import { type GraphNode, muchUsedIn, neighboursIn, partOf, selectedIn } from "../draw/select.js";
import type { Subject } from "../draw/subject.js";
import { count } from "../text.js";
import { COLOURS, categoryOf } from "./appearance.js";
import { detailsFor } from "./details.js";
import { element } from "./element.js";
import { listOf, swatchOf } from "./lists.js";
import { pictureIn } from "./picture.js";

// The script of `anywire graph --format html`. It draws only a bounded part of the graph at a time,
// so its speed does not depend on the number of wires.

const MOST_DRAWN = 50;
const MUCH_USED = 3;
const DEPTHS = ["1", "2", "3", "all"];

const { graph, focus, title }: Subject = JSON.parse(
  document.getElementById("subject")?.textContent as string,
);
const hidden = new Set<string>();
let chosen: string | undefined = focus[0];

function choose(id: string | undefined): void {
  chosen = id;
  update();
}

function summary(): string {
  const tally = (test: (node: GraphNode) => boolean): number => graph.nodes.filter(test).length;
  const wires = tally(({ kind }) => kind === "wire");
  const externals = tally((it) => categoryOf(it) === "external");
  const keys = graph.nodes.filter((it) => categoryOf(it) === "native");
  const bound = keys.filter(({ problems }) => !problems.includes("BindingNotFound")).length;
  return [
    graph.isNative ? `${wires.toLocaleString("en")} moved to wires` : count(wires, "wire"),
    ...(externals ? [`${count(externals, "external")} of each scope`] : []),
    ...(graph.isNative || keys.length ? [`${count(bound, "native key")} that they need`] : []),
    count(graph.problems.length, "problem"),
  ].join(" · ");
}

function searchPanel(): HTMLElement[] {
  const faultyFirst = graph.nodes.toSorted(
    (a, b) => b.problems.length - a.problems.length || a.label.localeCompare(b.label, "en"),
  );
  const results = element("div", { className: "results" });
  const input = element("input", { type: "search", placeholder: "Search labels and keys" });
  const matches = (): GraphNode[] => {
    const text = input.value.trim().toLowerCase();
    const isExact = ({ label }: GraphNode): number => Number(label.toLowerCase() === text);
    return faultyFirst
      .filter(({ label, keys }) => [label, ...keys].some((it) => it.toLowerCase().includes(text)))
      .sort((a, b) => isExact(b) - isExact(a));
  };
  const show = (): void => {
    const nodes = matches();
    results.replaceChildren(nodes.length ? listOf("Wires", nodes, choose) : "Nothing matches.");
  };
  input.ariaLabel = input.placeholder;
  input.oninput = show;
  input.onkeydown = ({ key }) => {
    if (key === "Enter") choose(matches()[0]?.id ?? chosen);
  };
  show();
  return [input, results];
}

function hidingPanel(): HTMLElement[] {
  const boxes = muchUsedIn(graph, MUCH_USED)
    .slice(0, 8)
    .map(({ node: { id, label }, users }) => {
      const onchange = (): void => {
        if (!hidden.delete(id)) hidden.add(id);
        update();
      };
      const box = element("input", { type: "checkbox", onchange });
      return element("label", { title: label }, box, `${label} (${users})`);
    });
  const legend = element("legend", {}, "Hide much-used wires");
  return boxes.length ? [element("fieldset", {}, legend, ...boxes)] : [];
}

const depthInput = element(
  "select",
  { onchange: update },
  ...DEPTHS.map((text) => element("option", { selected: text === "2" }, text)),
);
const overview = element("button", { onclick: () => choose(undefined) }, "Overview");
const status = element("span", { role: "status" });
const canvas = element("div", { className: "picture", role: "img", ariaLabel: "The graph" });
const panel = element("aside", { ariaLabel: "Details" });
const shown = new Set(graph.nodes.map(categoryOf));
const categories = (Object.keys(COLOURS) as (keyof typeof COLOURS)[]).filter((it) => shown.has(it));

document.title = `Wiring of ${title}`;
document.body.append(
  element("header", {}, element("h1", {}, title), element("p", {}, summary())),
  element("nav", {}, ...searchPanel(), ...hidingPanel()),
  element(
    "main",
    {},
    element(
      "div",
      { className: "bar" },
      overview,
      element("label", {}, "Depth ", depthInput),
      status,
    ),
    canvas,
    element(
      "div",
      { className: "bar quiet" },
      ...categories.map((category) => element("span", {}, swatchOf(category), category)),
    ),
  ),
  panel,
);

const draw = pictureIn(canvas, choose);
const detailsOf = detailsFor(graph, choose);

/** Where the overview starts if the graph is too large to draw whole: the node that needs the most. */
function busiest(): GraphNode | undefined {
  if (graph.nodes.length - hidden.size <= MOST_DRAWN) return undefined;
  const { needs } = neighboursIn(graph);
  const needsOf = ({ id }: GraphNode): number => needs.get(id)?.size ?? 0;
  return graph.nodes.reduce((most, node) => (needsOf(node) > needsOf(most) ? node : most));
}

function update(): void {
  const centre = graph.nodes.find(({ id }) => id === chosen) ?? busiest();
  const depth = (centre && Number(depthInput.value)) || Infinity;
  const ids = selectedIn(graph, { focus: centre ? [centre.id] : [], depth, hidden });
  const part = partOf(graph, ids.slice(0, MOST_DRAWN));
  const which = centre
    ? `, ${ids.length > MOST_DRAWN ? "nearest to" : "around"} ${centre.label}`
    : "";
  status.textContent = `${part.nodes.length} of ${count(graph.nodes.length, "node")} drawn${which}.`;
  overview.disabled = !chosen;
  depthInput.disabled = !centre;
  panel.replaceChildren(...detailsOf(chosen));
  draw(part, centre?.id);
}

update();
