import { realpathSync, statSync } from "node:fs";
import { globSync, isDynamicPattern } from "tinyglobby";
import type { Module } from "./messages.js";

const SOURCE = /(?<!\.d)\.[cm]?[jt]sx?$/;

/** The modules that some paths and globs name, each once. A glob that starts with `!` leaves files out. */
export function modulesNamedBy(patterns: readonly string[]): Module[] {
  const ignore = patterns.filter((each) => each.startsWith("!")).map((each) => each.slice(1));
  const modules = patterns
    .filter((pattern) => !pattern.startsWith("!"))
    .flatMap((pattern) => {
      const stats = statSync(pattern, { throwIfNoEntry: false });
      if (stats?.isFile()) return [pattern];
      if (!stats && isDynamicPattern(pattern)) return matchesOf(pattern, ignore);
      throw new Error(
        `${pattern} ${stats ? "is a folder" : "does not exist"}. Name a module that exports wires, or a glob such as "src/**/*.wires.ts".`,
      );
    })
    .map((name) => ({ name, file: realpathSync(name) }));
  if (!modules.length) throw new Error("Name a module that exports wires.");
  return [...new Map(modules.map((module) => [module.file, module])).values()];
}

function matchesOf(pattern: string, ignore: readonly string[]): string[] {
  const installed = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  const names = globSync(pattern, { ignore: [...ignore, ...installed], expandDirectories: false });
  const sources = names.filter((name) => SOURCE.test(name)).sort();
  if (!sources.length) throw new Error(`${pattern} matches no TypeScript or JavaScript file.`);
  return sources;
}
