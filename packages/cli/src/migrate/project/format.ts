import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { causeOf } from "../../cause.js";
import { shortPathOf } from "./load.js";
import type { Change } from "./save.js";

/** What Prettier 2 and 3 have in common. */
interface Prettier {
  resolveConfigFile(file: string): Promise<string | null>;
  resolveConfig(file: string, options: object): Promise<object | null>;
  getFileInfo(file: string, options: object): Promise<{ ignored: boolean }>;
  format(text: string, options: object): string | Promise<string>;
}

/** Runs the project's own Biome or Prettier on new texts. One that fails is left as it is, with a warning. */
export async function formatted(
  changes: readonly Change[],
  warn: (message: string) => void,
): Promise<Change[]> {
  const results: Change[] = [];
  const failures: string[] = [];
  for (const change of changes) {
    const { file, after: text } = change;
    try {
      const after = text && (withBiome(file, text) ?? (await withPrettier(change, text)) ?? text);
      results.push({ ...change, after });
    } catch (error) {
      failures.push(`The project's formatter failed on ${shortPathOf(file)}: ${causeOf(error)}`);
      results.push(change);
    }
  }
  if (failures[0]) warn(`${failures[0]} Files left unformatted: ${failures.length}.`);
  return results;
}

function withBiome(file: string, text: string): string | undefined {
  const configuration = nearest(file, "biome.json") ?? nearest(file, "biome.jsonc");
  const biome = configuration && installed(file, "@biomejs/biome/bin/biome");
  if (!biome) return undefined;
  const args = [biome, "format", `--stdin-file-path=${file}`];
  const options = {
    cwd: dirname(configuration),
    input: text,
    stdio: "pipe",
    maxBuffer: 1e9,
  } as const;
  return execFileSync(process.execPath, args, { ...options, encoding: "utf8" }) || undefined;
}

async function withPrettier({ file, before }: Change, text: string): Promise<string | undefined> {
  const entry = installed(file, "prettier");
  if (!entry) return undefined;
  const module = await import(pathToFileURL(entry).href);
  const prettier: Prettier = module.default ?? module;
  const ignorePath = nearest(file, ".prettierignore");
  if ((await prettier.getFileInfo(file, { ignorePath })).ignored) return undefined;
  const options = {
    ...(await prettier.resolveConfig(file, { editorconfig: true })),
    filepath: file,
  };
  // With no settings, it may be there only because some dependency uses it.
  const isUsed =
    (await prettier.resolveConfigFile(file)) ||
    (before !== undefined && (await prettier.format(before, options)) === before);
  return isUsed ? prettier.format(text, options) : undefined;
}

function nearest(file: string, name: string): string | undefined {
  return ts.findConfigFile(dirname(file), ts.sys.fileExists, name);
}

function installed(file: string, specifier: string): string | undefined {
  try {
    return createRequire(file).resolve(specifier);
  } catch {
    return undefined;
  }
}
