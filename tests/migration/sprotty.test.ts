import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, run } from "./corpora.js";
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
  if (!existsSync(vitest)) symlinkSync(join(ROOT, "node_modules/vitest"), vitest);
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
