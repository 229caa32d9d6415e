import { execFile } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { afterAll, vi } from "vitest";

// Each run starts a compiler, and the runs of one file share the cores.
vi.setConfig({ testTimeout: 300_000, hookTimeout: 300_000 });

const HOME = join(import.meta.dirname, "..");
const TEMPORARY = realpathSync(mkdtempSync(join(tmpdir(), "anywire-migrate-")));
afterAll(() => rmSync(TEMPORARY, { recursive: true }));

// Parsing the libraries is most of a compilation, and they are the same in every project.
const libraries = new Map();
const reader = ts.createCompilerHost({});
const getSourceFile = (name, ...rest) => {
  if (name.startsWith(TEMPORARY)) return reader.getSourceFile(name, ...rest);
  if (!libraries.has(name)) libraries.set(name, reader.getSourceFile(name, ...rest));
  return libraries.get(name);
};

const OPTIONS = {
  target: "es2022",
  lib: ["es2022", "esnext.disposable"],
  module: "nodenext",
  types: [],
  strict: true,
  noUnusedLocals: true,
  useDefineForClassFields: false,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  skipLibCheck: true,
};

/** A project outside the checkout, with one major of Inversify and Anywire's tarballs installed. */
export function createProject(files, { major = 6, options = {}, installed = true } = {}) {
  const folder = mkdtempSync(join(TEMPORARY, "project-"));
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  const tsconfig = { compilerOptions: { ...OPTIONS, ...options }, include: ["src"] };
  write("package.json", '{ "name": "shop", "type": "module" }');
  write("tsconfig.json", JSON.stringify(tsconfig));
  for (const [name, text] of Object.entries(files)) write(name, text);

  mkdirSync(join(folder, "node_modules"), { recursive: true });
  const link = (from, name) =>
    symlinkSync(realpathSync(join(HOME, "node_modules", from)), join(folder, "node_modules", name));
  link(major === 8 ? "inversify" : `inversify${major}`.replace(".", ""), "inversify");
  link("reflect-metadata", "reflect-metadata");
  // Copies, so that they find this project's Inversify.
  for (const name of installed ? ["core", "inversify"] : []) {
    for (const part of ["package.json", "dist"]) {
      const to = join(folder, "node_modules/@anywire", name, part);
      cpSync(join(HOME, "..", name, part), to, { recursive: true });
    }
  }

  const node = (...args) =>
    promisify(execFile)(process.execPath, args, { cwd: folder }).then(
      (output) => ({ ...output, status: 0 }),
      ({ stdout, stderr, code }) => ({ stdout, stderr, status: code }),
    );
  const anywire = (...args) => node(join(HOME, "bin/anywire.js"), ...args);
  const read = (name) => readFileSync(join(folder, name), "utf8");
  return {
    folder,
    link,
    write,
    read,
    node,
    anywire,
    /** The text of every source file. */
    sources: () =>
      Object.fromEntries(
        readdirSync(join(folder, "src"), { recursive: true })
          .filter((name) => name.includes("."))
          .map((name) => [name, read(`src/${name}`)]),
      ),
    /** Migrates it, and gives the report's entries. */
    async migrate(...flags) {
      const { status, stdout, stderr } = await anywire(
        "migrate",
        ".",
        "--write",
        "--json",
        ...flags,
      );
      if (status) throw new Error(stderr);
      return JSON.parse(stdout).bindings;
    },
    /** Runs `--finish --write`, and gives the report. */
    async finish() {
      const { status, stdout, stderr } = await anywire(
        "migrate",
        ".",
        "--finish",
        "--write",
        "--json",
      );
      if (status > 1 || stderr) throw new Error(stderr);
      return JSON.parse(stdout);
    },
    uninstallInversify() {
      for (const name of ["inversify", "reflect-metadata", "@anywire/inversify"])
        rmSync(join(folder, "node_modules", name), { recursive: true });
    },
    /** Compiles it into `outDir`, and gives the compiler's errors. */
    compile(outDir) {
      const { options, fileNames } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, folder);
      const host = { ...ts.createCompilerHost(options), getSourceFile };
      const program = ts.createProgram(
        fileNames,
        { ...options, outDir: join(folder, outDir) },
        host,
      );
      program.emit();
      return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
    },
  };
}
