import ts from "typescript";
import { keep } from "../kept.js";
import type { Project } from "../project/load.js";
import type { ModuleGraph } from "../project/modules.js";
import type { Binding } from "../read/bindings.js";
import { operandsOf, soleStatementOf } from "../read/callbacks.js";
import { isFixed } from "../read/identity.js";
import type { Recipe } from "../read/recipes.js";
import { declaredNameOf, endOf, type Reference, termOf } from "../read/terms.js";
import {
  contains,
  excerptOf,
  findAll,
  functionAround,
  hasEffect,
  isConstant,
  isTestFile,
  localSymbolOf,
  topStatementOf,
  variablesIn,
} from "../syntax.js";

/**
 * Where a wire is defined: at the top of the module before `statement`, in the block right before
 * the binding's own `statement`, or with neither, inside the call of `toWire`.
 */
export interface Placement {
  readonly kind: "module" | "block" | "inline";
  readonly statement: ts.Statement;
}

/** Places the wires of one file: at the top wherever that cannot change what they mean. */
export class Placer {
  readonly #checker: ts.TypeChecker;
  readonly #graph: ModuleGraph;
  readonly #file: ts.SourceFile;
  readonly #isInCycle: boolean;
  /** Whether a new export is harmless: nothing takes the module's exports as a whole. */
  readonly mayExport: boolean;

  constructor({ checker }: Project, graph: ModuleGraph, file: ts.SourceFile) {
    this.#checker = checker;
    this.#graph = graph;
    this.#file = file;
    this.#isInCycle = graph.loads(file, file);
    this.mayExport =
      !isTestFile(file) &&
      !file.statements.some((it) => ts.isExportAssignment(it) && it.isExportEquals) &&
      !graph.statementsNaming(file).some(takesAllExports);
  }

  place(binding: Binding, recipe: Recipe): Placement {
    this.#refuseEarlyKeys(binding, recipe);
    const statement = statementOf(binding);
    // What `rebind` closes must be closed before its replacement is made.
    const mustWait =
      recipe.kind === "value" &&
      (binding.isRebind || binding.receiver !== binding.call) &&
      findAll(recipe.source, (it) => hasEffect(it) && !isDeferredIn(recipe.source, it)).length > 0;
    if (statement && !mustWait && ts.isSourceFile(statement.parent)) {
      return { kind: "module", statement };
    }
    const anchor = anchorOf(binding.call);
    if (this.#canRise(binding, recipe, anchor)) return { kind: "module", statement: anchor };
    return statement && !mustWait
      ? { kind: "block", statement }
      : { kind: "inline", statement: anchor };
  }

  /** Whether a key means the same at the top of the module, before `anchor`. */
  isSettled(key: ts.Expression, anchor: ts.Statement): boolean {
    return (
      termOf(this.#checker, key).kind !== "other" &&
      this.#declarationsUsedIn(key).every((it) => this.#isReadyBefore(anchor, it))
    );
  }

  #canRise(binding: Binding, recipe: Recipe, anchor: ts.Statement): boolean {
    if (this.#isInCycle && !this.#isSafeInCycle(binding, recipe, anchor)) return false;
    if (recipe.kind === "value" && !this.#isFixedValue(recipe.source)) return false;
    const isFunction = ts.isFunctionLike(recipe.source);
    const copied = [
      recipe.source,
      ...(binding.call.typeArguments ?? []),
      ...(binding.target?.typeArguments ?? []),
    ];
    return (
      copied.every((node) => this.#usesOnlyTheModule(node)) &&
      [...(isFunction ? [] : [recipe.source]), ...keysOf(recipe)].every((key) =>
        this.isSettled(key, anchor),
      ) &&
      referencesOf(recipe)
        .flatMap(({ symbol }) => symbol.valueDeclaration ?? [])
        .every((it) => it.getSourceFile() !== this.#file || this.#isReadyBefore(anchor, it))
    );
  }

  /** In a cycle, a function may be called before the top has run, and an import may not be loaded there. */
  #isSafeInCycle(binding: Binding, recipe: Recipe, anchor: ts.Statement): boolean {
    if (ts.isFunctionDeclaration(topStatementOf(binding.call))) return false;
    const imported = [
      binding.key,
      ...(ts.isFunctionLike(recipe.source) ? [] : [recipe.source]),
      ...keysOf(recipe),
    ]
      .flatMap((it) => this.#declarationsUsedIn(it))
      .map(topStatementOf)
      .filter(ts.isImportDeclaration)
      .map((it) => this.#graph.targetOf(it));
    const homes = referencesOf(recipe).map(({ symbol }) =>
      symbol.valueDeclaration?.getSourceFile(),
    );
    return (
      anchor === topStatementOf(binding.call) &&
      [...imported, ...homes].every((it) => !it || !this.#graph.loads(it, this.#file))
    );
  }

  /** Whether a value is the same each time that its line runs. A member of an object may change. */
  #isFixedValue(value: ts.Expression): boolean {
    const term = termOf(this.#checker, value);
    if (term.kind !== "reference") return term.kind === "literal" || term.kind === "symbolFor";
    const declaration = endOf(this.#checker, term)?.valueDeclaration;
    if (!declaration) return false;
    if (term.path.length) return ts.isEnumMember(declaration);
    return !ts.isVariableDeclaration(declaration) || isConstant(declaration);
  }

  #isReadyBefore(anchor: ts.Statement, declaration: ts.Node): boolean {
    const statement = topStatementOf(declaration);
    if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) return true;
    const canChange =
      ts.isVariableStatement(statement) &&
      !(statement.declarationList.flags & ts.NodeFlags.Const) &&
      !isFixed(this.#checker, declaration as ts.Declaration);
    return isTopLevel(declaration) && !canChange && statement.pos < anchor.pos;
  }

  #usesOnlyTheModule(node: ts.Node): boolean {
    const isOuterThis = (it: ts.Node): boolean => {
      const { ThisKeyword, SuperKeyword, ThisType } = ts.SyntaxKind;
      const isThis = [ThisKeyword, SuperKeyword, ThisType].includes(it.kind);
      if (!isThis && !(ts.isIdentifier(it) && it.text === "arguments")) return false;
      let owner = functionAround(it);
      while (owner && ts.isArrowFunction(owner)) owner = functionAround(owner);
      return !owner || !contains(node, owner);
    };
    return !findAll(node, isOuterThis).length && this.#declarationsUsedIn(node).every(isTopLevel);
  }

  /** The declarations in this file, outside `node`, that it names. */
  #declarationsUsedIn(node: ts.Node): ts.Node[] {
    return variablesIn(node)
      .flatMap((name) => localSymbolOf(this.#checker, name)?.declarations ?? [])
      .filter((it) => it.getSourceFile() === this.#file && !contains(node, it));
  }

  /** A wire reads its keys when it is defined, where a callback or a lazy identifier read them later. */
  #refuseEarlyKeys({ call }: Binding, recipe: Recipe): void {
    const keys = recipe.kind === "callback" ? keysOf(recipe) : [];
    const late = keys.find((key) => this.#declarationsUsedIn(key).some((it) => it.end > call.pos));
    if (late) {
      keep(`${excerptOf(late)} is declared below this line. Move it above, and run this again.`);
    }
    if (!this.#isInCycle || functionAround(call)) return;
    const deferred = referencesOf(recipe).find(({ isDeferred }) => isDeferred);
    const name = deferred ? declaredNameOf(deferred.symbol) : keys[0] && excerptOf(keys[0]);
    if (name) {
      keep(
        `${name} may not be loaded yet, as this module is in a circular import. Break the circle, and run this again.`,
      );
    }
  }
}

/** The first statement of the module that can run some code. A function may be called above itself. */
export function anchorOf(code: ts.Node): ts.Statement {
  const { statements } = code.getSourceFile();
  const own = topStatementOf(code);
  const callers = new Set([own]);
  for (const caller of callers) {
    const name = ts.isFunctionDeclaration(caller) && caller.name?.text;
    if (!name) continue;
    for (const statement of statements) {
      if (variablesIn(statement).some(({ text }) => text === name)) callers.add(statement);
    }
  }
  const runs = (it: ts.Statement): boolean => it === own || !ts.isFunctionDeclaration(it);
  return statements.find((it) => callers.has(it) && runs(it)) as ts.Statement;
}

/** Whether a statement is an `import *` or an `export *`, which a new export would show in. */
export function takesAllExports(statement: ts.ImportDeclaration | ts.ExportDeclaration): boolean {
  const names = ts.isImportDeclaration(statement)
    ? statement.importClause?.namedBindings
    : statement.exportClause;
  if (!names) return ts.isExportDeclaration(statement);
  return ts.isNamespaceImport(names) || ts.isNamespaceExport(names);
}

/** The statement that consists of a binding and nothing else that runs. */
export function statementOf({ rest, scope, target, receiver }: Binding): ts.Statement | undefined {
  const { parent } = rest.at(-1) ?? scope ?? target ?? receiver;
  // The cases of a `switch` share one scope, so a declaration does not belong in one.
  if (ts.isCaseOrDefaultClause(parent.parent)) return undefined;
  if (ts.isVariableDeclaration(parent)) return soleStatementOf(parent);
  return ts.isExpressionStatement(parent) || ts.isReturnStatement(parent) ? parent : undefined;
}

function isDeferredIn(value: ts.Node, node: ts.Node): boolean {
  const around = functionAround(node);
  return !!around && contains(value, around);
}

/** The keys, names and tags that the wire takes from the binding's own text. */
function keysOf(recipe: Recipe): ts.Expression[] {
  if (recipe.kind === "callback") return recipe.lookups.flatMap(operandsOf);
  return recipe.kind === "function" ? recipe.parameters.flatMap(operandsOf) : [];
}

/** Those that it takes from a class's decorators. */
function referencesOf(recipe: Recipe): Reference[] {
  if (recipe.kind !== "class") return [];
  return [...recipe.parameters, ...recipe.properties.values()]
    .flatMap(operandsOf)
    .filter((term) => term.kind === "reference");
}

export function isTopLevel(declaration: ts.Node): boolean {
  const statement = topStatementOf(declaration);
  if (ts.isImportDeclaration(statement) || statement === declaration) return true;
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration);
  return isVariable && ts.isVariableStatement(statement) && !functionAround(declaration);
}
