import type MagicString from "magic-string";
import ts from "typescript";
import { bracesOf, layOut } from "../write/layout.js";
import { indentationAt, quoted, type Style } from "../write/style.js";

/** A name to import. `exported` is `default` or `*` for those forms. */
export interface Addition {
  readonly specifier: string;
  readonly exported: string;
  readonly local: string;
  readonly isType: boolean;
}

/** How a file's imports are to change. */
export interface ImportEdits {
  readonly additions: readonly Addition[];
  /** New imports follow the last one above this position. */
  readonly start: number;
  /** Asked about each imported name, and about each import that has none. */
  isRemoved(name: ts.Identifier | ts.ImportDeclaration): boolean;
  /** Whether the compiler keeps an import in its output. */
  runs(statement: ts.ImportDeclaration): boolean;
}

export function editImports(
  text: MagicString,
  file: ts.SourceFile,
  style: Style,
  { additions, start, isRemoved, runs }: ImportEdits,
): void {
  const pending = new Map<string, Addition[]>();
  for (const addition of additions) {
    pending.set(addition.specifier, [...(pending.get(addition.specifier) ?? []), addition]);
  }
  const statements = file.statements.filter(ts.isImportDeclaration);
  const above = statements.filter(({ end }) => end <= start);
  for (const statement of statements) {
    const names = importedNamesOf(statement);
    if (names.length ? names.every(isRemoved) : isRemoved(statement)) {
      const lineEnd = /^[ \t]*(\/\/.*)?\r?\n/.exec(file.text.slice(statement.end))?.[0] ?? "";
      text.update(statement.getStart(), statement.end + lineEnd.length, "");
      continue;
    }
    const specifier = specifierOf(statement);
    const remaining = namedImportsOf(statement).filter(({ name }) => !isRemoved(name));
    const added = pending.get(specifier) ?? [];
    const takesThem =
      above.includes(statement) &&
      remaining.length > 0 &&
      !statement.importClause?.isTypeOnly &&
      added.every(({ exported }) => exported !== "*") &&
      (runs(statement) || added.every(({ isType }) => isType));
    if (takesThem) pending.delete(specifier);
    editList(text, style, statement, remaining, takesThem ? specifiersOf(added, true) : []);
  }

  const lines = [...pending]
    .sort(([a], [b]) => Number(isAnywire(b)) - Number(isAnywire(a)) || (a < b ? -1 : 1))
    .flatMap(([, added]) => [
      ...added.filter(({ exported }) => exported === "*").map((it) => [it]),
      added.filter(({ exported }) => exported !== "*"),
    ])
    .map((added) => statementOf(added, style))
    .join("");
  const last = above.at(-1);
  const next = last ? file.text.indexOf("\n", last.end) + 1 : 0;
  if (last && next && next <= start) text.prependLeft(next, lines);
  else if (last) text.prependLeft(last.end, lines);
  else if (lines) text.prependLeft(endOfHeader(file), lines + style.newline);
}

/** A first comment is the file's header, unless it is the first statement's documentation. */
function endOfHeader(file: ts.SourceFile): number {
  const last = ts.getLeadingCommentRanges(file.text, 0)?.at(-1);
  const isDocumentation =
    last && !/\n\s*\n/.test(file.text.slice(last.end, file.getStart())) && last.pos > 0;
  return isDocumentation ? last.pos : file.getStart();
}

function statementOf(additions: readonly Addition[], style: Style): string {
  const [first, another] = additions;
  if (!first) return "";
  const isType = additions.every((it) => it.isType);
  const whole = { default: first.local, "*": `* as ${first.local}` }[first.exported];
  const code = [
    isType ? "import type " : "import ",
    (!another && typeof whole === "string" && whole) || bracesOf(specifiersOf(additions, !isType)),
    ` from ${quoted(style, first.specifier)}${style.semicolon}`,
  ];
  return layOut(code, style, "").replaceAll("\n", style.newline) + style.newline;
}

function editList(
  text: MagicString,
  style: Style,
  statement: ts.ImportDeclaration,
  remaining: readonly ts.ImportSpecifier[],
  added: readonly string[],
): void {
  const file = statement.getSourceFile();
  const last = remaining.at(-1);
  for (const removed of namedImportsOf(statement).filter((it) => !remaining.includes(it))) {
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

export function isAnywire(specifier: string): boolean {
  return /^@?anywire(\/|$)/.test(specifier);
}

export function specifierOf({ moduleSpecifier }: ts.ImportDeclaration): string {
  return moduleSpecifier.getText().slice(1, -1);
}

export function namedImportsOf({
  importClause,
}: ts.ImportDeclaration): readonly ts.ImportSpecifier[] {
  const names = importClause?.namedBindings;
  return names && ts.isNamedImports(names) ? names.elements : [];
}

/** The local names that an import declares, in any form. */
export function importedNamesOf(statement: ts.ImportDeclaration): ts.Identifier[] {
  const { name, namedBindings } = statement.importClause ?? {};
  const namespace = namedBindings && ts.isNamespaceImport(namedBindings) && namedBindings.name;
  return [name, namespace, ...namedImportsOf(statement).map((it) => it.name)].filter((it) => !!it);
}

function specifiersOf(additions: readonly Addition[], marksTypes: boolean): string[] {
  return additions
    .toSorted((a, b) => a.exported.localeCompare(b.exported, "en"))
    .map(({ exported, local, isType }) => {
      const name = exported === local ? local : `${exported} as ${local}`;
      return marksTypes && isType ? `type ${name}` : name;
    });
}
