import ts from "typescript";
import { findAll, hasEffect, memoize, variablesIn } from "../syntax.js";
import type { Project } from "./load.js";

type ModuleStatement = ts.ImportDeclaration | ts.ExportDeclaration;

/** Which of a project's modules load which when it runs. Imports of types load nothing. */
export class ModuleGraph {
  readonly #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  /** The file that an import or re-export names. */
  targetOf({ moduleSpecifier }: ModuleStatement): ts.SourceFile | undefined {
    const module = moduleSpecifier && this.#project.checker.getSymbolAtLocation(moduleSpecifier);
    return module?.declarations?.find(ts.isSourceFile);
  }

  /** Whether the compiler keeps this statement in its output. */
  runs(statement: ModuleStatement): boolean {
    if (ts.isExportDeclaration(statement)) return !statement.isTypeOnly;
    const clause = statement.importClause;
    if (!clause) return true;
    if (clause.isTypeOnly) return false;
    if (this.#project.program.getCompilerOptions().verbatimModuleSyntax) return true;
    const values = this.#valuesIn(statement.getSourceFile());
    return variablesIn(clause).some(({ text }) => values.has(text));
  }

  /** Whether loading `from` loads `to`, directly or not. A file in a cycle loads itself. */
  loads(from: ts.SourceFile, to: ts.SourceFile): boolean {
    return this.#loadedBy(from).has(to);
  }

  /** The modules, among a file and those that it loads, that do more than declare things as they load. */
  actorsBehind(file: ts.SourceFile): ts.SourceFile[] {
    return [file, ...this.#loadedBy(file)].filter(actsOnLoad);
  }

  /** The imports and re-exports of a file, anywhere in the project. */
  statementsNaming(file: ts.SourceFile): readonly ModuleStatement[] {
    return this.#byTarget(this.#project).get(file) ?? [];
  }

  readonly #byTarget = memoize(({ sources }: Project) => {
    const byTarget = new Map<ts.SourceFile | undefined, ModuleStatement[]>();
    for (const statement of sources.flatMap(moduleStatementsOf)) {
      const target = this.targetOf(statement);
      byTarget.set(target, [...(byTarget.get(target) ?? []), statement]);
    }
    return byTarget;
  });

  readonly #loadedBy = memoize((file: ts.SourceFile) => {
    const loaded = new Set(this.importsOf(file));
    for (const each of loaded) for (const next of this.importsOf(each)) loaded.add(next);
    return loaded;
  });

  /** The files that a file loads directly. */
  readonly importsOf: (file: ts.SourceFile) => ts.SourceFile[] = memoize((file) =>
    file.isDeclarationFile
      ? []
      : moduleStatementsOf(file)
          .filter((statement) => this.runs(statement))
          .flatMap((statement) => this.targetOf(statement) ?? []),
  );

  readonly #valuesIn = memoize((file: ts.SourceFile) => {
    const { emitDecoratorMetadata } = this.#project.program.getCompilerOptions();
    const used = file.statements
      .filter((statement) => !ts.isImportDeclaration(statement))
      .flatMap(variablesIn)
      .filter((name) => isValue(name) || (emitDecoratorMetadata && this.#isMetadata(name)));
    return new Set(used.map(({ text }) => text));
  });

  /** Whether a type is written into a decorated member's metadata, as a class is. */
  #isMetadata(name: ts.Identifier): boolean {
    const owner = name.parent.parent;
    const member = ts.isParameter(owner) ? owner.parent : owner;
    const decorated = ts.isConstructorDeclaration(member) ? member.parent : member;
    return (
      [owner, decorated].some((node) => ts.canHaveDecorators(node) && ts.getDecorators(node)) &&
      this.#project.checker.getTypeAtLocation(name).symbol?.flags === ts.SymbolFlags.Class
    );
  }
}

const DECLARES_ONLY =
  /^(Symbol\b|Object\.freeze\(|decorate\(|new (\w*ContainerModule|(Weak)?(Map|Set))\b|\w+(Wire|Group)Of\b)/;

const actsOnLoad = memoize((file: ts.SourceFile): boolean => {
  const isBare = (it: ts.Statement): boolean =>
    ts.isImportDeclaration(it) && !it.importClause && !it.getText().includes("reflect-metadata");
  const acts = (it: ts.Node): boolean => runsOnLoad(it) && !DECLARES_ONLY.test(it.getText());
  return (
    !file.isDeclarationFile && (file.statements.some(isBare) || findAll(file, hasEffect).some(acts))
  );
});

function runsOnLoad(node: ts.Node): boolean {
  const member = ts.findAncestor(
    node,
    (it) => ts.isFunctionLike(it) || ts.isClassElement(it) || ts.isDecorator(it),
  );
  if (!member) return true;
  const isStatic =
    ts.isPropertyDeclaration(member) &&
    ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
  return (!!isStatic || ts.isClassStaticBlockDeclaration(member)) && runsOnLoad(member.parent);
}

function moduleStatementsOf(file: ts.SourceFile): ModuleStatement[] {
  return file.statements.filter((it) => ts.isImportDeclaration(it) || ts.isExportDeclaration(it));
}

function isValue(name: ts.Identifier): boolean {
  return !ts.findAncestor(name.parent, ts.isPartOfTypeNode);
}

/** A project's one graph. */
export const graphOf: (project: Project) => ModuleGraph = memoize(
  (project) => new ModuleGraph(project),
);
