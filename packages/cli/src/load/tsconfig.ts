import { dirname, join, resolve } from "node:path";
import type { CompilerOptions, Diagnostic, ParsedCommandLine } from "typescript";
import { typescript } from "./typescript.js";

/** A tsconfig, with what it extends. */
export interface Tsconfig {
  readonly options: CompilerOptions;
  readonly files: ReadonlySet<string>;
  readonly references: readonly string[];
}

const NAMES = ["tsconfig.json", "jsconfig.json"];
const CANNOT_READ_FILE = [5083, 6053];
const known = new Map<string, Tsconfig>();

/** The tsconfig that lists a file: one in a folder above it, or one that such a tsconfig references. */
export function tsconfigListing(file: string): Tsconfig | undefined {
  for (const config of tsconfigsAbove(file)) if (config.files.has(resolve(file))) return config;
  return undefined;
}

/** The closest tsconfig that has files of its own. One that only has references sets no options. */
export function tsconfigNearest(file: string): Tsconfig | undefined {
  for (const config of tsconfigsAbove(file)) {
    if (config.files.size || !config.references.length) return config;
  }
  return undefined;
}

function* tsconfigsAbove(file: string): Generator<Tsconfig> {
  const { sys } = typescript();
  for (let at = file; dirname(at) !== at; at = dirname(at)) {
    const paths = new Set(NAMES.map((name) => join(dirname(at), name)));
    // The set grows as it is read, and so ends even if references form a circle.
    for (const path of paths) {
      if (!sys.fileExists(path)) continue;
      const config = known.get(path) ?? read(path);
      known.set(path, config);
      yield config;
      for (const reference of config.references) paths.add(reference);
    }
  }
}

function read(path: string): Tsconfig {
  const ts = typescript();
  const fail = (diagnostic: Diagnostic): never => {
    throw errorFrom(diagnostic);
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, {}, host) as ParsedCommandLine;
  // An unknown option is let through, as it may be one of a later TypeScript.
  const fault = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code }) => isSyntaxCode(code) || CANNOT_READ_FILE.includes(code));
  if (fault) fail(fault);
  return {
    options: parsed.options,
    files: new Set(parsed.fileNames.map((name) => resolve(name))),
    references: (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath),
  };
}

function isSyntaxCode(code: number): boolean {
  return code < 2000;
}

/** A compiler's complaint as an error, with the place that it is about. */
export function errorFrom({ messageText, file, start = 0 }: Diagnostic): Error {
  const error = new SyntaxError(typescript().flattenDiagnosticMessageText(messageText, " "));
  const at = file?.getLineAndCharacterOfPosition(start);
  return Object.assign(error, at && { sourcePlace: { file: file?.fileName, line: at.line + 1 } });
}
