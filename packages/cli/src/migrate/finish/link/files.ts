import { dirname, extname } from "node:path";
import ts from "typescript";
import { isTypeUse, sourceOfName } from "../../edit/name-sources.js";
import { isInside } from "../../project/load.js";
import { anywireCallOf } from "../../read/wires.js";
import { findAll, functionAround, groupBy, hasEffect, memoize } from "../../syntax.js";
import { freeName } from "../../write/names.js";
import { takesAllExports } from "../../write/placement.js";
import type { Application } from "../read/application.js";
import type { Line } from "../read/lines.js";
import { creationKindOf } from "../read/native.js";
import { isTestCode } from "../read/test-code.js";
import { circlesOf } from "./circles.js";
import type { Declared } from "./plan.js";
import type { Usage } from "./usage.js";

// A constant stays in the module that bound it for as long as its users can import it from there.
// If they cannot, it moves to a module of wires. If that is in a circle too, it is left as an
// external in a module that imports only types.

const STEMS = ["", "wires", "external-wires"] as const;

/** Chooses the file of each constant. */
export class Files {
  /** The lines whose wires can be a constant nowhere. */
  readonly homeless: Set<Line> = new Set();
  readonly #application: Application;
  readonly #usage: Usage;
  readonly #moves = new Map<Declared, number>();

  constructor(application: Application, declared: readonly Declared[], usage: Usage) {
    this.#application = application;
    this.#usage = usage;
    for (const each of declared.filter(isBoundInSeveralModules)) this.#move(each);
    for (let stuck = this.#nextToMove(declared); stuck.length; stuck = this.#nextToMove(declared)) {
      for (const each of stuck) this.#move(each);
    }
  }

  fileOf(declared: Declared): string {
    const moves = this.#moves.get(declared);
    const home = declared.home.getSourceFile();
    return moves ? this.#newFileFor(`${moves} ${isTestCode(home)}`) : home.fileName;
  }

  isMoved(declared: Declared): boolean {
    return this.#moves.has(declared);
  }

  #move(declared: Declared): void {
    const isMovable = this.#loadedBy(declared).every((it) => it !== undefined);
    const moves = isMovable ? (this.#moves.get(declared) ?? 0) + 1 : 2;
    this.#moves.set(declared, moves);
    if (moves === 2 && declared.kind === "wire") this.homeless.add(declared.line);
  }

  /** Those behind one import that cannot be. It prefers the ones that have moved least. */
  #nextToMove(all: readonly Declared[]): Declared[] {
    const { graph, project } = this.#application;
    const isGone = (it: Declared | undefined): boolean =>
      it?.kind === "wire" && this.homeless.has(it.line);
    const needs = this.#usage.references
      .filter(({ owner }) => !isGone(owner))
      .map((it) => ({
        ...it,
        from: it.owner ? this.fileOf(it.owner) : it.node.getSourceFile().fileName,
        to: this.fileOf(it.declared),
      }))
      .filter(({ from, to }) => from !== to);
    const edges = groupBy(
      [
        ...project.sources.flatMap((file) =>
          graph.importsOf(file).map((it) => [file.fileName, it.fileName] as const),
        ),
        ...needs.map(({ from, to }) => [from, to] as const),
        ...all
          .filter((it) => this.isMoved(it) && !isGone(it))
          .flatMap((it) => this.#loadedBy(it).map((to) => [this.fileOf(it), to ?? ""] as const)),
      ],
      ([from]) => from,
    );
    const circles = circlesOf(edges.keys(), (file) => (edges.get(file) ?? []).map(([, to]) => to));

    const blocked = needs.filter(({ declared, from, to, node, owner }) => {
      if ((this.#moves.get(declared) ?? 0) > 1) return false;
      const [user, home] = [project.program.getSourceFile(from), project.program.getSourceFile(to)];
      const isThere = user && home && graph.importsOf(user).includes(home);
      // In a circle that was there before, a function may go on using what it did.
      if (circles.get(from) === circles.get(to))
        return !(
          isThere &&
          !owner &&
          functionAround(node) &&
          graph.loads(home, user) &&
          !this.#isInModule(node)
        );
      return !!home && !this.#mayImport(user, home);
    });
    // Once all that could move have, a circle is left only where a wire's class uses the new module.
    const closesCircle = (it: Declared): boolean =>
      it.kind === "wire" &&
      this.isMoved(it) &&
      !isGone(it) &&
      this.#loadedBy(it).some((file) => circles.get(file ?? "") === circles.get(this.fileOf(it)));
    const culprits = blocked.every(({ declared }) => this.isMoved(declared))
      ? all.filter(closesCircle)
      : [];
    if (culprits.length) return culprits;
    const first =
      blocked.find(({ declared }) => !this.isMoved(declared) && declared.kind !== "wire") ??
      blocked.find(({ declared }) => !this.isMoved(declared)) ??
      blocked.find(({ owner }) => !owner) ??
      blocked[0];
    return [
      ...new Set(
        blocked
          .filter(
            ({ from, to, declared }) =>
              from === first?.from && to === first.to && declared.kind === first.declared.kind,
          )
          .map((it) => it.declared),
      ),
    ];
  }

  #isInModule(node: ts.Node): boolean {
    const around = functionAround(node);
    return !!around && creationKindOf(this.#application.checker, around.parent) === "module";
  }

  /** An import must not run an entry point, load a test, or add to what an index exports. */
  #mayImport(user: ts.SourceFile | undefined, home: ts.SourceFile): boolean {
    const { graph } = this.#application;
    if (graph.statementsNaming(home).some(takesAllExports)) return false;
    if (home.statements.some((it) => ts.isExportAssignment(it) && it.isExportEquals)) return false;
    return (!!user && graph.loads(user, home)) || this.#onlyDeclares(home);
  }

  readonly #onlyDeclares = memoize((file: ts.SourceFile): boolean => {
    const { checker } = this.#application;
    const isHarmless = (it: ts.Node): boolean =>
      !!functionAround(it) ||
      !!anywireCallOf(checker, it) ||
      creationKindOf(checker, it) === "module" ||
      /^Symbol\b|\.exposedAs\([^()]*\)$/.test(it.getText());
    return findAll(file, hasEffect).every(isHarmless);
  });

  /** The project's modules that a constant's code needs elsewhere. Undefined stands for a name that is not exported. */
  readonly #loadedBy = memoize((declared: Declared): (string | undefined)[] => {
    const { project } = this.#application;
    return this.#usage.namesIn(declared).flatMap((name) => {
      const { file, exported } = sourceOfName(project, name);
      if (!exported) return declared.kind === "wire" ? [undefined] : [];
      const isOwn = file === name.getSourceFile();
      if (isOwn && !isTypeUse(name) && !this.#onlyDeclares(file)) return [undefined];
      return file && !isTypeUse(name) && !this.#usage.isTypeOnly(name) ? [file.fileName] : [];
    });
  });

  /** A new module, in the folder that holds all the modules which bind something. */
  readonly #newFileFor = memoize((id: string): string => {
    const [moves, isTest] = id.split(" ");
    const { lines, project } = this.#application;
    const kin = [
      ...lines.map(({ code }) => code.getSourceFile()),
      ...this.#usage.references.map(({ declared }) => declared.home.getSourceFile()),
    ];
    const files = kin
      .filter((it) => String(isTestCode(it)) === isTest)
      .map(({ fileName }) => fileName);
    let folder = dirname(files[0] as string);
    while (!files.every((it) => isInside(folder, it))) folder = dirname(folder);
    const ending = extname(files[0] as string).replace("x", "");
    const stem = `${isTest === "true" ? "test-" : ""}${STEMS[Number(moves)]}`;
    const isTaken = (it: string): boolean =>
      project.host.fileExists(`${folder}/${it}${ending}`) ||
      ts.sys.directoryExists(`${folder}/${it}`);
    return `${folder}/${freeName([stem], isTaken)}${ending}`;
  });
}

/** Such a collection or external belongs to none of them. */
function isBoundInSeveralModules(declared: Declared): boolean {
  if (declared.kind === "wire" || declared.kind === "table" || !ts.isSourceFile(declared.home))
    return false;
  const slots = "slot" in declared ? [declared.slot] : declared.choices.slots;
  const lines = slots
    .flatMap((it) => it.lines)
    .filter(({ isTest, binding }) => !isTest && !binding.isRebind);
  return new Set(lines.map(({ code }) => code.getSourceFile())).size > 1;
}
