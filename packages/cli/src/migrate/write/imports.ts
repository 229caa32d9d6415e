import { basename } from "node:path";
import type MagicString from "magic-string";
import ts from "typescript";
import { editImports, namedImportsOf, specifierOf } from "../edit/import-edits.js";
import { keep } from "../kept.js";
import type { ModuleGraph } from "../project/modules.js";
import type { Entries } from "../project/packages.js";
import { declaredNameOf, type Reference, type Term } from "../read/terms.js";
import { originOf, symbolOf, variablesIn } from "../syntax.js";
import { camelCaseOf, capitalized, freeName, isIdentifier } from "./names.js";
import type { Source, Sources } from "./sources.js";
import { quoted, type Style } from "./style.js";

/** What migrated code imports from Anywire: its module, and its name where a file has that one already. */
const HELPERS = {
  classWireOf: ["core"],
  externalWireOf: ["core"],
  lazy: ["core", "lazyWire"],
  optional: ["core", "optionalWire"],
  typeWireOf: ["core"],
  valueWireOf: ["core"],
  aliasOf: ["inversify", "aliasWireOf"],
  allOf: ["inversify", "allWiresOf"],
  named: ["inversify", "namedKey"],
  nativeContext: ["inversify"],
  tagged: ["inversify", "taggedKey"],
  toWire: ["inversify"],
} as const;

/** What the imports of a file are worked out from. */
export interface ImportSetting {
  readonly checker: ts.TypeChecker;
  readonly graph: ModuleGraph;
  readonly sources: Sources;
  readonly entries: Entries;
  readonly file: ts.SourceFile;
  readonly style: Style;
  /** Where the first wire goes. New imports follow the last one above it. */
  readonly start: number;
}

interface Addition extends Source {
  readonly local: string;
  isType: boolean;
}

/** Names things in a file, and then changes its imports to suit. */
export class Imports {
  /** Every name that the file uses, in any scope, and those that are added to it. */
  readonly names: Set<string>;
  readonly #setting: ImportSetting;
  readonly #statements: readonly ts.ImportDeclaration[];
  readonly #additions = new Map<unknown, Addition>();
  readonly #removals = new Set<ts.Node>();

  constructor(setting: ImportSetting) {
    this.#setting = setting;
    this.#statements = setting.file.statements.filter(ts.isImportDeclaration);
    this.names = new Set(variablesIn(setting.file).map(({ text }) => text));
  }

  /** The file's name for one of Anywire's functions. */
  helper(exported: keyof typeof HELPERS): string {
    const [entry, ...alternative] = HELPERS[exported];
    const specifier = this.#setting.entries[entry];
    const present = this.#statements
      .filter((it) => specifierOf(it) === specifier)
      .flatMap(namedImportsOf)
      .find((it) => (it.propertyName ?? it.name).text === exported);
    return (
      present?.name.text ?? this.#add(exported, { specifier, exported }, [exported, ...alternative])
    );
  }

  /** Code for a term that means the same at `site` as where it was written. */
  textOf(term: Term, site: ts.Node, isType = false): string {
    const { style } = this.#setting;
    switch (term.kind) {
      case "literal":
        return typeof term.value === "string" ? quoted(style, term.value) : String(term.value);
      case "symbolFor":
        return `Symbol.for(${quoted(style, term.value)})`;
      case "reference": {
        const path = term.path.map((it) =>
          isIdentifier(it) ? `.${it}` : `[${quoted(style, it)}]`,
        );
        return this.#nameOf(term, site, isType) + path.join("");
      }
      default:
        return keep(
          `A decorator's argument, ${term.kind === "other" ? term.text : "an object"}, cannot be repeated here. Put it in an exported constant, and run this again.`,
        );
    }
  }

  #nameOf(reference: Reference, site: ts.Node, isType: boolean): string {
    const { checker, graph, sources, file } = this.#setting;
    const { symbol } = reference;
    const meaning = isType ? ts.SymbolFlags.Type | ts.SymbolFlags.Namespace : ts.SymbolFlags.Value;
    const isVisible = (name: string): boolean => {
      const found = checker.resolveName(name, site, meaning, false);
      return !!found && originOf(checker, found) === symbol;
    };
    const declared = declaredNameOf(symbol);
    const imported = this.#statements
      .flatMap(({ importClause }) => (importClause ? variablesIn(importClause) : []))
      .find((name) => symbolOf(checker, name) === symbol && isVisible(name.text));
    if (!imported && isVisible(declared)) return declared;
    const statement = ts.findAncestor(imported, ts.isImportDeclaration);
    const isValue =
      statement &&
      graph.runs(statement) &&
      !ts.isTypeOnlyImportDeclaration(imported?.parent as ts.Node);
    if (imported && (isType || isValue)) return imported.text;
    if (symbol.valueDeclaration?.getSourceFile() === file) {
      keep(
        `${declared} is hidden by another name or out of scope here. Make it visible, and run this again.`,
      );
    }

    const source = this.#additions.get(symbol) ?? sources.find(file, reference, isType);
    // An import that gave only a type moves to the end, where it cannot change the order of loading.
    if (imported && ts.isImportSpecifier(imported.parent) && !this.#additions.has(symbol)) {
      this.#removals.add(imported.parent);
      this.#additions.set(symbol, { ...source, local: imported.text, isType });
    }
    const name = source.exported === "default" ? declared : source.exported;
    const origin = camelCaseOf(basename(source.specifier).replace(/\..*/, ""));
    const qualified = /^[A-Z_\d]+$/.test(name)
      ? `${origin.replace(/[A-Z]/g, "_$&").toUpperCase()}_${name}`
      : capitalized(origin) + capitalized(name);
    return this.#add(symbol, source, [name, qualified], isType);
  }

  #add(id: unknown, source: Source, choices: readonly string[], isType = false): string {
    const addition = this.#additions.get(id) ?? {
      ...source,
      local: freeName(choices, (name) => this.names.has(name)),
      isType,
    };
    addition.isType &&= isType;
    this.#additions.set(id, addition);
    this.names.add(addition.local);
    return addition.local;
  }

  /** Adds what was named, and removes what only the replaced code used. */
  apply(text: MagicString, edited: string): void {
    const { file, graph, style, start } = this.#setting;
    const used = (source: ts.SourceFile): Set<string> => {
      const body = source.statements.filter((it) => !ts.isImportDeclaration(it));
      return new Set(body.flatMap(variablesIn).map((name) => name.text));
    };
    const before = used(file);
    const after = used(ts.createSourceFile(file.fileName, edited, ts.ScriptTarget.Latest, true));
    const isRemoved = (it: ts.ImportSpecifier): boolean =>
      this.#removals.has(it) || (before.has(it.name.text) && !after.has(it.name.text));

    editImports(text, file, style, {
      additions: [...this.#additions.values()],
      start,
      isRemoved: (it) => ts.isImportSpecifier(it.parent) && isRemoved(it.parent),
      runs: (it) => graph.runs(it),
    });
  }
}
