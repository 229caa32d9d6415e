import { readFileSync } from "node:fs";
import { join } from "node:path";

const read = (file) => readFileSync(join(import.meta.dirname, "../pages", file), "utf8");

/** The links in some Markdown, as the sidebar's items. */
const itemsOf = (markdown, base) =>
  [...markdown.matchAll(/\[([^\]]+)\]\(([^)]+)\.md\)/g)].map(([, text, path]) => ({
    text,
    link: `${base}${path}`,
  }));

/** The README's table of the manual is the one list of its pages. */
const manual = [
  ...read("index.md")
    .split("## Manual")[1]
    .matchAll(/^\| ([^|]+) \| (\[.*)/gm),
].map(([, text, links]) => ({ text, items: itemsOf(links, "/") }));
const api = { text: "API", collapsed: true, items: itemsOf(read("api/index.md"), "/api/") };

/** As GitHub does it, so that one link works in both places. */
const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

export default {
  title: "Anywire",
  description: "Describe a service once, and run it in any container",
  srcDir: "pages",
  outDir: "dist",
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: { anchor: { slugify } },
  themeConfig: {
    outline: [2, 3],
    search: { provider: "local" },
    nav: [
      { text: "Tutorial", link: "/docs/learn/tutorial" },
      { text: "API", link: "/api/" },
    ],
    sidebar: [...manual.slice(0, -1), api, ...manual.slice(-1)],
  },
};
