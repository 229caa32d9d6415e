import ts from "typescript";
import type { Project } from "../project/load.js";
import { calleeNameOf, findAll, isTestFile } from "../syntax.js";
import { type Binding, constraintsOf, formOf } from "./bindings.js";
import { type Identity, identityOfCode } from "./identity.js";

/**
 * Gives a test of whether a binding is the one answer to its key. Only then is its wire exposed
 * under that key, since in other containers a key has one wire.
 */
export function keyOwnershipOf(
  { checker, sources }: Project,
  all: readonly Binding[],
): (binding: Binding) => boolean {
  const identityOf = (key: ts.Expression): Identity | undefined => identityOfCode(checker, key);
  const shared = new Set(
    sources
      .filter(({ text }) => /multiInject|getAll/.test(text))
      .flatMap((file) => findAll(file, ts.isCallExpression))
      .filter((call) => /^(multiInject|getAll)/.test(calleeNameOf(call)))
      .map((call) => call.arguments[0] && identityOf(call.arguments[0])),
  );
  const seen = new Set<unknown>();
  for (const { key, isRebind } of all) {
    if (isRebind || isTestFile(key.getSourceFile())) continue;
    (seen.has(identityOf(key)) ? shared : seen).add(identityOf(key));
  }

  return (binding) => {
    const key = identityOf(binding.key);
    if (!key || constraintsOf(binding).length) return false;
    // An alias under a library's key is, as a rule, one contribution among others.
    const isForeign = typeof key !== "string" && key.getSourceFile().isDeclarationFile;
    return binding.isRebind || !(shared.has(key) || (isForeign && formOf(binding) === "toService"));
  };
}
