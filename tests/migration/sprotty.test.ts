import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../browser/chromium.js";
import { openGraph } from "../browser/graph-page.js";
import { ANYWIRE, run } from "./corpora.js";
import { prove } from "./proof.js";

const SPECS = `export default {
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: { include: ["src/**/*.spec.{ts,tsx}"], setupFiles: ["reflect-metadata"] },
};`;

async function observe(folder) {
  for (const name of ["container.cjs", "diagram.cjs"]) {
    cpSync(join(import.meta.dirname, name), join(folder, name));
  }
  const { stdout, stderr } = await run(folder, process.execPath, "diagram.cjs");
  expect(stderr).toBe("");

  writeFileSync(join(folder, "vitest.config.mjs"), SPECS);
  const vitest = join(folder, "node_modules/vitest");
  await run(
    folder,
    process.execPath,
    join(vitest, "vitest.mjs"),
    "run",
    "--reporter=json",
    "--outputFile=specs.json",
  );
  const { testResults } = JSON.parse(readFileSync(join(folder, "specs.json"), "utf8"));
  const passed = testResults.flatMap(({ name, assertionResults }) =>
    assertionResults
      .filter(({ status }) => status === "passed")
      .map((it) => `${name}: ${it.fullName}`),
  );
  return { pictures: JSON.parse(stdout), passed };
}

const proof = prove("sprotty", observe);

test("it renders the same SVG after each action", () => {
  const { pictures } = proof.before.seen;
  expect(new Set(pictures).size).toBe(4);
  for (const part of ['id="diagram_a"', 'opacity="0.5"', "<rect", "<path"]) {
    expect(pictures[0]).toContain(part);
  }
  expect(proof.after.seen.pictures).toEqual(pictures);
});

test("those of its own specs that passed before still pass", () => {
  const [before, after] = [proof.before.seen.passed, proof.after.seen.passed];
  console.log(`sprotty: ${before.length} specs passed before, and ${after.length} after.`);
  expect(before.length).toBeGreaterThan(150);
  expect(before.filter((name) => !after.includes(name))).toEqual([]);
});

const draw = (...flags) =>
  proof.node(ANYWIRE, "graph", "container.cjs", "--export", "createDiagramContainer", ...flags);

test("anywire graph sees the running application as wires", async () => {
  const { stdout, stderr } = await draw("--format", "json");
  expect(stderr).toBe("");
  const { nodes, edges } = JSON.parse(stdout);
  const labelOf = (id) => nodes.find((node) => node.id === id).label;
  expect(nodes.filter(({ kind }) => kind === "wire").length).toBeGreaterThan(100);
  expect(edges.map(({ from, to }) => `${labelOf(from)} -> ${labelOf(to)}`)).toContain(
    "IdPostprocessor -> DOMHelper",
  );
});

test("its page can be searched and followed in Chromium", async () => {
  expect(await draw("--out", "page.html")).toMatchObject({ code: 0, stderr: "" });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const { page, items, press, search, drawn, clickDrawn } = await openGraph(
    browser,
    join(proof.folder, "page.html"),
    720,
  );
  expect(await page.getByRole("banner").textContent()).toMatch(/1\d\d moved to wires/);

  await search("idpostprocessor");
  await press("Wires", "IdPostprocessor");
  expect((await items("Needs")).sort()).toEqual(["DOMHelper", "NullLogger"]);

  await search("");
  await clickDrawn("DOMHelper");
  expect(await items("Needed by")).toContain("IdPostprocessor");
  await page.getByLabel("Depth").selectOption("1");
  expect(await drawn()).toContain("ViewerOptions");
  if (process.env.GRAPH_SCREENSHOT) await page.screenshot({ path: process.env.GRAPH_SCREENSHOT });

  await page.getByLabel(/^ViewerOptions \(/).check();
  expect(await drawn()).not.toContain("ViewerOptions");
});
