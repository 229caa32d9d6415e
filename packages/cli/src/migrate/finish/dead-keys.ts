import ts from "typescript";
import { Destination } from "../edit/destination.js";
import { isTypeUse } from "../edit/name-sources.js";
import { print, REMOVED } from "../edit/printer.js";
import { type Project, projectWith } from "../project/load.js";
import { graphOf } from "../project/modules.js";
import { soleStatementOf } from "../read/callbacks.js";
import { contains, findAll, groupBy, hasEffect, symbolOf, unwrap, variablesIn } from "../syntax.js";

/** Tells a declaration from the others in its file, in any version of that file's text. */
export function pathOf(declaration: ts.Node): string {
  const name = ts.getNameOfDeclaration(declaration as ts.Declaration)?.getText();
  const owner = declaration.parent
    ? pathOf(declaration.parent)
    : (declaration as ts.SourceFile).fileName;
  return name && !/^[{[]/.test(name) ? `${owner}.${name}` : owner;
}

/** Removes the `keys`, by path, that nothing reads any more, and the files that are left empty. */
export function withoutDeadKeys(
  start: Project,
  keys: ReadonlySet<string>,
  changed: Iterable<string>,
): Project {
  const touched = new Set(changed);
  for (let project = start; ; ) {
    const dead = new DeadCode(project, keys, touched);
    const texts = new Map<string, string | undefined>(
      dead.files.map(({ fileName }) => [fileName, undefined]),
    );
    for (const [file, nodes] of groupBy(dead.nodes, (it) => it.getSourceFile())) {
      if (texts.has(file.fileName)) continue;
      const printed = print(file, (it) =>
        nodes.includes(it) ? remainderOf(project, it) : undefined,
      );
      texts.set(file.fileName, new Destination(project, file.fileName, file).finish(printed));
      touched.add(file.fileName);
    }
    if (!texts.size) return project;
    project = projectWith(project, texts);
  }
}

/** What is left of removed code: for a re-export of a module that does something as it loads, an import of it. */
function remainderOf(project: Project, node: ts.Node): string {
  const graph = graphOf(project);
  const target = ts.isExportDeclaration(node) ? graph.targetOf(node) : undefined;
  if (!target || !graph.actorsBehind(target).length) return REMOVED;
  return node.getText().replace(/^export\b.*?\bfrom\s*/s, "import ");
}

class DeadCode {
  readonly nodes: ts.Node[] = [];
  readonly files: ts.SourceFile[];
  readonly #checker: ts.TypeChecker;
  readonly #names: ReadonlyMap<string, readonly ts.Identifier[]>;

  constructor(project: Project, keys: ReadonlySet<string>, touched: ReadonlySet<string>) {
    const { checker, sources, targets } = project;
    this.#checker = checker;
    this.#names = groupBy(
      sources.flatMap((file) => findAll(file, ts.isIdentifier)),
      ({ text }) => text,
    );
    const isKey = (it: ts.Node | undefined): boolean => !!it && keys.has(pathOf(it));
    const isAlias = (it: ts.BindingElement): boolean =>
      ts.isObjectBindingPattern(it.parent) &&
      isKey(
        checker.getTypeAtLocation(it.parent).getProperty((it.propertyName ?? it.name).getText())
          ?.valueDeclaration,
      );
    for (const declaration of targets.flatMap((file) => findAll(file, canHoldKey))) {
      const isCandidate = ts.isBindingElement(declaration)
        ? isAlias(declaration)
        : isKey(declaration);
      if (isCandidate && isPlainData(declaration)) this.#removeIfUnread(declaration);
    }

    const graph = graphOf(project);
    this.files = targets.filter(
      (file) => touched.has(file.fileName) && file.statements.every(isEmptyStatement),
    );
    for (const file of this.files) this.nodes.push(...graph.statementsNaming(file));
    // An export whose last name has gone.
    for (const file of targets.filter(({ fileName }) => touched.has(fileName))) {
      const isModule =
        file.statements.filter((it) => /^(import|export)\b/.test(it.getText())).length > 1;
      if (isModule) this.nodes.push(...file.statements.filter(isEmptyStatement));
    }
  }

  #usesOf(declaration: ts.Node): ts.Identifier[] {
    const own = ts.getNameOfDeclaration(declaration as ts.Declaration) as ts.Node;
    const spelt = (text: string): ts.Identifier[] =>
      (this.#names.get(text) ?? []).filter(
        (it) => it !== own && this.#declarationOf(it) === declaration,
      );
    const direct = spelt(own.getText());
    // It may be imported under another name, as a default export always is.
    const isRenamed = direct.some(
      ({ parent }) =>
        ts.isExportAssignment(parent) ||
        (ts.isImportOrExportSpecifier(parent) && parent.propertyName),
    );
    const others = isRenamed
      ? [...this.#names].filter(
          ([text, all]) =>
            text !== own.getText() &&
            all.some(
              ({ parent }) => ts.isImportClause(parent) || ts.isImportOrExportSpecifier(parent),
            ),
        )
      : [];
    return [...direct, ...others.flatMap(([text]) => spelt(text))];
  }

  #declarationOf(name: ts.Identifier): ts.Node | undefined {
    const { parent } = name;
    const isPattern = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name;
    const member =
      isPattern && this.#checker.getTypeAtLocation(parent.parent).getProperty(name.text);
    return (member || symbolOf(this.#checker, name))?.valueDeclaration;
  }

  #removeIfUnread(declaration: KeyHolder): void {
    const uses = this.#usesOf(declaration);
    const symbol = symbolOf(this.#checker, declaration.name as ts.Node);
    // An interface often shares its key's name.
    const hasType = !!symbol?.declarations?.some((it) => it !== declaration);
    const isPassedOn = ({ parent }: ts.Identifier): boolean =>
      ts.isImportOrExportSpecifier(parent) ||
      ts.isImportClause(parent) ||
      ts.isExportAssignment(parent);
    const isOfType = (it: ts.Identifier): boolean =>
      hasType &&
      ((isTypeUse(it) && !ts.findAncestor(it, ts.isTypeQueryNode)) ||
        ts.isInterfaceDeclaration(it.parent) ||
        ts.isTypeAliasDeclaration(it.parent));
    if (uses.some((it) => !isPassedOn(it) && !isOfType(it) && !contains(declaration, it))) return;
    if (
      !ts.isVariableDeclaration(declaration) &&
      !ts.isEnumDeclaration(declaration) &&
      !ts.isBindingElement(declaration) &&
      this.#isUsedWhole(declaration)
    )
      return;

    const whole = wholeOf(declaration);
    if (!whole) return;
    const passed = hasType ? [] : uses.filter(isPassedOn).map(({ parent }) => parent);
    const isOnly = (it: ts.Node): boolean =>
      ts.isImportOrExportSpecifier(it) && it.parent.elements.length === 1;
    const statements = passed.map((it) =>
      isOnly(it) || ts.isImportClause(it) ? (ts.findAncestor(it, ts.isStatement) as ts.Node) : it,
    );
    this.nodes.push(whole, ...statements);
  }

  /** Whether a member may be read without being named, because what holds it is handed on or indexed. */
  #isUsedWhole(member: ts.Node): boolean {
    const owner = ts.findAncestor(
      member.parent,
      (it) => canHoldKey(it) || ts.isClassDeclaration(it),
    );
    // An enum's numbers depend on its members' places.
    if (
      !owner ||
      (ts.isEnumMember(member) && !member.initializer) ||
      (ts.isEnumDeclaration(owner) && owner.members.some((it) => !it.initializer))
    )
      return true;
    if (ts.isClassDeclaration(owner)) return false;
    if ((owner as ts.VariableDeclaration).type) return true;
    const isWhole = (name: ts.Identifier): boolean => {
      const code =
        ts.isPropertyAccessExpression(name.parent) && name.parent.name === name
          ? name.parent
          : name;
      const { parent } = code;
      const isPattern =
        ts.isVariableDeclaration(parent) &&
        ts.isObjectBindingPattern(parent.name) &&
        !parent.name.elements.some((it) => it.dotDotDotToken);
      return !(
        ts.isPropertyAccessExpression(parent) ||
        isPattern ||
        ts.isImportOrExportSpecifier(parent) ||
        ts.isImportClause(parent) ||
        ts.isExportAssignment(parent)
      );
    };
    return (
      this.#usesOf(owner).some(isWhole) ||
      (ts.isPropertyAssignment(owner) && this.#isUsedWhole(owner))
    );
  }
}

type KeyHolder =
  | ts.VariableDeclaration
  | ts.PropertyAssignment
  | ts.PropertyDeclaration
  | ts.EnumDeclaration
  | ts.EnumMember
  | ts.BindingElement;

function canHoldKey(node: ts.Node): node is KeyHolder {
  const isHolder =
    ts.isVariableDeclaration(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isEnumMember(node) ||
    ts.isBindingElement(node);
  return isHolder && ts.isIdentifier(node.name);
}

/** Whether it makes nothing but symbols. */
function isPlainData(declaration: ts.Node): boolean {
  const value = (declaration as ts.VariableDeclaration).initializer;
  return (
    !(value && ts.isClassExpression(unwrap(value))) &&
    findAll(declaration, hasEffect).every((it) =>
      /^(Symbol(\.for)?|Object\.freeze)\(/.test(it.getText()),
    )
  );
}

/** What to remove for a declaration. */
function wholeOf(declaration: KeyHolder): ts.Node | undefined {
  if (ts.isVariableDeclaration(declaration)) return soleStatementOf(declaration);
  if (!ts.isBindingElement(declaration)) return declaration;
  const holder = declaration.parent.parent;
  if (!ts.isVariableDeclaration(holder)) return undefined;
  return variablesIn(holder.name).length > 1 ? declaration : soleStatementOf(holder);
}

function isEmptyStatement(statement: ts.Statement): boolean {
  const names = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
  return !!names && ts.isNamedExports(names) && !names.elements.length;
}
