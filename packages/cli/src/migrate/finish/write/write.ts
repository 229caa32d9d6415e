import ts from "typescript";
import { Destination } from "../../edit/destination.js";
import { Kept, orKept } from "../../kept.js";
import { bindingsIn } from "../../read/bindings.js";
import { anywireCallOf } from "../../read/wires.js";
import { groupBy, symbolOf } from "../../syntax.js";
import { circlesOf } from "../link/circles.js";
import { Files } from "../link/files.js";
import type { Links } from "../link/links.js";
import { namingsOf } from "../link/names.js";
import { Order } from "../link/order.js";
import { type Declared, originOf, Plan } from "../link/plan.js";
import { Usage } from "../link/usage.js";
import type { Application } from "../read/application.js";
import type { Line } from "../read/lines.js";
import { rewriteBinder } from "./binders.js";
import { rewriteContainer } from "./containers.js";
import { declarationOf } from "./definitions.js";
import { NATIVE_MODULE, rewriteLeftover } from "./leftovers.js";
import { rewriteLookup } from "./lookups.js";
import { Pen, type Setting } from "./pen.js";
import { declarationsOf, rewriteStatements } from "./statements.js";
import { rewriteType } from "./type-code.js";

/** The finished files, and what each constant in them stands for. */
export interface Written {
  readonly texts: Map<string, string>;
  /** By a constant's file and name, with a space between them: the code that it comes from. */
  readonly origins: ReadonlyMap<string, ts.Node>;
  /** The code that asks for a key which nothing binds. */
  readonly unbound: readonly ts.Node[];
}

export interface WriteOptions {
  readonly core: string;
  readonly keepsReflection: boolean;
}

const RULES = [
  rewriteStatements,
  rewriteLookup,
  rewriteContainer,
  rewriteType,
  rewriteBinder,
  rewriteWireName,
  rewriteLeftover,
];

/** Prints the application for a trial until every constant has a place, and then for good. */
export function write(application: Application, links: Links, options: WriteOptions): Written {
  const inline = new Set<Line>();
  for (;;) {
    const plan = new Plan(application, links, inline);
    const trial = settingOf(application, plan, options.core);
    const penIn = (file: ts.SourceFile): Pen =>
      new Pen(trial, new Destination(application.project, file.fileName, file));
    for (const file of application.project.sources) penIn(file).print(file);
    for (const declared of plan.declared)
      declarationOf(penIn(declared.home.getSourceFile()), declared);

    const files = new Files(application, plan.declared, trial.usage);
    const order = new Order(application, plan.declared, trial.usage, files);
    const misplaced = files.homeless.size ? files.homeless : order.late;
    if (!misplaced.size) return writeFiles(trial, files, order, options);
    for (const line of misplaced) inline.add(line);
  }
}

function settingOf(application: Application, plan: Plan, core: string): Setting {
  const { checker, project, obstacles } = application;
  // What is left of a binding that is an obstacle already is no further one.
  const refused = new Set<ts.Node>(
    project.sources
      .flatMap((file) => bindingsIn(checker, file))
      .map(
        ({ wire, rest, scope, target, receiver }) =>
          rest.at(-1) ?? scope ?? target ?? (wire ? receiver.parent : receiver),
      )
      .filter((code) => !application.linesByCode.has(code)),
  );
  return {
    application,
    plan,
    core,
    namings: namingsOf(application, plan, () => []),
    usage: new Usage(),
    before: new Map(),
    exported: new Set(),
    circular: new Set(),
    fileOf: ({ home }) => home.getSourceFile().fileName,
    rewrite(pen, node) {
      if (refused.has(node) || obstacles.covers(node)) return node.getText();
      const code = orKept(() => firstOf(RULES, (rule) => rule(pen, node)));
      if (!(code instanceof Kept)) return code;
      // Another type may do.
      if (pen.place.type) throw code;
      obstacles.add(node, code.message);
      return node.getText();
    },
  };
}

function firstOf<T>(
  items: readonly T[],
  attempt: (item: T) => string | undefined,
): string | undefined {
  for (const item of items) {
    const result = attempt(item);
    if (result !== undefined) return result;
  }
  return undefined;
}

/** A wire's constant, where the application's own code names it. */
function rewriteWireName(pen: Pen, node: ts.Node): string | undefined {
  const { application, plan } = pen.setting;
  // The first stage may have had to rename one of Anywire's functions, because of Inversify's.
  const helper =
    (node.parent as ts.CallExpression | undefined)?.expression === node &&
    anywireCallOf(pen.checker, node.parent);
  if (helper === "optional" && node.getText() !== helper && pen.destination.isFree(helper))
    return pen.helper(helper);
  const variable = ts.isIdentifier(node)
    ? symbolOf(pen.checker, node)?.valueDeclaration
    : undefined;
  const [line] =
    (variable &&
      ts.isVariableDeclaration(variable) &&
      application.linesByDefinition.get(variable.parent.parent)) ||
    [];
  if (!line) return undefined;
  const { declared, slot, isOverride } = plan.roleOf(line);
  const wire = declared ?? (isOverride ? plan.handleOf(slot) : undefined);
  return wire && pen.use(wire, node);
}

function writeFiles(trial: Setting, files: Files, order: Order, options: WriteOptions): Written {
  const { application, plan, usage } = trial;
  const { project } = application;
  const { references } = usage;
  const circles = circlesOf(plan.declared, (it) =>
    references.filter(({ owner }) => owner === it).map(({ declared }) => declared),
  );
  const uses = groupBy(references, ({ declared }) => declared);
  const filesOf = (declared: Declared): Set<string> =>
    new Set([
      files.fileOf(declared),
      ...(uses.get(declared) ?? []).map(({ owner, node }) =>
        owner ? files.fileOf(owner) : node.getSourceFile().fileName,
      ),
    ]);
  const namings = namingsOf(application, plan, filesOf);
  const closing = references.filter(
    ({ owner, declared, isDeferred }) =>
      owner && isDeferred && circles.get(owner) === circles.get(declared),
  );
  const setting: Setting = {
    ...trial,
    usage: new Usage(),
    before: order.before,
    namings,
    exported: new Set(plan.declared.filter((it) => filesOf(it).size > 1)),
    circular: new Set(closing.map(({ owner }) => owner as Declared)),
    fileOf: (declared) => files.fileOf(declared),
  };
  const reserved = [...namings.values()].map(({ name }) => name);
  const isDropped = (specifier: string): boolean =>
    NATIVE_MODULE.test(specifier) ||
    (!options.keepsReflection && /^reflect-metadata(\/|$)/.test(specifier));

  const texts = new Map<string, string>();
  for (const file of project.sources) {
    const destination = new Destination(project, file.fileName, file, { reserved, isDropped });
    const text = destination.finish(new Pen(setting, destination).print(file));
    if (text.replaceAll("\r", "") !== file.text.replaceAll("\r", ""))
      texts.set(file.fileName, text);
  }
  for (const [fileName, declared] of order.inNewFiles) {
    const model = (declared[0] as Declared).home.getSourceFile();
    const destination = new Destination(project, fileName, model, { reserved });
    texts.set(
      fileName,
      destination.finish(
        `${licenceOf(model)}${declarationsOf(new Pen(setting, destination), declared, "")}\n`,
      ),
    );
  }
  return {
    texts,
    origins: new Map(
      [...namings].map(([it, { name }]) => [`${files.fileOf(it)} ${name}`, originOf(it)]),
    ),
    unbound: plan.links.links.flatMap(({ target, reader }) =>
      target.kind === "slot" &&
      !target.lines.length &&
      !reader.injection.isOptional &&
      (reader.lookup?.use ?? "get") === "get"
        ? [reader.node]
        : [],
    ),
  };
}

function licenceOf(file: ts.SourceFile): string {
  const header =
    file.text
      .slice(0, file.getStart())
      .replaceAll("\r", "")
      .split(/(?<=\*\/)|\n\n/)[0]
      ?.trim() ?? "";
  return /copyright|licen[cs]e/i.test(header) ? `${header}\n\n` : "";
}
