import ts from "typescript";
import { keep } from "../../kept.js";
import { type Identity, identityOfCode } from "../../read/identity.js";
import { anywireCallOf } from "../../read/wires.js";
import { excerptOf, groupBy, isTestFile } from "../../syntax.js";
import type { Application } from "../read/application.js";
import type { Creation } from "../read/containers.js";
import type { Constraint, Line } from "../read/lines.js";
import type { Reader } from "../read/readers.js";

// Decides, as Inversify would at run time, which bindings answer each injection and lookup.

/** One key with one constraint: what a single injection gets. Its lines are in different containers, or rebind it. */
export interface Slot {
  readonly kind: "slot";
  readonly key: Identity;
  /** Code that names the key. */
  readonly code: ts.Expression;
  readonly constraint: Constraint;
  readonly lines: Line[];
}

/** What a multi-injection gets, or what a lookup chooses from by a name. */
export interface Choices {
  readonly kind: "collection" | "table";
  readonly code: ts.Expression;
  readonly slots: readonly Slot[];
}

export type Target = Slot | Choices;

/** A reader, in the wire of `line` if it is in one, and what it gets. */
export interface Link {
  readonly reader: Reader;
  readonly line: Line | undefined;
  readonly target: Target;
}

type Ask = Omit<Link, "target">;

export interface Links {
  readonly slots: readonly Slot[];
  readonly links: readonly Link[];
}

export function linksOf(application: Application): Links {
  const { lines, readers, obstacles } = application;
  const byDefinition = groupBy(lines, ({ definition }): ts.Node => definition.call);
  const asks = readers.all.flatMap((reader): Ask[] => {
    const call = ts.findAncestor(reader.node, (it) => byDefinition.has(it));
    return call
      ? (byDefinition.get(call) ?? []).map((line) => ({ reader, line }))
      : [{ reader, line: undefined }];
  });
  const asksByKey = groupBy(asks, ({ reader }) => reader.key);
  const linesByKey = groupBy(lines, ({ key }) => key);
  const slots: Slot[] = [];
  const links: Link[] = [];
  for (const key of new Set([...linesByKey.keys(), ...asksByKey.keys()])) {
    const users = [...(linesByKey.get(key) ?? []), ...(asksByKey.get(key) ?? [])];
    for (const realm of realmsOf(application, users)) {
      const linker = new KeyLinker(application, key, realm.filter(isLine), asksByKey);
      for (const ask of realm.filter((it): it is Ask => !isLine(it))) {
        const targets = obstacles.attempt(ask.reader.node, () => linker.targetsOf(ask)) ?? [];
        links.push(...targets.map((target) => ({ ...ask, target })));
      }
      slots.push(...linker.slots);
    }
  }
  return { slots, links };
}

function isLine(user: Line | Ask): user is Line {
  return "binding" in user;
}

/** Parts a key's users where it means different things: in unrelated containers, or in separate tests. */
function realmsOf({ containers }: Application, users: readonly (Line | Ask)[]): (Line | Ask)[][] {
  const fileOf = (it: Line | Ask): ts.SourceFile =>
    (isLine(it) ? it.code : it.reader.node).getSourceFile();
  if (users.every((it) => isTestFile(fileOf(it)))) return [...groupBy(users, fileOf).values()];

  const rootsOf = (it: Line | Ask): Creation[] => {
    const { lookup } = isLine(it) ? { lookup: undefined } : it.reader;
    const line = isLine(it) ? it : it.line;
    const isOwn = line && (!lookup || containers.isContext(lookup.receiver));
    return containers.rootsOf(
      isOwn ? line.containers : lookup ? containers.of(lookup.receiver) : containers.all,
    );
  };
  if (users.some((it) => rootsOf(it).length !== 1 || (isLine(it) && it.isTest)))
    return [[...users]];
  const realms = [...groupBy(users, (it) => rootsOf(it)[0]).values()];
  return realms.every((realm) => realm.some(isLine)) ? realms : [[...users]];
}

class KeyLinker {
  readonly slots: Slot[] = [];
  readonly #choices: Choices[] = [];
  readonly #checker: ts.TypeChecker;
  readonly #key: Identity;
  readonly #asks: ReadonlyMap<Identity, readonly Ask[]>;

  constructor(
    { checker }: Application,
    key: Identity,
    lines: readonly Line[],
    asks: ReadonlyMap<Identity, readonly Ask[]>,
  ) {
    this.#checker = checker;
    this.#key = key;
    this.#asks = asks;
    for (const line of lines) this.#slotFor(line.constraint, line.binding.key).lines.push(line);
  }

  targetsOf(ask: Ask): Target[] {
    const { injection, qualifiers, lookup } = ask.reader;
    const { key: code, isMultiple } = injection;
    // Inversify 6 has no constraints count in these two.
    const isUnconstrained =
      !qualifiers.length &&
      /^(isBound|getAll(Async)?)$/.test(lookup?.method ?? "") &&
      this.slots.some(({ lines }) => lines[0]?.binding.major === 6);
    const takesAll = isUnconstrained || lookup?.use === "unbind";
    const found = this.slots.filter((slot) => takesAll || this.#accepts(slot.constraint, ask));
    // A plain get of a list succeeds only in a container that has one member.
    const isOneOfList =
      lookup?.use === "get" &&
      !lookup.isCarried &&
      !lookup.choice &&
      !injection.isOptional &&
      found.length === 1 &&
      this.#isList(found[0] as Slot);
    if (isMultiple || isOneOfList)
      return [this.#choicesOf("collection", code, found.length ? found : [this.#unbound(ask)])];
    if (lookup?.choice) {
      if (found.some(({ constraint }) => constraint.kind !== "qualifier")) {
        keep(
          `${excerptOf(code)} is asked for by a name that is chosen at run time, and one of its bindings answers to any. Give that binding a name.`,
        );
      }
      return [this.#choicesOf("table", code, found)];
    }
    if (found.length > 1 && (lookup?.use ?? "get") === "get") {
      keep(
        `Bindings of ${excerptOf(code)} with different constraints answer here. Give those that replace one another the same constraint.`,
      );
    }
    if (found.length > 1 && lookup?.isCarried) {
      keep(
        `${excerptOf(code)} has several bindings, so no one wire stands for it. Call ${lookup.method} with the key itself.`,
      );
    }
    return found.length ? found : [this.#unbound(ask)];
  }

  #isList({ lines }: Slot): boolean {
    const members = lines.filter(({ binding, isTest }) => !binding.isRebind && !isTest);
    return (
      members.length > 1 &&
      !!this.#asks.get(this.#key)?.some(({ reader }) => reader.injection.isMultiple)
    );
  }

  #unbound({ reader: { injection, qualifiers } }: Ask): Slot {
    const values = (qualifiers[0] ?? []) as Identity[];
    const kind = values.length ? "qualifier" : "default";
    return this.#slotFor({ kind, parts: injection.qualifiers[0] ?? [], values }, injection.key);
  }

  #slotFor(constraint: Constraint, code: ts.Expression): Slot {
    const known = this.slots.find(
      ({ constraint: { kind, values } }) =>
        kind === constraint.kind && isSameList(values, constraint.values),
    );
    const slot = known ?? { kind: "slot", key: this.#key, code, constraint, lines: [] };
    if (!known) this.slots.push(slot);
    return slot;
  }

  #choicesOf(kind: Choices["kind"], code: ts.Expression, slots: readonly Slot[]): Choices {
    const known = this.#choices.find((it) => it.kind === kind && isSameList(it.slots, slots));
    if (!known) this.#choices.push({ kind, code, slots });
    return known ?? (this.#choices.at(-1) as Choices);
  }

  #accepts({ kind, values }: Constraint, { reader, line }: Ask): boolean {
    // A lookup has no parent, and a lazy import stands for one.
    const parent = reader.lookup || isLazy(this.#checker, reader) ? undefined : line;
    switch (kind) {
      case "none":
        return true;
      case "default":
        return !reader.qualifiers.length;
      case "qualifier":
        return hasQualifier(reader, values);
      case "parent": {
        const [Class] = parent?.definition.kind === "class" ? parent.definition.call.arguments : [];
        // Inversify 6 compares a class with the parent's class, and anything else with its key.
        const byClass =
          parent?.binding.major === 6 && typeof values[0] === "object" && ts.isClassLike(values[0]);
        return (
          !!parent &&
          values[0] === (byClass ? Class && identityOfCode(this.#checker, Class) : parent.key)
        );
      }
      case "parentQualifier": {
        if (!parent) return false;
        if (
          parent.constraint.kind === "qualifier" &&
          parent.constraint.values.length === values.length
        ) {
          return isSameList(parent.constraint.values, values);
        }
        const answers = new Set(
          this.#asks.get(parent.key)?.map((it) => hasQualifier(it.reader, values)),
        );
        if (answers.size > 1) {
          keep(
            `What it gets here depends on the name by which ${excerptOf(parent.binding.key)} is asked for. Bind that once for each name.`,
          );
        }
        return answers.has(true);
      }
    }
  }
}

export function isLazy(checker: ts.TypeChecker, { node }: Reader): boolean {
  const around = ts.findAncestor(node, ts.isFunctionLike);
  return !!around && anywireCallOf(checker, around.parent) === "lazy";
}

function hasQualifier({ qualifiers }: Reader, values: readonly Identity[]): boolean {
  return qualifiers.some(
    (parts) =>
      parts.length === values.length &&
      parts.every((it, at) => it === undefined || it === values[at]),
  );
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((it, at) => it === b[at]);
}
