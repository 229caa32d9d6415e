import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Application } from "typedoc";
import { ENTRY_POINTS, rootNameOf } from "../scripts/packages.js";
import { ROOT } from "../scripts/workspace.js";

/** Each entry point's name, and its built declarations. */
const ENTRIES = ENTRY_POINTS.map(({ specifier, folder, conditions }) => ({
  name: rootNameOf(specifier),
  declarations: join(ROOT, "packages", folder, conditions.import.types),
}));

/** Writes a page of Markdown for each entry point, from the TSDoc that its users get. */
export async function writeApiReference(out) {
  mkdirSync(out);
  const tsconfig = join(out, "../tsconfig.api.json");
  const files = ENTRIES.map(({ declarations }) => declarations);
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: ["node"] };
  writeFileSync(tsconfig, JSON.stringify({ files, compilerOptions }));

  const typedoc = await Application.bootstrapWithPlugins({
    plugin: [import.meta.resolve("typedoc-plugin-markdown")],
    tsconfig,
    entryPoints: files,
    out,
    name: "API",
    readme: "none",
    router: "module",
    entryFileName: "index",
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludeProtected: true,
    // Types that only serve inference are left unexported on purpose.
    validation: { notExported: false },
    hidePageHeader: true,
    hideBreadcrumbs: true,
    groupOrder: ["Functions", "Variables", "Classes", "*"],
    useCodeBlocks: true,
    expandParameters: true,
    useHTMLAnchors: true,
    sanitizeComments: true,
    parametersFormat: "table",
    logLevel: "Warn",
  });
  const project = await typedoc.convert();
  if (!project) throw new Error("TypeDoc could not read the declarations. Run npm run build.");
  for (const module of project.children) {
    const { fileName } = project.getSymbolIdFromReflection(module);
    module.name = ENTRIES.find(({ declarations }) => declarations === fileName).name;
  }
  for (const { children } of project.groups) children.sort((a, b) => a.name.localeCompare(b.name));
  await typedoc.generateOutputs(project);
}
