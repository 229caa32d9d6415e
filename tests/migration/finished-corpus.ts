import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { ANYWIRE, install, run, TSC } from "./corpora.js";

/**
 * Finishes a copy of an application, and uninstalls Inversify. It must compile as it did, and
 * `observe(node, folder)` must give what it did. Gives that, and the number of bindings.
 */
export async function expectSameWithoutInversify(name, observe) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `anywire-${name}-`)));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const node = (...args) => run(folder, process.execPath, ...args);
  const compileAndObserve = async (...flags) => {
    rmSync(join(folder, "lib"), { recursive: true, force: true });
    expect((await node(TSC, "--pretty", "false", ...flags)).stdout).toBe("");
    return observe(node, folder);
  };
  await install(name, folder);
  const before = await compileAndObserve();

  const { stdout, stderr } = await node(ANYWIRE, "migrate", ".", "--finish", "--write", "--json");
  expect(stderr).toBe("");
  const { obstacles, warnings, removable, bindings } = JSON.parse(stdout);
  expect([obstacles, warnings]).toEqual([[], []]);
  for (const gone of [...removable.dependencies, "@inversifyjs", "@anywire/inversify"])
    rmSync(join(folder, "node_modules", gone), { recursive: true });
  const sources = readdirSync(join(folder, "src"), { recursive: true }).filter((it) =>
    it.endsWith(".ts"),
  );
  for (const file of sources)
    expect(readFileSync(join(folder, "src", file), "utf8")).not.toMatch(
      /['"](inversify|reflect-metadata)['"]/,
    );

  const flags = removable.compilerOptions.flatMap((option) => [`--${option}`, "false"]);
  expect(await compileAndObserve(...flags)).toEqual(before);
  return { seen: before, bindings };
}
