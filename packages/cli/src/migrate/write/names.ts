import ts from "typescript";
import { labelOf, termOf } from "../read/terms.js";
import { excerptOf } from "../syntax.js";

/** `httpClient` for `HTTPClient`, `IHttpClient`, `HTTP_CLIENT` or `http-client`. */
export function camelCaseOf(label: string): string {
  const words = label
    .replace(/^I(?=[A-Z][a-z])/, "")
    .match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}\d]+/gu)
    ?.map((word) => word.toLowerCase());
  const name = (words ?? []).map((word, at) => (at ? capitalized(word) : word)).join("");
  return /^\p{L}/u.test(name) ? name : `value${name}`;
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** The first of some names that is free; failing that, the first with a number. */
export function freeName(choices: readonly string[], isTaken: (name: string) => boolean): string {
  const isFree = (name: string): boolean => !isTaken(name) && !isReserved(name);
  let name = choices.find(isFree);
  for (let number = 2; !name; number++) name = [`${choices[0]}${number}`].find(isFree);
  return name;
}

/** The words that a key is known by, for a wire's label and name. */
export function keyLabelOf(checker: ts.TypeChecker, key: ts.Expression): string {
  const term = termOf(checker, key);
  const isMember =
    term.kind === "reference" && /^(Factory|Identifier)$/.test(term.path.at(-1) ?? "");
  // `ViewContainer.Factory` says little without its owner.
  return isMember ? excerptOf(key) : labelOf(term) || excerptOf(key);
}

/** The name under which a callback receives an import. */
export function variableNameOf(
  checker: ts.TypeChecker,
  key: ts.Expression,
  taken: ReadonlySet<string>,
  isLazy = false,
): string {
  const name = camelCaseOf(keyLabelOf(checker, key));
  return freeName([name, isLazy ? `lazy${capitalized(name)}` : `${name}Value`], (it) =>
    taken.has(it),
  );
}

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

function isReserved(name: string): boolean {
  const kind = ts.identifierToKeywordKind(ts.factory.createIdentifier(name));
  const isKeyword = kind !== undefined && kind <= ts.SyntaxKind.LastFutureReservedWord;
  return isKeyword || ["await", "arguments", "eval", "undefined"].includes(name);
}
