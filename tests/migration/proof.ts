import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ANYWIRE, install, run, TSC } from "./corpora.js";

// Loaded into the command, so that the figures are its own and not this process's.
const METER = `process.on("exit", () => {
  require("node:fs").appendFileSync(__dirname + "/usage.jsonl", JSON.stringify(process.resourceUsage()) + "\\n");
});`;

/**
 * Migrates a copy of an application, and tests what must hold for each. `observe(folder)` runs on
 * the compiled copy before and after. What is returned is filled in before the first test.
 */
export function prove(name, observe = async () => undefined) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `anywire-${name}-`)));
  afterAll(() => rmSync(folder, { recursive: true }));
  const node = (...args) => run(folder, process.execPath, ...args);
  const compile = async () => {
    const { stdout } = await node(TSC, "--pretty", "false");
    const errors = stdout.match(/^\S.*error TS\d+.*/gm) ?? [];
    return {
      errors: errors.map((it) => it.replace(/\(\d+,\d+\)/, "")),
      seen: await observe(folder),
    };
  };

  const proof = { folder, node };
  beforeAll(async () => {
    await install(name, folder);
    proof.before = await compile();
    writeFileSync(join(folder, "meter.cjs"), METER);
    const start = performance.now();
    const { stdout, stderr } = await node(
      "-r",
      "./meter.cjs",
      ANYWIRE,
      "migrate",
      ".",
      "--write",
      "--json",
    );
    const seconds = (performance.now() - start) / 1000;
    expect(stderr).toBe("");
    const usages = readFileSync(join(folder, "usage.jsonl"), "utf8")
      .trim()
      .split("\n")
      .map((it) => JSON.parse(it));
    const total = (measure) => usages.reduce((sum, usage) => sum + measure(usage), 0);
    proof.usage = {
      seconds,
      processorSeconds: total((it) => it.userCPUTime + it.systemCPUTime) / 1e6,
      megabytes: total((it) => it.maxRSS) / 1024,
    };
    Object.assign(proof, JSON.parse(stdout));
    proof.after = await compile();
  });

  test("at least 95% of the bindings move", () => {
    const { bindings, usage, before } = proof;
    const kept = bindings.filter(({ status }) => status === "kept");
    const share = 1 - kept.length / bindings.length;
    console.log(
      `${name}: ${bindings.length - kept.length} of ${bindings.length} moved (${(share * 100).toFixed(1)}%)`,
      `in ${usage.seconds.toFixed(0)} s (${usage.processorSeconds.toFixed(0)} s of processor time) and ${usage.megabytes.toFixed(0)} MB.`,
      `Bound by helpers: ${proof.unseen.length}.`,
      `Type errors before: ${before.errors.length}.`,
      ...kept.map(({ file, line, reason }) => `\n  ${file}:${line} ${reason}`),
    );
    expect(share).toBeGreaterThanOrEqual(0.95);
  });

  test("there is no new type error", () => {
    const old = [...proof.before.errors];
    const isNew = (error) => !old.includes(error) || !old.splice(old.indexOf(error), 1);
    expect(proof.after.errors.filter(isNew)).toEqual([]);
  });

  test("a second run changes nothing", async () => {
    const { stdout } = await node(ANYWIRE, "migrate", ".");
    const total = proof.bindings.length + proof.unseen.length;
    expect(stdout).toContain(`Would move 0 of ${total} bindings, in 0 files.`);
  });
  return proof;
}
