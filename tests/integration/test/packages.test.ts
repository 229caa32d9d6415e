import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { PRIVATE_FIELDS } from "../../../packages/core/tsup.config.ts";
import { folderOf, LIBRARIES, PACKAGES, ROOT } from "./support/repository.js";

/** What a package's declarations export and declare, without comments, in a stable order. */
function apiOf(name) {
  const dist = join(folderOf(name), "dist");
  const printer = ts.createPrinter({ removeComments: true });
  const files = readdirSync(dist).filter((file) => file.endsWith(".d.ts"));
  const program = ts.createProgram(
    files.map((file) => join(dist, file)),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const sourceOf = (file) => program.getSourceFile(join(dist, file));

  const entries = ["index.d.ts", "adapter.d.ts", "checked.d.ts", "compile.d.ts"].filter((file) =>
    files.includes(file),
  );
  const lists = entries.map((file) => {
    const names = checker
      .getExportsOfModule(checker.getSymbolAtLocation(sourceOf(file)))
      .map((it) => it.name);
    return `${file} exports:\n${names
      .sort()
      .map((it) => `  ${it}\n`)
      .join("")}`;
  });
  const declarations = files.flatMap((file) =>
    sourceOf(file)
      .statements.filter((it) => !ts.isImportDeclaration(it) && !ts.isExportDeclaration(it))
      .map((it) => printer.printNode(ts.EmitHint.Unspecified, it, sourceOf(file))),
  );
  return `${[...lists, ...declarations.sort()].join("\n")}\n`;
}

// A difference here is a change to a promise. Accept an addition with `vitest run -u`; never a break.
test.each(LIBRARIES)("the API of %s is as recorded", async (name) => {
  await expect(apiOf(name)).toMatchFileSnapshot(join(folderOf(name), "api.txt"));
});

test("the flags of the command are as recorded", async () => {
  const help = (command) =>
    spawnSync(process.execPath, [join(folderOf("cli"), "bin/anywire.js"), command, "--help"], {
      encoding: "utf8",
    }).stdout;
  await expect(["check", "graph"].map(help).join("\n").replace(/ +$/gm, "")).toMatchFileSnapshot(
    join(folderOf("cli"), "api.txt"),
  );
});

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

test("every package, and the command, has the root's version", () => {
  const { version } = manifestOf(ROOT);
  for (const name of PACKAGES) {
    const { peerDependencies = {}, ...own } = manifestOf(folderOf(name));
    expect([own.version, own.keywords.length > 0], name).toEqual([version, true]);
    if (name !== "core") expect(peerDependencies["@anywire/core"], name).toBe(`^${version}`);
  }
  const command = join(folderOf("cli"), "bin/anywire.js");
  expect(`${spawnSync(process.execPath, [command, "--version"]).stdout}`).toBe(`${version}\n`);
});

function bundleOf(names) {
  const contents = `export { ${names} } from "@anywire/core";`;
  const options = { bundle: true, format: "esm", write: false, platform: "neutral" };
  return buildSync({ ...options, stdin: { contents, resolveDir: import.meta.dirname } })
    .outputFiles[0].text;
}

const BASE = "TypeWireContainer, typeWireOf, typeWireGroupOf";
const HELPERS =
  "classWireOf functionWireOf optional lazy collectionOf preload reset tryGetInstance mockOf validate describeGraph toMermaid toDot observe".split(
    " ",
  );

test.each(HELPERS)("%s is in a bundle only if it is imported", (helper) => {
  const bundle = bundleOf(`${BASE}, ${helper}`);
  expect(HELPERS.filter((each) => bundle.includes(`function ${each}(`))).toEqual([helper]);
});

test("the core needs no eval and no module of Node's", () => {
  // Bundling for a neutral platform fails on an import of either kind of dependency.
  expect(bundleOf(`${BASE}, ${HELPERS}`)).not.toMatch(
    /\beval\(|new Function|\bimport\b.*from "|require\(/,
  );
});

test("the lockfile names no registry", () => {
  expect(readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8")).not.toMatch(/https?:\/\/|tarball/);
});

test("no field that the core's build shortens is public, or is named in generated code", () => {
  const read = (file) => readFileSync(join(folderOf("core"), file), "utf8");
  // The facts of checked wiring exist for the compiler alone.
  const api = read("api.txt").replace(/^interface Captive<.*?^}/ms, "");
  const generated = read("src/compile/generate.ts")
    .match(/`[^`]*`/g)
    .join()
    .replace(/\$\{.*?\}/g, "");
  const exposed = PRIVATE_FIELDS.filter(
    (name) =>
      new RegExp(`^ +(readonly |get )?${name}\\??[:(]`, "m").test(api) ||
      new RegExp(`\\.${name}\\b`).test(generated),
  );
  expect(exposed).toEqual([]);
});
