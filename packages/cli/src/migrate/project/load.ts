import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { lineOf } from "../syntax.js";

/** One tsconfig's program, and those of its files that may be changed. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly host: ts.CompilerHost;
  /** The project's own source, as opposed to its dependencies and declarations. */
  readonly sources: readonly ts.SourceFile[];
  /** The sources inside the folder that was named. */
  readonly targets: readonly ts.SourceFile[];
  /** What is wrong with its set-up and may hide types or modules, with the step that mends it. */
  readonly fault: string | undefined;
}

/** The new text of some files, by name. Undefined is for a file that is deleted. */
export type Texts = ReadonlyMap<string, string | undefined>;

/** A tsconfig's settings, and the folder to which changes are confined, if any. */
export interface Configuration {
  readonly settings: ts.ParsedCommandLine;
  readonly folder: string | undefined;
}

const WITHOUT_TSCONFIG = {
  compilerOptions: {
    target: "es2022",
    module: "preserve",
    jsx: "preserve",
    strict: true,
    esModuleInterop: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  },
};

// "No inputs" is normal beside references, and an unknown option or value is a newer compiler's.
const HARMLESS_CONFIG_ERRORS = [18002, 18003, 5023, 5025, 6046];
const OVERWRITES_INPUT = 5055;

/** The configurations that cover a folder or tsconfig, referenced ones first. */
export function configurationsOf(target: string): Configuration[] {
  if (!existsSync(target)) throw new Error(`${target} does not exist.`);
  const path = realpathSync(target);
  const folder = statSync(path).isDirectory() ? path : undefined;
  if (!folder && !path.endsWith(".json")) {
    throw new Error(`${target} is not a folder or a tsconfig. To move one file, add --only.`);
  }
  const root = folder ?? dirname(path);
  const tsconfig = folder ? ts.findConfigFile(folder, ts.sys.fileExists) : path;
  const covering = (tsconfig ? withReferences(tsconfig, new Set()) : []).filter(
    (settings) =>
      (!folder && settings.options.configFilePath === path) ||
      settings.fileNames.some((file) => isInside(root, file)),
  );
  if (folder && !covering.length) {
    const nested = ts.sys.readDirectory(folder, [".json"], undefined, ["**/tsconfig.json"]);
    const seen = new Set<string>();
    covering.push(...nested.flatMap((file) => withReferences(file, seen)));
    if (!nested.length)
      covering.push(ts.parseJsonConfigFileContent(WITHOUT_TSCONFIG, ts.sys, root));
  }
  const found = covering.filter(({ fileNames }) => fileNames.length);
  if (!found.length) throw new Error(`${target} holds no TypeScript files.`);
  return found.map((settings) => ({ settings, folder }));
}

function withReferences(tsconfig: string, seen: Set<string>): ts.ParsedCommandLine[] {
  if (seen.has(tsconfig)) return [];
  seen.add(tsconfig);
  const refuse = (error: ts.Diagnostic): never => {
    throw new Error(`Cannot read ${shortPathOf(tsconfig)}: ${messageOf(error)}`);
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: refuse };
  const settings = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, host) as ts.ParsedCommandLine;
  const error = ts
    .getConfigFileParsingDiagnostics(settings)
    .find(({ code }) => !HARMLESS_CONFIG_ERRORS.includes(code));
  if (error) refuse(error);
  const references = (settings.projectReferences ?? [])
    .map((reference) => ts.resolveProjectReferencePath(reference))
    .filter((file) => existsSync(file));
  return [...references.flatMap((file) => withReferences(file, seen)), settings];
}

/** Parses a project. Throws if one of its own files has a syntax error. */
export function loadProject({ settings, folder }: Configuration): Project {
  const { options, fileNames: rootNames, projectReferences } = settings;
  const host = ts.createCompilerHost(options, true);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram({ rootNames, options, projectReferences, host });
  const sources = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file))
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file.fileName));
  for (const file of sources) {
    const [error] = program.getSyntacticDiagnostics(file);
    if (error) {
      const place = `${shortPathOf(file.fileName)}:${lineOf(file, error.start)}`;
      throw new Error(`${place} does not parse: ${messageOf(error)} No file was changed.`);
    }
  }
  const listed = new Set(rootNames);
  const root = dirname(String(options.configFilePath));
  const targets = sources.filter(({ fileName }) =>
    folder ? isInside(folder, fileName) : listed.has(fileName) || isInside(root, fileName),
  );
  return {
    program,
    checker: program.getTypeChecker(),
    host,
    sources,
    targets,
    fault: faultIn(settings, program),
  };
}

function faultIn(settings: ts.ParsedCommandLine, program: ts.Program): string | undefined {
  const unbuilt = program.getResolvedProjectReferences()?.find((reference) => {
    const { commandLine } = reference ?? {};
    const source = commandLine?.fileNames.find((it) => /(?<!\.d)\.[cm]?tsx?$/.test(it));
    const outputs = commandLine && source ? ts.getOutputFileNames(commandLine, source, false) : [];
    return outputs.some((it) => /\.d\.[cm]?ts$/.test(it) && !existsSync(it));
  });
  if (unbuilt) {
    return `The referenced project ${shortPathOf(unbuilt.sourceFile.fileName)} is not built. Run tsc --build, and run this again.`;
  }
  const error = [
    ...ts.getConfigFileParsingDiagnostics(settings),
    ...program.getOptionsDiagnostics(),
  ].find(({ code }) => code >= 5000 && code < 6100 && code !== OVERWRITES_INPUT);
  const tsconfig = shortPathOf(String(settings.options.configFilePath));
  return (
    error &&
    `${tsconfig} has an option that TypeScript ${ts.versionMajorMinor} refuses: ${messageOf(error)} Correct it, and run this again.`
  );
}

/** The project with other text in some files, which may be new or, for undefined, gone. The rest is not parsed again. */
export function projectWith(project: Project, texts: Texts): Project {
  const { program: old, host: disk } = project;
  const host: ts.CompilerHost = {
    ...disk,
    fileExists: (name) => (texts.has(name) ? texts.get(name) !== undefined : disk.fileExists(name)),
    getSourceFile(name, options) {
      const text = texts.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text, options, true);
      if (texts.has(name)) return undefined;
      // The program answers for a second copy of a package with a stand-in, which is its own.
      const known = old.getSourceFile(name);
      return known && !("redirectInfo" in known) ? known : disk.getSourceFile(name, options);
    },
  };
  const added = [...texts.keys()].filter((name) => !old.getSourceFile(name));
  // A file stays in the program even if its last import has gone.
  const names = [...old.getRootFileNames(), ...project.sources.map((it) => it.fileName), ...added];
  const program = ts.createProgram({
    rootNames: [...new Set(names)].filter((name) => host.fileExists(name)),
    options: old.getCompilerOptions(),
    projectReferences: old.getProjectReferences(),
    host,
  });
  const current = (files: readonly ts.SourceFile[]): ts.SourceFile[] =>
    [...files.map((it) => it.fileName), ...added].flatMap((it) => program.getSourceFile(it) ?? []);
  const [sources, targets] = [current(project.sources), current(project.targets)];
  return { ...project, program, checker: program.getTypeChecker(), host, sources, targets };
}

/** The file that an import in `from` would load. */
export function resolveModule(
  { program, host }: Project,
  specifier: string,
  from: ts.SourceFile,
): string | undefined {
  const options = program.getCompilerOptions();
  const isNode = /^Node\d|^NodeNext/.test(ts.ModuleKind[options.module ?? 0] ?? "");
  const mode = isNode ? from.impliedNodeFormat : undefined;
  return ts.resolveModuleName(specifier, from.fileName, options, host, undefined, undefined, mode)
    .resolvedModule?.resolvedFileName;
}

/** The first line of a diagnostic, and the last, which names the part that does not fit. */
export function messageOf({ messageText }: ts.Diagnostic): string {
  const [first, ...rest] = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n");
  return [first, rest.at(-1)?.trim()].filter(Boolean).join(" ");
}

/** A path from the working folder, with forward slashes. */
export function shortPathOf(file: string, from = process.cwd()): string {
  return relative(from, file).split(sep).join("/");
}

export function isInside(folder: string, file: string): boolean {
  return join(file).startsWith(join(folder, sep));
}
