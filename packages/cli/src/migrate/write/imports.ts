import { basename } from "node:path";
import type MagicString from "magic-string";
import ts from "typescript";
import { keep } from "../kept.js";
import type { ModuleGraph } from "../project/modules.js";
import type { Entries } from "../project/packages.js";
import { declaredNameOf, type Reference, type Term } from "../read/terms.js";
import { originOf, symbolOf, variablesIn } from "../syntax.js";
import { bracesOf, layOut } from "./layout.js";
import { camelCaseOf, capitalized, freeName, isIdentifier } from "./names.js";
import type { Source, Sources } from "./sources.js";
import { indentationAt, quoted, type Style } from "./style.js";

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

    const pending = new Map<string, Addition[]>();
    for (const addition of this.#additions.values()) {
      pending.set(addition.specifier, [...(pending.get(addition.specifier) ?? []), addition]);
    }
    const above = this.#statements.filter(({ end }) => end <= start);
    for (const statement of this.#statements) {
      const specifier = specifierOf(statement);
      const remaining = namedImportsOf(statement).filter((it) => !isRemoved(it));
      const additions = pending.get(specifier) ?? [];
      const takesThem =
        above.includes(statement) &&
        remaining.length > 0 &&
        !statement.importClause?.isTypeOnly &&
        (graph.runs(statement) || additions.every(({ isType }) => isType));
      if (takesThem) pending.delete(specifier);
      this.#edit(text, statement, remaining, takesThem ? specifiersOf(additions, true) : []);
    }

    const isOurs = (specifier: string): boolean =>
      Object.values(this.#setting.entries).includes(specifier);
    const lines = [...pending]
      .sort(([a], [b]) => Number(isOurs(b)) - Number(isOurs(a)) || (a < b ? -1 : 1))
      .map(([specifier, additions]) => {
        const isType = additions.every((it) => it.isType);
        const [first, another] = additions;
        const isDefault = first?.exported === "default" && !another;
        const list = isDefault ? first.local : bracesOf(specifiersOf(additions, !isType));
        const code = [
          isType ? "import type " : "import ",
          list,
          ` from ${quoted(style, specifier)}${style.semicolon}`,
        ];
        return layOut(code, style, "").replaceAll("\n", style.newline) + style.newline;
      });
    const last = above.at(-1);
    const next = last ? file.text.indexOf("\n", last.end) + 1 : 0;
    if (last && next && next <= start) text.prependLeft(next, lines.join(""));
    else text.prependLeft(last?.end ?? file.getStart(), lines.join(""));
  }

  #edit(
    text: MagicString,
    statement: ts.ImportDeclaration,
    remaining: readonly ts.ImportSpecifier[],
    added: readonly string[],
  ): void {
    const { file, style } = this.#setting;
    const all = namedImportsOf(statement);
    const last = remaining.at(-1);
    if (all.length && !last && !statement.importClause?.name) {
      const lineEnd = /^[ \t]*\r?\n/.exec(file.text.slice(statement.end))?.[0] ?? "";
      text.update(statement.getStart(), statement.end + lineEnd.length, "");
      return;
    }
    for (const removed of all.filter((it) => !remaining.includes(it))) {
      // With its comma and the space before it. A comment there stays.
      const comma = /^\s*,/.exec(file.text.slice(removed.end))?.[0] ?? "";
      const space = /[ \t]*$/.exec(file.text.slice(removed.pos, removed.getStart()))?.[0] ?? "";
      const isBare = !file.text.slice(removed.pos, removed.getStart()).trim();
      text.remove(
        isBare ? removed.pos : removed.getStart() - space.length,
        removed.end + comma.length,
      );
      if (!comma && last) text.remove(last.end, file.text.indexOf(",", last.end) + 1);
    }
    if (!last || !added.length) return;
    const isTall = file.text.slice(last.pos, last.getStart()).includes("\n");
    const gap = isTall ? style.newline + indentationAt(file, last.getStart()) : " ";
    text.appendLeft(last.end, added.map((it) => `,${gap}${it}`).join(""));
  }
}

function specifierOf({ moduleSpecifier }: ts.ImportDeclaration): string {
  return moduleSpecifier.getText().slice(1, -1);
}

function namedImportsOf({ importClause }: ts.ImportDeclaration): readonly ts.ImportSpecifier[] {
  const names = importClause?.namedBindings;
  return names && ts.isNamedImports(names) ? names.elements : [];
}

function specifiersOf(additions: readonly Addition[], marksTypes: boolean): string[] {
  return additions
    .toSorted((a, b) => a.exported.localeCompare(b.exported, "en"))
    .map(({ exported, local, isType }) => {
      const name = exported === local ? local : `${exported} as ${local}`;
      return marksTypes && isType ? `type ${name}` : name;
    });
}
