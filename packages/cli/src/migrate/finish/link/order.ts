import ts from "typescript";
import { isTypeUse, ownDeclarationOf } from "../../edit/name-sources.js";
import { contains, functionAround, groupBy, memoize } from "../../syntax.js";
import { anchorOf } from "../../write/placement.js";
import type { Application } from "../read/application.js";
import type { Line } from "../read/lines.js";
import type { Files } from "./files.js";
import type { Declared } from "./plan.js";
import type { Reference, Usage } from "./usage.js";

type Block = Declared["home"];

/** Puts each constant after all that it is made of, and before the first statement that needs it. */
export class Order {
  /** The lines whose wires would be needed before they can be defined. */
  readonly late: Set<Line> = new Set();
  /** By statement, or by block for its end: the constants to declare there. */
  readonly before: Map<ts.Node, Declared[]> = new Map();
  /** The constants of each new file. */
  readonly inNewFiles: Map<string, Declared[]> = new Map();
  readonly #application: Application;
  readonly #usage: Usage;
  readonly #byOwner: Map<Declared | undefined, Reference[]>;

  constructor(application: Application, all: readonly Declared[], usage: Usage, files: Files) {
    this.#application = application;
    this.#usage = usage;
    this.#byOwner = groupBy(usage.references, ({ owner }) => owner);
    const used = new Set(usage.references.map(({ declared }) => declared));
    const needed = all.filter((it) => used.has(it));
    for (const [file, own] of groupBy(
      needed.filter((it) => files.isMoved(it)),
      (it) => files.fileOf(it),
    ))
      this.inNewFiles.set(file, this.#withNeeds(own, own));
    for (const [block, own] of groupBy(
      needed.filter((it) => !files.isMoved(it)),
      (it) => it.home,
    ))
      this.#orderBlock(block, own);
  }

  #orderBlock(block: Block, own: readonly Declared[]): void {
    const { statements } = block;
    const lineAt = (node: ts.Node): boolean =>
      this.#application.lines.some(({ code }) => contains(code, node));
    const uses = (this.#byOwner.get(undefined) ?? []).filter(
      ({ declared, node }) => own.includes(declared) && contains(block, node),
    );
    const byStatement = groupBy(uses, ({ node }) =>
      ts.isSourceFile(block)
        ? this.#anchorOf(ts.findAncestor(node, (it) => it.parent === block) as ts.Node)
        : ts.findAncestor(node, (it) => it.parent === block),
    );
    const done = new Set<Declared>();
    let waiting: Declared[] = [];

    for (const [at, statement] of [...statements, block].entries()) {
      const here = byStatement.get(statement) ?? [];
      const isReady = (it: Declared): boolean =>
        this.#withNeeds([it], own, true).every((each) => this.#readyAt(each) <= at);
      for (const { declared } of here.filter(
        (it) => !functionAround(it.node) || !ts.isSourceFile(block) || lineAt(it.node),
      )) {
        for (const each of this.#withNeeds([declared], own))
          if (each.kind === "wire" && this.#readyAt(each) > at) this.late.add(each.line);
      }
      waiting = this.#withNeeds(
        [...waiting, ...(statement === block ? own : here.map((it) => it.declared))],
        own,
      ).filter((it) => !done.has(it));
      const due = waiting.filter(isReady);
      for (const each of due) done.add(each);
      if (due.length) this.before.set(statement, due);
    }
  }

  readonly #anchorOf = memoize(anchorOf);

  /** The constants and those among `own` that they use, each after what it reads when it is defined. */
  #withNeeds(start: readonly Declared[], own: readonly Declared[], onlyAtOnce = false): Declared[] {
    const ordered = new Set<Declared>();
    const seen = new Set<Declared>();
    const pending = new Set(start);
    const visit = (declared: Declared): void => {
      if (seen.has(declared) || !own.includes(declared)) return;
      seen.add(declared);
      for (const reference of this.#byOwner.get(declared) ?? []) {
        if (!reference.isDeferred) visit(reference.declared);
        else if (!onlyAtOnce) pending.add(reference.declared);
      }
      ordered.add(declared);
    };
    for (const declared of pending) visit(declared);
    return [...ordered];
  }

  /** The index of the first statement before which all that a constant reads at once is there. */
  readonly #readyAt = memoize((declared: Declared): number => {
    const { home } = declared;
    const root =
      declared.kind === "wire" ? functionAround(declared.line.definition.call) : undefined;
    const read = this.#usage
      .namesIn(declared)
      .filter((name) => !isTypeUse(name) && !this.#usage.isTypeOnly(name))
      .filter((name) => declared.kind !== "wire" || functionAround(name) === root)
      .flatMap((name) => ownDeclarationOf(this.#application.checker, name) ?? [])
      .filter((it) => !ts.isFunctionDeclaration(it));
    const leading = home.statements.findIndex(
      (it) => !ts.isImportDeclaration(it) && !isDirective(it),
    );
    const indexes = read.map(
      (it) =>
        home.statements.findIndex((each) => contains(each, it) && !ts.isImportDeclaration(each)) +
        1,
    );
    return Math.max(leading < 0 ? home.statements.length : leading, ...indexes);
  });
}

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}
