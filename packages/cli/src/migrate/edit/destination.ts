import { dirname, join } from "node:path";
import MagicString from "magic-string";
import ts from "typescript";
import { keep } from "../kept.js";
import { type Project, shortPathOf } from "../project/load.js";
import { graphOf } from "../project/modules.js";
import { localSymbolOf, memoize, originOf, symbolOf, variablesIn } from "../syntax.js";
import { freeName } from "../write/names.js";
import { quoted, type Style, styleOf } from "../write/style.js";
import {
  type Addition,
  editImports,
  importedNamesOf,
  isAnywire,
  specifierOf,
} from "./import-edits.js";
import { isTypeUse, ownDeclarationOf, sourceOfName } from "./name-sources.js";
import { fileTextOf } from "./printer.js";
import { relativePathOf, specifierFor } from "./specifiers.js";

type Uses = ReadonlyMap<string, boolean>;

export interface DestinationOptions {
  /** Names that no import may be given. */
  readonly reserved?: readonly string[];
  /** Picks the modules whose imports all go. */
  readonly isDropped?: (specifier: string) => boolean;
}

/** A file that code is printed into. It imports what that code names, and drops what is left unused. */
export class Destination {
  readonly fileName: string;
  readonly style: Style;
  readonly #project: Project;
  /** Undefined if the file is new. */
  readonly #file: ts.SourceFile | undefined;
  readonly #taken: Set<string>;
  readonly #isDropped: (specifier: string) => boolean;
  readonly #additions = new Map<string, Omit<Addition, "isType">>();

  /** A new file follows the habits of `model`. */
  constructor(
    project: Project,
    fileName: string,
    model: ts.SourceFile,
    options: DestinationOptions = {},
  ) {
    const { reserved = [], isDropped = () => false } = options;
    this.#isDropped = isDropped;
    this.#project = project;
    this.fileName = fileName;
    this.style = styleOf(model);
    this.#file = model.fileName === fileName ? model : undefined;
    const present = this.#file ? variablesIn(this.#file).map(({ text }) => text) : [];
    const dropped = this.#imports()
      .filter((it) => isDropped(specifierOf(it)))
      .flatMap(importedNamesOf);
    this.#taken = new Set([
      ...present.filter((it) => !dropped.some(({ text }) => text === it)),
      ...reserved,
    ]);
  }

  /** This file's name for an export of a module. */
  import(specifier: string, exported: string, local?: string): string {
    const id = `${specifier} ${exported}`;
    const present = this.#imports()
      .filter((it) => specifierOf(it) === specifier)
      .flatMap(importedNamesOf)
      .find(
        ({ parent, text }) =>
          ts.isImportSpecifier(parent) && !parent.propertyName && text === exported,
      );
    const name =
      this.#additions.get(id)?.local ??
      present?.text ??
      local ??
      freeName([exported], (it) => this.#taken.has(it));
    this.#additions.set(id, { specifier, exported, local: name });
    this.#taken.add(name);
    return name;
  }

  /** Whether an import could be given this name, or has been. */
  isFree(name: string): boolean {
    return (
      !this.#taken.has(name) || [...this.#additions.values()].some(({ local }) => local === name)
    );
  }

  /** Imports a name that is known to be free here from one of the project's files. */
  importFrom(fileName: string, name: string): string {
    return fileName === this.fileName
      ? name
      : this.import(this.#specifierFor(fileName), name, name);
  }

  /** What means here, at `site`, what a name means in its own file. */
  nameFor(name: ts.Identifier, site: ts.Node | undefined = this.#file): string {
    const { checker } = this.#project;
    if (!ownDeclarationOf(checker, name)) return name.text;
    const origin = originOf(checker, localSymbolOf(checker, name) as ts.Symbol);
    const isSame = (text: string): boolean => {
      const found = site && checker.resolveName(text, site, ts.SymbolFlags.All, false);
      const isTypeOnly = found?.declarations?.some(ts.isTypeOnlyImportDeclaration);
      return !!found && originOf(checker, found) === origin && (!isTypeOnly || isTypeUse(name));
    };
    if (isSame(name.text)) return name.text;

    const { file, specifier, exported } = sourceOfName(this.#project, name);
    const home = name.getSourceFile().fileName;
    if (!exported || file?.fileName === this.fileName) {
      keep(
        `${name.text} is needed in ${shortPathOf(this.fileName)}. Declare it at the top of ${shortPathOf(file?.fileName ?? home)} and export it, and run this again.`,
      );
    }
    const from = specifier?.startsWith(".")
      ? relativePathOf(join(dirname(home), specifier), this.fileName)
      : (specifier ?? this.#specifierFor(file?.fileName as string));
    const known = this.#additions.get(`${from} ${exported}`)?.local;
    return this.import(from, exported, known ?? freeName([name.text], (it) => this.#taken.has(it)));
  }

  /** The file's text, given what was printed for it. */
  finish(printed: string): string {
    const isDropped = this.#isDropped;
    const code = fileTextOf(printed, this.style);
    const file = ts.createSourceFile(this.fileName, code, ts.ScriptTarget.Latest, true);
    const [before, after] = [usesIn(this.#file), usesIn(file)];
    const imports = file.statements.filter(ts.isImportDeclaration);
    const present = imports.flatMap(importedNamesOf);
    const { verbatimModuleSyntax, isolatedModules } = this.#project.program.getCompilerOptions();
    const isTypeOnly = ({ parent }: ts.Identifier): boolean =>
      ts.isTypeOnlyImportDeclaration(parent);
    const marksTypes = verbatimModuleSyntax || isolatedModules || marksTypesIn(this.#project);

    const isUnused = (name: ts.Identifier): boolean =>
      isDropped(moduleOf(name)) || (before.has(name.text) && !after.has(name.text));
    const needsValue = (name: ts.Identifier): boolean =>
      isTypeOnly(name) &&
      [...this.#additions.values()].some(({ local }) => local === name.text && after.get(local));
    // Anywire's own import is written afresh when it grows, so that it stays sorted.
    const grown = [...this.#additions.values()].filter(({ specifier }) => isAnywire(specifier));
    const isResorted = (name: ts.Identifier): boolean =>
      ts.isImportSpecifier(name.parent) &&
      grown.some(({ specifier }) => specifier === moduleOf(name));
    const staying = present.filter((it) => !isUnused(it) && !needsValue(it) && !isResorted(it));
    const resorted = present.filter(isResorted).map((name) => ({
      specifier: moduleOf(name),
      exported: (name.parent as ts.ImportSpecifier).propertyName?.text ?? name.text,
      local: name.text,
    }));
    const wanted = new Map([...resorted, ...this.#additions.values()].map((it) => [it.local, it]));
    const additions = [...wanted.values()]
      .filter(({ local }) => after.has(local) && !staying.some(({ text }) => text === local))
      .map((it) => ({
        ...it,
        isType: (!!marksTypes || isAnywire(it.specifier)) && !after.get(it.local),
      }));

    const text = new MagicString(code);
    editImports(text, file, this.style, {
      additions,
      start: file.statements.find((it) => !ts.isImportDeclaration(it))?.getStart() ?? code.length,
      isRemoved: (it) => (ts.isIdentifier(it) ? !staying.includes(it) : isDropped(specifierOf(it))),
      runs: () => true,
    });
    for (const specifier of this.#stillToLoad(before, after)) {
      const line = `import ${quoted(this.style, specifier)}${this.style.semicolon}${this.style.newline}`;
      const statement = imports.find((it) => specifierOf(it) === specifier);
      if (statement) text.appendLeft(statement.getStart(), line);
    }
    // With this option, an import that is left only as a type has to say so.
    for (const name of verbatimModuleSyntax ? staying : []) {
      const isNowType = before.get(name.text) && after.get(name.text) === false;
      if (isNowType && ts.isImportSpecifier(name.parent) && !isTypeOnly(name))
        text.prependRight(name.parent.getStart(), "type ");
    }
    const result = text.hasChanged() ? withoutGapsAtTop(text.toString()) : code;
    const isScriptNow =
      this.#file && ts.isExternalModule(this.#file) && !/^\s*(import|export)\b/m.test(result);
    const { newline, semicolon } = this.style;
    return isScriptNow
      ? `${result.trimEnd()}${newline}${newline}export {}${semicolon}${newline}`
      : result;
  }

  /** The modules that were imported for a key or a helper, and do something as they load. A class's is loaded for its wire. */
  #stillToLoad(before: Uses, after: Uses): string[] {
    const { checker, sources } = this.#project;
    const graph = graphOf(this.#project);
    const actorsOf = (statement: ts.ImportDeclaration): ts.SourceFile[] => {
      const target = graph.targetOf(statement);
      return target && sources.includes(target) ? graph.actorsBehind(target) : [];
    };
    const isClass = (name: ts.Node): boolean =>
      !!((symbolOf(checker, name)?.flags ?? 0) & ts.SymbolFlags.Class);
    const runs = (statement: ts.ImportDeclaration): boolean =>
      !statement.importClause ||
      importedNamesOf(statement).some(({ text }) => after.get(text)) ||
      [...this.#additions.values()].some(
        (it) => it.specifier === specifierOf(statement) && after.get(it.local),
      );
    const lost = this.#imports().filter(
      (it) =>
        !runs(it) && importedNamesOf(it).some((name) => before.get(name.text) && !isClass(name)),
    );
    // What an earlier import loads is loaded in time.
    const isLoadedAbove = (actor: ts.SourceFile, statement: ts.Node): boolean =>
      this.#imports().some(
        (it) => it.pos < statement.pos && runs(it) && actorsOf(it).includes(actor),
      );
    return lost
      .filter((it) => actorsOf(it).some((actor) => !isLoadedAbove(actor, it)))
      .map(specifierOf);
  }

  #imports(): ts.ImportDeclaration[] {
    return this.#file?.statements.filter(ts.isImportDeclaration) ?? [];
  }

  #specifierFor(fileName: string): string {
    return specifierFor(this.#project, fileName, this.fileName, this.#imports());
  }
}

function moduleOf(imported: ts.Identifier): string {
  return specifierOf(ts.findAncestor(imported, ts.isImportDeclaration) as ts.ImportDeclaration);
}

const marksTypesIn = memoize(
  ({ targets }: Project): boolean =>
    targets.filter(({ text }) => /^import type /m.test(text)).length * 10 > targets.length,
);

/** The names that a file uses outside its imports, each with whether it is used as a value. */
function usesIn(file: ts.SourceFile | undefined): Uses {
  const uses = new Map<string, boolean>();
  const body = file?.statements.filter((it) => !ts.isImportDeclaration(it)) ?? [];
  for (const name of body.flatMap(variablesIn))
    uses.set(name.text, uses.get(name.text) || !isTypeUse(name));
  return uses;
}

/** Closes the gaps that removed imports leave above a file's first other statement. */
function withoutGapsAtTop(code: string): string {
  const { statements } = ts.createSourceFile("file.tsx", code, ts.ScriptTarget.Latest, true);
  const end = statements.find((it) => !ts.isImportDeclaration(it))?.getStart() ?? code.length;
  const top = code.slice(0, end).replace(/^(\r?\n)+/, "");
  return top.replace(/((\r?\n){2})(\r?\n)+/g, "$1") + code.slice(end);
}
