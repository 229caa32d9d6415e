import { defineConfig } from "tsup";

export default defineConfig([
  {
    entry: { main: "src/main.ts", inspector: "src/inspect/inspector.ts" },
    format: "esm",
    target: "es2022",
    clean: ["!page.*"],
  },
  // The script and styles that `--format html` puts into its page, with the graph library inside.
  {
    entry: { page: "src/page/main.ts" },
    format: "iife",
    platform: "browser",
    target: "es2022",
    minify: true,
    outExtension: () => ({ js: ".js" }),
  },
]);
