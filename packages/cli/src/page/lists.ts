import type { GraphNode } from "../draw/select.js";
import { count } from "../text.js";
import { COLOURS, categoryOf } from "./appearance.js";
import { element } from "./element.js";

const PAGE_SIZE = 200;

/** A list of nodes to choose from. A long one grows on request, which keeps the page quick. */
export function listOf(
  name: string,
  nodes: readonly GraphNode[],
  choose: (id: string) => void,
): HTMLElement {
  const list = element("ul", { ariaLabel: name });
  const extend = (from: number): void => {
    const end = from + PAGE_SIZE;
    list.append(...nodes.slice(from, end).map((node) => itemFor(node, choose)));
    if (end >= nodes.length) return;
    const onclick = (): void => {
      more.remove();
      extend(end);
    };
    const text = `Show more (${count(nodes.length - end, "other")})`;
    const more = element("li", {}, element("button", { className: "more", onclick }, text));
    list.append(more);
  };
  extend(0);
  return list;
}

function itemFor(node: GraphNode, choose: (id: string) => void): HTMLElement {
  const { id, label, problems } = node;
  const className = problems.length ? "faulty" : "";
  const title = [label, categoryOf(node), ...problems].join(", ");
  const swatch = swatchOf(categoryOf(node));
  return element(
    "li",
    {},
    element("button", { className, title, onclick: () => choose(id) }, swatch, label),
  );
}

/** A small square in the colours of a scope or kind. */
export function swatchOf(category: keyof typeof COLOURS): HTMLElement {
  const { fill, stroke } = COLOURS[category];
  const swatch = element("span", { className: "swatch" });
  Object.assign(swatch.style, { background: fill, borderColor: stroke });
  return swatch;
}
