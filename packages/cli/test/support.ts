import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

export const HOME = join(import.meta.dirname, "..");

/** Gives `wire(token, imports, scope)`, whose creator must never run. */
export const PRELUDE = `import { externalWireOf, TypeWireContainer, typeWireGroupOf, typeWireOf } from "@anywire/core";
const wire = (token, imports = [], scope = undefined) =>
  typeWireOf({ token, imports, scope, createWith: () => process.exit(9) });
`;

/** A module of `size` wires: a logger, and services that each need it and up to two earlier ones. */
export const manyWires = (size) => `${PRELUDE}
  export const all = [wire("Logger")];
  for (let at = 1; at < ${size}; at++) {
    all.push(wire("Service" + at, [...new Set([0, at >> 1, Math.floor(at / 3)])].map((it) => all[it])));
  }`;

const outer = mkdtempSync(join(tmpdir(), "anywire cli "));
symlinkSync(join(HOME, "node_modules"), join(outer, "node_modules"));
afterAll(() => rmSync(outer, { recursive: true }));

/** A project outside the checkout, which can import what this package can. */
export function createProject() {
  const folder = mkdtempSync(join(outer, "project-"));

  function file(name, source) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isData = typeof source === "object" && !Buffer.isBuffer(source);
    writeFileSync(join(folder, name), isData ? JSON.stringify(source) : source);
    return name;
  }

  function anywire(...args) {
    const command = [join(HOME, "bin/anywire.js"), ...args];
    return new Promise((resolve) =>
      execFile(
        process.execPath,
        command,
        { cwd: folder, maxBuffer: 1e8 },
        (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
      ),
    );
  }

  /** The JSON that a command prints. Throws its message if it fails instead. */
  async function json(...args) {
    const { status, stdout, stderr } = await anywire(...args, "--timeout", "120");
    if (status === 2) throw new Error(stderr);
    return JSON.parse(stdout);
  }

  return {
    folder,
    file,
    anywire,
    files: (sources) => Object.entries(sources).map(([name, source]) => file(name, source)),
    report: (...args) => json("check", ...args, "--json"),
    labels: async (...args) =>
      (await json("graph", ...args, "--format", "json")).nodes.map(({ label }) => label).sort(),
  };
}
