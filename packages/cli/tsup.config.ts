import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";

// Each page is a copy of these libraries, so it carries their licences.
const LICENCES = ["cytoscape", "cytoscape-dagre"]
  .map((name) => `/*! ${name}\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}*/`)
  .join("\n");

export default defineConfig([
  {
    entry: { main: "src/main.ts", inspector: "src/inspect/inspector.ts" },
    format: "esm",
    target: "es2022",
    clean: ["!page.*"],
    define: { VERSION: JSON.stringify(JSON.parse(readFileSync("package.json", "utf8")).version) },
  },
  // The script and styles that `--format html` puts into its page, with the graph library inside.
  {
    entry: { page: "src/page/main.ts" },
    format: "iife",
    platform: "browser",
    target: "es2022",
    minify: true,
    banner: { js: LICENCES },
    outExtension: () => ({ js: ".js" }),
  },
]);
