import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "./project.js";

const page = readFileSync(join(ROOT, "docs/guides/libraries.md"), "utf8");
const blocksIn = (language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(
    ([, code]) => code,
  );

/** Packs the library of docs/guides/libraries.md, installs it, and runs that page's application and the command. */
export async function expectLibraryToWork({ folder, compile, install, run, write }, adapterName) {
  const [library, application] = blocksIn("ts");
  write("library/package.json", blocksIn("json")[0]);
  await compile(write("library/index.ts", library), "--declaration", "--outDir", "library/dist");
  await run("npm", "pack", "./library");
  rmSync(join(folder, "library"), { recursive: true });
  await install("./billing-wires-1.0.0.tgz");

  const source = `import { invoicesWire } from "billing-wires";
    type Invoices = ReturnType<typeof invoicesWire.getInstanceSync>;
    ${application.replace("anywire/awilix", adapterName)}
    export const adapter = createAwilixAdapter(container);`;
  await compile(write("application.mts", source), "--skipLibCheck");
  expect(await run("node", "application.mjs")).toBe("invoiced ada\n");
  expect(await run("node_modules/.bin/anywire", "check", "application.mts")).toContain(
    "No problems in 1 wire.",
  );
}
