import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";

export const ROOT = join(import.meta.dirname, "../..");
export const tool = (name) => join(ROOT, "node_modules/.bin", name);

export const PEERS = [
  "inversify@8.3.0",
  "tsyringe@4.10.0",
  "awilix@14.0.2",
  "reflect-metadata@0.2.2",
  "react@19.3.1",
  "@types/react@19.3.4",
  "@types/node@20",
  "@angular/core@21.2.28",
  "@angular/compiler@21.2.28",
  "vue@3.5.48",
  "@nestjs/common@12.6.3",
  "@nestjs/core@12.6.3",
];

// A user's shell has none of what npm, pnpm and vitest set for their scripts.
const OURS =
  /^(npm_(package|lifecycle|command|execpath|config_(local_prefix|user_agent))|NODE_(PATH|ENV)|VITEST|PNPM_)/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name)));

const INSTALL = {
  npm: ["npm", "install", "--no-audit", "--no-fund"],
  pnpm: [tool("pnpm"), "add"],
};

/** An empty project outside the checkout. */
export function createProject(manager = "npm") {
  const folder = mkdtempSync(join(tmpdir(), "anywire-install-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const project = {
    folder,
    write(name, text) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
      return name;
    },
    /** Gives what the command printed; rejects with all its output if it fails. */
    async run(command, ...args) {
      const { stdout } = await promisify(execFile)(command, args, {
        cwd: folder,
        env,
        maxBuffer: 1e8,
      }).catch((error) => {
        throw new Error(`${error.message}\n${error.stdout}`);
      });
      return stdout;
    },
    install: (...specs) => project.run(...INSTALL[manager], ...specs),
    /** Compiles strictly, for Node unless the arguments say otherwise. */
    compile: (...args) =>
      project.run(tool("tsc"), "--strict", "--target", "es2022", "--module", "nodenext", ...args),
  };
  project.write("package.json", '{ "private": true }');
  return project;
}
