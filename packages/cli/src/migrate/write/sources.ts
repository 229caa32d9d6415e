import { basename, dirname } from "node:path";
import ts from "typescript";
import { keep } from "../kept.js";
import { type Project, resolveModule, shortPathOf } from "../project/load.js";
import type { ModuleGraph } from "../project/modules.js";
import { packageOf } from "../project/packages.js";
import { declaredNameOf, type Reference } from "../read/terms.js";
import { memoize, originOf } from "../syntax.js";

/** Where a file can import a symbol from. */
export interface Source {
  readonly specifier: string;
  readonly exported: string;
}

/** Finds the module from which a file should import a key that it does not have yet. */
export class Sources {
  readonly #project: Project;
  readonly #graph: ModuleGraph;

  constructor(project: Project, graph: ModuleGraph) {
    this.#project = project;
    this.#graph = graph;
  }

  /** Prefers a module that the file imports already, and never one that imports the file. */
  find(file: ts.SourceFile, reference: Reference, isType: boolean): Source {
    const { symbol } = reference;
    const home = symbol.declarations?.[0]?.getSourceFile() ?? file;
    let isCircular = false;
    for (const specifier of this.#candidates(file, home, reference, isType)) {
      const resolved = resolveModule(this.#project, specifier, file);
      const module = resolved ? this.#project.program.getSourceFile(resolved) : undefined;
      const exported = module && this.#exportsOf(module).get(symbol);
      if (!exported) continue;
      if (isType || !this.#graph.loads(module, file)) return { specifier, exported };
      isCircular = true;
    }
    const [name, path] = [declaredNameOf(symbol), shortPathOf(home.fileName)];
    keep(
      isCircular
        ? `Importing ${name} from ${path} would make a circular import. Move it to a module of its own, and run this again.`
        : `The key ${name} cannot be imported from ${path}. Export it, and run this again.`,
    );
  }

  *#candidates(
    file: ts.SourceFile,
    home: ts.SourceFile,
    { specifier }: Reference,
    isType: boolean,
  ): Iterable<string> {
    const imports = file.statements.filter(ts.isImportDeclaration);
    const specifierOf = (it: ts.ImportDeclaration): string =>
      it.moduleSpecifier.getText().slice(1, -1);
    yield* imports.filter((it) => isType || this.#graph.runs(it)).map(specifierOf);
    if (specifier && !specifier.startsWith(".")) yield specifier;

    const options = this.#project.program.getCompilerOptions();
    const [, stem = "", kind = ""] = /^(.*?)(?:\.d)?\.([cm]?)[jt]sx?$/.exec(home.fileName) ?? [];
    const written = imports.map(specifierOf).find((it) => it.startsWith("."));
    const usesSourceNames =
      options.allowImportingTsExtensions && /\.[cm]?tsx?$/.test(written ?? "");
    const endings = usesSourceNames
      ? [home.fileName.slice(stem.length)]
      : /\.[cm]?js$/.test(written ?? "")
        ? [`.${kind}js`]
        : ["", `.${kind}js`];

    const owner = packageOf(home);
    const isOwn = !this.#project.program.isSourceFileFromExternalLibrary(home);
    if (owner && !(isOwn && owner === packageOf(file))) {
      yield owner.name;
      const inside = `${owner.name}/${shortPathOf(stem, owner.folder)}`;
      yield* [inside, `${inside}.${kind}js`];
    }
    if (isOwn) {
      const folder = shortPathOf(dirname(stem), dirname(file.fileName));
      const path = [/^\.\.(\/|$)/.test(folder) ? "" : ".", folder, basename(stem)].filter(Boolean);
      yield* endings.map((ending) => path.join("/") + ending);
    }
  }

  /** The name under which a module exports each symbol. An export of a value's type alone is left out. */
  readonly #exportsOf = memoize((file: ts.SourceFile) => {
    const { checker } = this.#project;
    const module = checker.getSymbolAtLocation(file);
    const names = new Map<ts.Symbol, string>();
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      const origin = originOf(checker, exported);
      const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
      if (isTypeOnly && origin.flags & ts.SymbolFlags.Value) continue;
      if (!names.has(origin) || exported.name === origin.name) names.set(origin, exported.name);
    }
    return names;
  });
}
