import { basename, resolve } from "node:path";
import type {
  CompilerHost,
  CompilerOptions,
  ModuleResolutionCache,
  Program,
  SourceFile,
} from "typescript";
import { errorFrom, type Tsconfig } from "./tsconfig.js";
import { typescript } from "./typescript.js";

/** One file as JavaScript, with its source map. */
export interface Output {
  readonly code: string;
  readonly map: string;
}

const DECLARATIONS = /\.d\.([cm]|[^/\\]+\.)?ts$/;
export const TYPESCRIPT: RegExp = /\.[cm]?tsx?$/;

/**
 * Compiles the files of one tsconfig. It uses a whole program, as `tsc` does, because decorator
 * metadata, `const enum`s and which imports are dropped all depend on other files.
 */
export class Project {
  /** Whether a default import of a CommonJS module is its `default`, as in a bundler but not in Node. */
  readonly unwrapsDefault: boolean;
  private readonly options: CompilerOptions;
  private readonly roots: Set<string>;
  private readonly host: CompilerHost;
  private readonly resolutions: ModuleResolutionCache;
  private program: Program | undefined;

  constructor(config: Tsconfig | undefined) {
    const ts = typescript();
    this.options = runnableOptions(
      config?.options ?? { experimentalDecorators: true, emitDecoratorMetadata: true },
    );
    this.unwrapsDefault = !!config && this.options.module === ts.ModuleKind.Preserve;
    this.roots = new Set([...(config?.files ?? [])].filter((file) => DECLARATIONS.test(file)));
    this.host = hostFor(this.options);
    this.resolutions = ts.createModuleResolutionCache(process.cwd(), String, this.options);
  }

  /** Makes the program hold these files and all that they import. */
  include(files: readonly string[]): Program {
    if (this.program && files.every((file) => this.has(file))) return this.program;
    for (const file of files) this.roots.add(file);
    return (this.program = typescript().createProgram([...this.roots], this.options, this.host));
  }

  has(file: string): boolean {
    return !!this.program?.getSourceFile(file);
  }

  compile(file: string): Output {
    return (TYPESCRIPT.test(file) && this.emit(file)) || this.transpile(file);
  }

  /** The file to run for an import, unless it is a package's, which is left to Node. */
  resolve(specifier: string, importer: string): string | undefined {
    const ts = typescript();
    // With declarations out of sight, the compiler finds the code that they describe.
    const fileExists = (file: string): boolean =>
      !DECLARATIONS.test(file) && ts.sys.fileExists(file);
    const find = (options: CompilerOptions, cache?: ModuleResolutionCache) =>
      ts.resolveModuleName(specifier, importer, options, { ...ts.sys, fileExists }, cache)
        .resolvedModule;

    const found = find(this.options, this.resolutions);
    if (!found) return this.resolveAsset(specifier, importer);
    const { paths, customConditions } = this.options;
    const isConfigured =
      !found.isExternalLibraryImport ||
      (customConditions && TYPESCRIPT.test(found.resolvedFileName)) ||
      (paths &&
        find({ ...this.options, paths: undefined })?.resolvedFileName !== found.resolvedFileName);
    return isConfigured ? resolve(found.resolvedFileName) : undefined;
  }

  /** The compiler finds only code, so it is shown each other file with ".ts" after its name. */
  private resolveAsset(specifier: string, importer: string): string | undefined {
    const ts = typescript();
    const [path = "", ...query] = specifier.split("?");
    const fileExists = (file: string): boolean => ts.sys.fileExists(file.replace(/\.ts$/, ""));
    const found = ts.resolveModuleName(path, importer, this.options, { ...ts.sys, fileExists })
      .resolvedModule?.resolvedFileName;
    return found?.endsWith(`${basename(path)}.ts`)
      ? [resolve(found.slice(0, -".ts".length)), ...query].join("?")
      : undefined;
  }

  /** Gives nothing for a package's source, which a program reads but does not emit. */
  private emit(file: string): Output | undefined {
    const program = this.include([file]);
    const source = program.getSourceFile(file);
    if (!source) return undefined;
    const [fault] = program.getSyntacticDiagnostics(source);
    if (fault) throw errorFrom(fault);
    const output = { code: "", map: "" };
    program.emit(source, (name, text) => {
      output[name.endsWith(".map") ? "map" : "code"] = text;
    });
    return output.map ? output : undefined;
  }

  private transpile(file: string): Output {
    const ts = typescript();
    const { outputText, sourceMapText, diagnostics } = ts.transpileModule(
      ts.sys.readFile(file) ?? "",
      {
        fileName: file,
        compilerOptions: { ...this.options, module: ts.ModuleKind.Preserve },
        reportDiagnostics: true,
      },
    );
    const fault = diagnostics?.find(
      (diagnostic) => diagnostic.file?.fileName.endsWith(".json") === false,
    );
    if (fault) throw errorFrom(fault);
    return { code: outputText, map: sourceMapText as string };
  }
}

/** A project's options, changed only so that its output runs in this Node and stays in memory. */
function runnableOptions(options: CompilerOptions): CompilerOptions {
  const { JsxEmit, ModuleKind, ScriptTarget } = typescript();
  const { module = ModuleKind.Preserve, jsx } = options;
  const followsNode = module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
  const target = options.target ?? (followsNode ? ScriptTarget.ES2022 : ScriptTarget.ES5);
  return {
    ...options,
    module: followsNode || module === ModuleKind.CommonJS ? module : ModuleKind.Preserve,
    target: ScriptTarget.ES2022,
    useDefineForClassFields: options.useDefineForClassFields ?? target >= ScriptTarget.ES2022,
    jsx: jsx === JsxEmit.React ? jsx : JsxEmit.ReactJSX,
    importHelpers: false,
    rewriteRelativeImportExtensions: false,
    resolveJsonModule: true,
    // Types are not checked, so the standard library need not be read.
    noCheck: true,
    noLib: true,
    types: [],
    noEmit: false,
    noEmitHelpers: false,
    noEmitOnError: false,
    emitBOM: false,
    emitDeclarationOnly: false,
    declaration: false,
    composite: false,
    incremental: false,
    outFile: undefined,
    sourceMap: true,
    inlineSourceMap: false,
  };
}

/** A host that parses each file once, however often the program grows. */
function hostFor(options: CompilerOptions): CompilerHost {
  const ts = typescript();
  const host = ts.createCompilerHost(options);
  const parsed = new Map<string, SourceFile | undefined>();
  return {
    ...host,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    getSourceFile(file, version) {
      if (!parsed.has(file)) parsed.set(file, host.getSourceFile(file, version));
      return parsed.get(file);
    },
  };
}
