import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { rootNameOf } from "../../../scripts/packages.js";
import { PACKAGES, ROOT } from "./support/repository.js";

// Every `ts` or `tsx` block in the docs is compiled and run, and must print what its `// =>` comments
// say. After `<!-- continued -->` it goes on from the block before; after `<!-- from: file#region -->`
// it is a quotation, which must match.

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  "SECURITY.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true })
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
];
const FOLDER = join(import.meta.dirname, "../.samples");
const read = (file) => readFileSync(join(ROOT, file), "utf8");

const samples = [];
const quotations = [];
for (const page of PAGES) {
  const text = read(page);
  for (const { 1: note, 2: language, 3: code, index } of text.matchAll(
    /(?:^<!-- (.*) -->\n+)?^```(tsx?)\n([\s\S]*?)^```/gm,
  )) {
    const name = `${page}:${text.slice(0, index).split("\n").length}`;
    if (note?.startsWith("from: ")) quotations.push({ name, code, source: note.slice(6) });
    else if (note === "continued") samples.at(-1).code += code;
    else samples.push({ name, code, language, file: join(FOLDER, name.replace(/\W/g, "-")) });
  }
}

let problems: readonly ts.Diagnostic[];
beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const { code, file, language } of samples) {
    // `anywire` is the packages under one name.
    const source = code
      .replace(/"anywire(\/adapter|\/checked|\/compile)?"/g, '"@anywire/core$1"')
      .replaceAll('"anywire/', '"@anywire/');
    writeFileSync(`${file}.${language}`, source);
  }
  const program = ts.createProgram(
    samples.map(({ file, language }) => `${file}.${language}`),
    {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      jsx: ts.JsxEmit.ReactJSX,
      experimentalDecorators: true,
      skipLibCheck: true,
      types: ["node"],
    },
  );
  problems = ts.getPreEmitDiagnostics(program);
  program.emit();
}, 120_000);

test("the samples compile", () => {
  expect(samples.length).toBeGreaterThan(20);
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost({}))).toBe("");
});

test.each(samples)("$name prints what it says", async ({ code, file }) => {
  const { stdout } = await promisify(execFile)(process.execPath, [`${file}.js`]);
  const said = [...code.matchAll(/\/\/ => (.*)/g)].map(([, line]) => `${line}\n`).join("");
  if (code.includes('"node:test"')) expect(stdout).toMatch(/\bpass [1-9]\d*\n.*\bfail 0\n/);
  else expect([stdout, said.length > 0]).toEqual([said, true]);
});

test.each(quotations)("$name quotes $source", ({ code, source }) => {
  const [file, region] = source.split("#");
  const quoted = read(file).split(`// #region ${region}\n`)[1].split("// #endregion")[0];
  expect(code).toBe(quoted.replace(/(?<=")@anywire[^"]*/g, rootNameOf));
});

/** The fragments by which a page's headings are linked to. */
function anchorsOf(page) {
  return [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const broken = [...read(page).matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README's table of the manual has every page", () => {
  const table = read("README.md").split("## Manual")[1];
  const manual = PAGES.filter((page) => page.startsWith("docs/"));
  expect(manual.filter((page) => !table.includes(`(${page})`))).toEqual([]);
});

test.each(PACKAGES)("the README of %s links to nothing that its tarball lacks", (name) => {
  expect(read(`packages/${name}/README.md`)).not.toMatch(/\]\(\.\./);
});
