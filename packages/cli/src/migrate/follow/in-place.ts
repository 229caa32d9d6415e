import ts from "typescript";
import { Destination } from "../edit/destination.js";
import { freeNamesIn, ownDeclarationOf } from "../edit/name-sources.js";
import { dedented, indented, print, printParts, REMOVED, type Rule } from "../edit/printer.js";
import { Kept, orKept } from "../kept.js";
import type { Project } from "../project/load.js";
import type { ModuleGraph } from "../project/modules.js";
import { type Binding, formOf } from "../read/bindings.js";
import { soleStatementOf } from "../read/callbacks.js";
import { identityOfCode } from "../read/identity.js";
import { contains, findAll, memoize, symbolOf, unwrap, variablesIn } from "../syntax.js";
import { bindingLabelOf, camelCaseOf, freeName } from "../write/names.js";
import { statementOf, takesAllExports } from "../write/placement.js";
import { indentationAt } from "../write/style.js";
import { type Helper, helperOf, makesCallback } from "./helpers.js";

// A callback's lookups can be read only where it is written in place. So before anything moves, one
// that is named or made by a helper is copied to its binding or, failing that, is called from there.

export type Approach = "copy" | "call";

/** Whether a binding's callback is written elsewhere. */
export function hasDistantCallback(checker: ts.TypeChecker, binding: Binding): boolean {
  const form = formOf(binding);
  const [source] = binding.target?.arguments ?? [];
  if (!source || !binding.major) return false;
  if (form === "toAutoNamedFactory") return true;
  if (!/^to(DynamicValue|Factory|Provider)$/.test(form) || ts.isFunctionLike(unwrap(source))) {
    return false;
  }
  // One that takes no context looks nothing up.
  const [signature] = checker.getTypeAtLocation(source).getCallSignatures();
  return !ts.isIdentifier(source) || signature?.parameters.length !== 0;
}

/** The new text of the files in which these bindings get their callbacks in place. */
export function withCallbacksInPlace(
  project: Project,
  graph: ModuleGraph,
  approaches: ReadonlyMap<Binding, Approach>,
): Map<string, string> {
  const { checker } = project;
  const destinationOf = memoize(
    (file: ts.SourceFile) => new Destination(project, file.fileName, file),
  );
  const rules = new Map<ts.Node, (rule: Rule) => string>();
  const copied = new Map<ts.Node, Helper>();

  for (const [binding, approach] of approaches) {
    const target = binding.target as ts.CallExpression;
    const source = target.arguments[0] as ts.Expression;
    const destination = destinationOf(source.getSourceFile());
    if (formOf(binding) === "toAutoNamedFactory") {
      const lookup = `context.container.getNamed${typeArgumentsOf(target)}(${source.getText()}, name)`;
      const factory = `.toFactory((context) => (name: string) => ${lookup})`;
      rules.set(target, (rule) => print(binding.receiver, rule) + factory);
      continue;
    }
    const helper = approach === "copy" ? helperOf(checker, unwrap(source)) : undefined;
    const copy = helper && orKept(() => copyOf(checker, helper, source, destination));
    if (helper && copy && !(copy instanceof Kept)) {
      rules.set(source, () => copy);
      copied.set(source, helper);
    } else {
      callFrom(checker, binding, source, destination, rules);
    }
  }
  for (const helper of unusedAmong(project, graph, copied)) rules.set(helper, () => REMOVED);

  const rule: Rule = (node) => rules.get(node)?.(rule);
  const files = new Set([...rules.keys()].map((node) => node.getSourceFile()));
  return new Map([...files].map((it) => [it.fileName, destinationOf(it).finish(print(it, rule))]));
}

function typeArgumentsOf({ typeArguments }: ts.CallExpression): string {
  return typeArguments ? `<${typeArguments.map((it) => it.getText()).join(", ")}>` : "";
}

function copyOf(
  checker: ts.TypeChecker,
  { callback, replacements }: Helper,
  site: ts.Node,
  destination: Destination,
): string {
  const free = new Set<ts.Node>(freeNamesIn(checker, callback));
  const rule: Rule = (node) => {
    const isShorthand = ts.isShorthandPropertyAssignment(node);
    const name = isShorthand ? node.name : node;
    if (!free.has(name) || !ts.isIdentifier(name)) return undefined;
    const given = replacements.get(ownDeclarationOf(checker, name) as ts.Node);
    const code = given ?? destination.nameFor(name, site);
    return isShorthand && code !== name.text ? `${name.text}: ${code}` : code;
  };
  const { parameters, type, body } = callback;
  const isAsync = ts.getCombinedModifierFlags(callback) & ts.ModifierFlags.Async;
  const head = `${isAsync ? "async " : ""}(${parameters.map((it) => print(it, rule)).join(", ")})`;
  const code = `${head}${type ? `: ${print(type, rule)}` : ""} => ${print(body as ts.Node, rule)}`;
  return indented(dedented(code, callback), indentationAt(site.getSourceFile(), site.getStart()));
}

function callFrom(
  checker: ts.TypeChecker,
  binding: Binding,
  source: ts.Expression,
  { style }: Destination,
  rules: Map<ts.Node, (rule: Rule) => string>,
): void {
  const file = source.getSourceFile();
  const [signature] = checker.getTypeAtLocation(source).getCallSignatures();
  const own = variablesIn(source).map(({ text }) => text);
  const context =
    signature?.parameters.length === 0 ? "" : freeName(["context"], (it) => own.includes(it));
  if (identityOfCode(checker, source) || makesCallback(checker, source)) {
    rules.set(source, () => `(${context}) => ${source.getText()}(${context})`);
    return;
  }
  // Any other expression must still be evaluated once, when the line runs.
  const statement = statementOf(binding);
  if (!statement || !("statements" in statement.parent)) return;
  const taken = new Set([...variablesIn(file).map(({ text }) => text), ...namesAddedTo(rules)]);
  const name = freeName([`${camelCaseOf(bindingLabelOf(checker, binding))}Callback`], (it) =>
    taken.has(it),
  );
  namesAddedTo(rules).add(name);
  const margin = indentationAt(file, statement.getStart());
  rules.set(source, () => `(${context}) => ${name}(${context})`);
  rules.set(statement, (rule) => {
    const value = indented(dedented(printParts(source, rule), source), margin);
    return `const ${name} = ${value}${style.semicolon}\n${margin}${printParts(statement, rule)}`;
  });
}

const namesAddedTo = memoize((_run: object) => new Set<string>());

/** The declarations of those helpers that nothing names any more. */
function unusedAmong(
  { checker, sources, targets }: Project,
  graph: ModuleGraph,
  copied: ReadonlyMap<ts.Node, Helper>,
): ts.Node[] {
  const gone = [...copied.keys()];
  const helpers = [...copied.values()].flatMap(({ declaration, callback }) => [
    declaration,
    ts.findAncestor(
      callback.parent,
      (it) => ts.isVariableDeclaration(it) || ts.isFunctionDeclaration(it),
    ),
  ]);
  return [...new Set(helpers)].flatMap((declaration) => {
    const name = declaration && ts.getNameOfDeclaration(declaration as ts.Declaration);
    const home = declaration?.getSourceFile();
    if (!name || !home || !targets.includes(home)) return [];
    const isUsed = sources
      .filter(({ text }) => text.includes(name.getText()))
      .flatMap((file) => findAll(file, ts.isIdentifier))
      .filter((it) => it.text === name.getText() && it !== name && !ts.isImportSpecifier(it.parent))
      .filter((it) => !gone.some((node) => contains(node, it)))
      .some((it) => symbolOf(checker, it)?.valueDeclaration === declaration);
    const whole = ts.isVariableDeclaration(declaration)
      ? soleStatementOf(declaration)
      : declaration;
    if (isUsed || !whole || graph.statementsNaming(home).some(takesAllExports)) return [];
    gone.push(whole);
    return [whole];
  });
}
