import { createRequire, isBuiltin } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createJiti, type Jiti, type TransformOptions } from "jiti";
import { assetFor, extendRequire } from "./assets.js";
import { namespaceOf } from "./interop.js";
import { Project, TYPESCRIPT } from "./project.js";
import { type Tsconfig, tsconfigListing, tsconfigNearest } from "./tsconfig.js";

type Import = (specifier: string) => Promise<unknown>;
type Body = (require: NodeJS.Require, importModule: Import) => unknown;

const RUNNER = "anywire:run";
const OPTIONS = { fsCache: false, interopDefault: false, tryNative: false, jsx: true };

/**
 * Runs a project's modules. TypeScript compiles them and finds their imports, as the project's
 * tsconfig says. jiti runs the output, which may mix ES modules and CommonJS freely.
 */
export class Loader {
  /** The source map of each file that was compiled. */
  readonly sourceMaps: Map<string, string> = new Map();
  private readonly projects = new Map<Tsconfig | undefined, Project>();
  private readonly plain: Jiti = createJiti(import.meta.url, OPTIONS);
  private readonly jiti: Jiti = createJiti(import.meta.url, {
    ...OPTIONS,
    transform: (options) => ({ code: this.transform(options) }),
    virtualModules: { [RUNNER]: this.run.bind(this) },
  });

  /** @param onCompiled Called after each file is compiled. */
  constructor(private readonly onCompiled: () => void) {
    extendRequire();
  }

  /** Reads the sources of several modules at once, which is quicker than one at a time. */
  prepare(files: readonly string[]): void {
    const groups = new Map<Project, string[]>();
    for (const file of files.filter((each) => TYPESCRIPT.test(each))) {
      const project = this.projectOf(file);
      groups.set(project, [...(groups.get(project) ?? []), file]);
    }
    for (const [project, group] of groups) project.include(group);
  }

  /** Runs a module and gives its exports. */
  async load(file: string): Promise<Record<string, unknown>> {
    return namespaceOf(await this.jiti.import(file), file, true) as Record<string, unknown>;
  }

  /** A file that no tsconfig lists is compiled as part of the project that imports it. */
  private projectOf(file: string): Project {
    const isInstalled = /[\\/]node_modules[\\/]/.test(file);
    const listing = isInstalled ? undefined : tsconfigListing(file);
    const importing = !listing && [...this.projects.values()].find((each) => each.has(file));
    if (importing) return importing;
    const config = isInstalled ? undefined : (listing ?? tsconfigNearest(file));
    const project = this.projects.get(config) ?? new Project(config);
    this.projects.set(config, project);
    return project;
  }

  private transform({ filename = "", async }: TransformOptions): string {
    const { code, map } = this.projectOf(filename).compile(filename);
    this.sourceMaps.set(filename, map);
    // This keeps each statement on its line, so the source map still holds for lines.
    const body = this.plain.transform({
      source: code,
      filename,
      async,
      interopDefault: !async,
      retainLines: true,
    });
    this.onCompiled();
    const wrapped = `${async ? "async " : ""}(require, jitiImport) => { ${body}\n}`;
    return `return require("${RUNNER}")(__filename, require, jitiImport, ${wrapped});`;
  }

  /** Runs a compiled file, standing between it and jiti for each of its imports. */
  private run(file: string, jitiRequire: NodeJS.Require, jitiImport: Import, body: Body): unknown {
    const project = this.projectOf(file);
    const locate = (specifier: string): string =>
      (!isBuiltin(specifier) && project.resolve(specifier, file)) || specifier;

    const require = (specifier: string): unknown => {
      const target = locate(specifier);
      const asset = assetFor(target, file);
      if (asset) return asset;
      // jiti would compile a second copy of a package of ES modules, beside the one that Node has.
      if (target === specifier && /\.[cm]?js$/.test(jitiRequire.resolve(target))) {
        try {
          return createRequire(file)(target);
        } catch {
          // It may be written for a bundler. If it is faulty, it fails again below.
        }
      }
      return jitiRequire(target);
    };

    const importModule: Import = async (specifier) => {
      const target = locate(String(specifier));
      const url = this.jiti.esmResolve(target, { parentURL: pathToFileURL(file), try: true });
      const path = url?.startsWith("file:") ? fileURLToPath(url) : undefined;
      // A package may export a style sheet under a name that does not show it.
      const asset = assetFor(target, file) ?? (path && assetFor(path, file));
      return asset || namespaceOf(await jitiImport(target), path, project.unwrapsDefault);
    };

    return body(Object.assign(require, jitiRequire), importModule);
  }
}
