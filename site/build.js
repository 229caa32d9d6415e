import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { build } from "vitepress";
import { ROOT } from "../scripts/workspace.js";
import { writeApiReference } from "./api-reference.js";

// Copies the manual's files to `pages`, as they stand in the repository, and builds them into `dist`.

const PAGES = join(ROOT, "site/pages");
const HOME = "index.md";

rmSync(PAGES, { recursive: true, force: true });
for (const name of ["docs", "CONTRIBUTING.md", "SECURITY.md"])
  cpSync(join(ROOT, name), join(PAGES, name), { recursive: true });
cpSync(join(ROOT, "README.md"), join(PAGES, HOME));

for (const page of readdirSync(PAGES, { recursive: true }).filter((it) => it.endsWith(".md"))) {
  const text = readFileSync(join(PAGES, page), "utf8");
  writeFileSync(
    join(PAGES, page),
    text.replace(/(?<!!)\[([^\]]+)\]\(([^)#]+)(#[^)]*)?\)/g, (link, words, path) => {
      if (path.endsWith("README.md")) return link.replace("README.md", HOME);
      // The site has no source files, so a link to one becomes its path.
      return path.endsWith(".md")
        ? link
        : `${words} (\`${posix.join(posix.dirname(page), path)}\`)`;
    }),
  );
}

await writeApiReference(join(PAGES, "api"));
await build(join(ROOT, "site"));
