import ts from "typescript";
import type { Binding } from "../read/bindings.js";
import { identityOfCode } from "../read/identity.js";
import { labelOf, termOf } from "../read/terms.js";
import { excerptOf, lastNameOf } from "../syntax.js";

/** `httpClient` for `HTTPClient`, `IHttpClient`, `HTTP_CLIENT` or `http-client`. */
export function camelCaseOf(label: string): string {
  const words = label
    .replace(/(?<=^|_)I(?=[A-Z][a-z])/g, "")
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

/** The label of a binding's wire. A key that is known only at run time says nothing about it. */
export function bindingLabelOf(checker: ts.TypeChecker, { key, call, target }: Binding): string {
  if (identityOfCode(checker, key)) return keyLabelOf(checker, key);
  const [source] = target?.arguments ?? [];
  const made = source && ts.isNewExpression(source) ? source.expression : source;
  const [type] = call.typeArguments ?? [];
  const owner =
    ts.findAncestor(call, ts.isClassDeclaration) ?? ts.findAncestor(call, ts.isFunctionDeclaration);
  return (
    (made &&
      identityOfCode(checker, made) &&
      termOf(checker, made).kind === "reference" &&
      keyLabelOf(checker, made)) ||
    (type &&
      ts.isTypeReferenceNode(type) &&
      type.typeName.getText().length > 1 &&
      type.typeName.getText()) ||
    [owner?.name?.text, (made && lastNameOf(made)) || lastNameOf(key) || "value"]
      .filter(Boolean)
      .join(" ")
  );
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
