import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type ts from "typescript";
import { memoize } from "../syntax.js";
import { type Project, resolveModule } from "./load.js";

/** The package that a file belongs to. */
export interface Package {
  readonly folder: string;
  readonly name: string;
  readonly dependencies: readonly string[];
}

export const packageIn: (folder: string) => Package | undefined = memoize(
  (folder: string): Package | undefined => {
    try {
      const manifest = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
      const { name, dependencies, peerDependencies, devDependencies } = manifest;
      const all = { ...dependencies, ...peerDependencies, ...devDependencies };
      if (name) return { folder, name, dependencies: Object.keys(all) };
    } catch {
      // A folder with no readable manifest belongs to the package above it.
    }
    return dirname(folder) === folder ? undefined : packageIn(dirname(folder));
  },
);

export function packageOf(node: ts.Node): Package | undefined {
  return packageIn(dirname(node.getSourceFile().fileName));
}

/** Whether Inversify itself declares this. */
export function isInversify(declaration: ts.Node | undefined): boolean {
  return !!declaration && /^(inversify$|@inversifyjs\/)/.test(packageOf(declaration)?.name ?? "");
}

/** Whether a declaration comes from a library that builds on Inversify. */
export function buildsOnInversify(declaration: ts.Node): boolean {
  return !!packageOf(declaration)?.dependencies.some((name) => name.includes("inversify"));
}

/** The specifiers of Anywire's two modules that migrated code imports. */
export interface Entries {
  readonly core: string;
  readonly inversify: string;
}

/** The names when Anywire is installed from git, as one package. */
export const SINGLE_PACKAGE: Entries = { core: "anywire", inversify: "anywire/inversify" };
const TARBALLS: Entries = { core: "@anywire/core", inversify: "@anywire/inversify" };

/** The names under which a file can import Anywire, if it is installed. */
export function installedEntries(project: Project, file: ts.SourceFile): Entries | undefined {
  const installed = [SINGLE_PACKAGE, TARBALLS].filter((entries) =>
    Object.values(entries).every((specifier) => resolveModule(project, specifier, file)),
  );
  const declared = packageOf(file)?.dependencies ?? [];
  return installed.find(({ core }) => declared.includes(core)) ?? installed[0];
}
