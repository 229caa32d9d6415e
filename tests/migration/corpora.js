import { execFile } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

export const ROOT = join(import.meta.dirname, "../..");

/** Applications whose npm packages hold their source, with what that source needs besides. */
export const CORPORA = {
  sprotty: {
    package: "sprotty@1.4.0",
    needs: ["@types/file-saver@2.0.7", "happy-dom@15.11.7", "snabbdom-to-html@7.1.0"],
    options: { jsx: "react", jsxFactory: "svg", strictFunctionTypes: false, esModuleInterop: true },
  },
  glsp: {
    package: "@eclipse-glsp/client@2.8.0",
    needs: ["@types/file-saver@2.0.7"],
    options: { jsx: "react", jsxFactory: "svg" },
  },
  theia: {
    package: "@theia/core@1.75.0",
    folders: ["src", "shared", "electron-shared", "i18n"],
    needs: [
      "@types/react@19",
      "@types/react-dom@19",
      "@types/chai@4",
      "@types/mocha@10",
      "@types/sinon@17",
      "@types/node@20",
    ],
    options: { jsx: "react", resolveJsonModule: true },
  },
  devworkspace: {
    package: "@eclipse-che/che-devworkspace-generator@7.122.0",
    inversify: "7.11.0",
    needs: ["axios@1.13.1", "@types/node@20"],
    options: { strict: false, resolveJsonModule: true },
  },
  registry: {
    package: "@eclipse-che/plugin-registry-generator@7.116.0",
    needs: ["@types/fs-extra@11", "@types/js-yaml@4", "@types/node@20"],
    options: { strict: false },
  },
};

// The packages ship no tsconfig. These settings are strict, as far as their source allows.
const OPTIONS = {
  target: "es2022",
  module: "commonjs",
  strict: true,
  strictPropertyInitialization: false,
  useUnknownInCatchVariables: false,
  useDefineForClassFields: false,
  noUnusedLocals: true,
  declaration: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  skipLibCheck: true,
  rootDir: "src",
  outDir: "lib",
};

/** Runs a command. Gives its output even if it fails, with the exit code. */
export function run(folder, command, ...args) {
  return promisify(execFile)(command, args, { cwd: folder, maxBuffer: 1e9 }).then(
    (output) => ({ ...output, code: 0 }),
    ({ stdout, stderr, code }) => ({ stdout, stderr, code }),
  );
}

/** Fills an empty folder with a copy of an application's source, its dependencies and Anywire. */
export async function install(name, folder) {
  const corpus = CORPORA[name];
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "name": "copy", "private": true }');
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"];
  const packages = [
    corpus.package,
    `inversify@${corpus.inversify ?? "6.2.2"}`,
    "reflect-metadata@0.2.2",
    ...corpus.needs,
  ];
  const { code, stderr } = await run(folder, "npm", "install", ...flags, ...packages);
  if (code) throw new Error(stderr);

  const copy = (from, to) => cpSync(from, join(folder, to), { recursive: true });
  const original = join(folder, "node_modules", corpus.package.replace(/@[\d.]+$/, ""));
  for (const part of corpus.folders ?? ["src"]) copy(join(original, part), part);
  for (const ours of ["core", "inversify"]) {
    for (const part of ["package.json", "dist"]) {
      copy(join(ROOT, "packages", ours, part), `node_modules/@anywire/${ours}/${part}`);
    }
  }
  symlinkSync(join(ROOT, "node_modules/vitest"), join(folder, "node_modules/vitest"));
  const tsconfig = { compilerOptions: { ...OPTIONS, ...corpus.options }, include: ["src"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(tsconfig));
}

export const ANYWIRE = join(ROOT, "packages/cli/bin/anywire.js");
export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
