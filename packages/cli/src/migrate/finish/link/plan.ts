import ts from "typescript";

import { excerptOf, functionAround, groupBy, memoize } from "../../syntax.js";
import type { Application } from "../read/application.js";
import { boundClassOf, type Line } from "../read/lines.js";
import { isTestCode } from "../read/test-code.js";
import type { Choices, Link, Links, Slot, Target } from "./links.js";

/** A constant that the finished application declares. */
export type Declared = {
  /** The module, or the block in one, where it is declared unless it has to move. */
  readonly home: ts.SourceFile | ts.Block;
} & (
  | { readonly kind: "wire"; readonly line: Line; readonly slot: Slot }
  | { readonly kind: "external"; readonly slot: Slot }
  | { readonly kind: "collection" | "table"; readonly choices: Choices }
);

/** The code that a constant comes from. */
export function originOf(declared: Declared): ts.Node {
  if (declared.kind === "wire") return declared.line.binding.call;
  return "slot" in declared ? declared.slot.code : declared.choices.code;
}

/** What becomes of one line. */
export interface Role {
  readonly slot: Slot;
  /** The constant that is its wire, if it has one. */
  readonly declared?: Declared;
  /** Whether its wire takes the place of its slot's. */
  readonly isOverride: boolean;
  /** Whether it is an alias that its target's wire stands for. */
  readonly isDissolved: boolean;
}

/** Gives each slot one wire to import: that of its one binding if it can, and else an external. */
export class Plan {
  readonly declared: Declared[] = [];
  readonly links: Links;
  readonly #application: Application;
  readonly #roles = new Map<Line, Role>();
  readonly #handles = new Map<Target, Declared | Target>();
  readonly #byTarget: Map<Target, Link[]>;
  readonly #byNode: Map<ts.Node, Link[]>;
  readonly #choices: readonly Choices[];
  readonly #inline: ReadonlySet<Line>;

  /** The wires of `inline` lines get no constant, because there is no place for one. */
  constructor(application: Application, links: Links, inline: ReadonlySet<Line>) {
    this.#application = application;
    this.links = links;
    this.#inline = inline;
    this.#byTarget = groupBy(links.links, ({ target }) => target);
    this.#byNode = groupBy(links.links, ({ reader }): ts.Node => reader.node);
    this.#choices = [...this.#byTarget.keys()].filter((it) => it.kind !== "slot");
    for (const slot of links.slots) this.#planSlot(slot);
    for (const choices of this.#choices) {
      const home = this.#homeOf(choices.slots, this.linksTo(choices));
      this.#handles.set(choices, this.#declare({ kind: choices.kind, choices, home }));
    }
    for (const choices of this.#choices) this.#refuseRepeatedMembers(choices);
  }

  roleOf(line: Line): Role {
    return this.#roles.get(line) as Role;
  }

  /** Whether a line's wire could have been a constant, had there been a place for one. */
  isInline(line: Line): boolean {
    return this.#inline.has(line);
  }

  /** The constant that stands for a target, through aliases. */
  handleOf(target: Target): Declared {
    const handle = this.#handles.get(target) as Declared | Target;
    return "home" in handle ? handle : this.handleOf(handle);
  }

  linksTo(target: Target): readonly Link[] {
    return this.#byTarget.get(target) ?? [];
  }

  /** The links of a reader's code, in the wire of `line`. */
  linksAt(node: ts.Node, line: Line | undefined): readonly Link[] {
    const links = this.#byNode.get(node) ?? [];
    return links.some((it) => it.line === line) ? links.filter((it) => it.line === line) : links;
  }

  readonly collectionsWith: (slot: Slot) => Choices[] = memoize((slot) =>
    this.#choices.filter(({ kind, slots }) => kind === "collection" && slots.includes(slot)),
  );

  /** What an alias leads to. */
  targetOfAlias(line: Line): Target | undefined {
    return line.definition.kind === "alias"
      ? this.linksAt(line.definition.call, line)[0]?.target
      : undefined;
  }

  #declare(declared: Declared): Declared {
    this.declared.push(declared);
    return declared;
  }

  #planSlot(slot: Slot): void {
    const isInTable = this.#choices.some(
      ({ kind, slots }) => kind === "table" && slots.includes(slot),
    );
    const isRebound = slot.lines.some(({ binding }) => binding.isRebind);
    if (this.collectionsWith(slot).length) this.#refuseChangedList(slot, isRebound);
    if (!this.linksTo(slot).length && !isInTable && !isRebound) {
      for (const line of slot.lines) this.#planOwnWire(slot, line);
      return;
    }

    const primary = this.#primaryOf(slot);
    const target =
      primary && slot.lines.length === 1 && !this.#isTested(slot) && this.targetOfAlias(primary);
    if (primary && target) {
      this.#handles.set(slot, target);
      this.#roles.set(primary, { slot, isOverride: false, isDissolved: true });
      return;
    }
    const declared = this.#declare(
      primary
        ? {
            kind: "wire",
            line: primary,
            slot,
            home: this.#homeOfWire(slot, primary) as Declared["home"],
          }
        : { kind: "external", slot, home: this.#homeOf([slot], this.linksTo(slot)) },
    );
    this.#handles.set(slot, declared);
    for (const line of slot.lines) {
      const isOverride = line !== primary;
      this.#roles.set(line, {
        slot,
        declared: isOverride ? undefined : declared,
        isOverride,
        isDissolved: false,
      });
    }
  }

  /** For a line that nothing asks for by itself, such as a member of a list. */
  #planOwnWire(slot: Slot, line: Line): void {
    const isDissolved = !!this.targetOfAlias(line);
    const home = isDissolved ? undefined : this.#homeOfWire(slot, line);
    const declared = home && this.#declare({ kind: "wire", line, slot, home });
    this.#roles.set(line, { slot, declared, isOverride: false, isDissolved });
    if (!declared && !isDissolved && this.collectionsWith(slot).length > 1) {
      this.#application.obstacles.add(
        line.binding.call,
        "It is in several lists, and is made where it is bound. Bind it under a key of its own, and enter that with toService.",
      );
    }
  }

  /** The line whose wire the slot's consumers import. The others override it. */
  #primaryOf(slot: Slot): Line | undefined {
    const { containers } = this.#application;
    const readsIt = this.linksTo(slot).some(
      ({ reader }) => !isTestCode(reader.node.getSourceFile()),
    );
    const isOnlyTested = !readsIt && slot.lines.every(({ isTest }) => isTest);
    const firsts = slot.lines.filter(
      (line) =>
        !line.binding.isRebind && (isOnlyTested || !line.isTest) && !this.#replaces(slot, line),
    );
    const inRoots = firsts.filter((line) => line.containers.some((it) => !containers.parentOf(it)));
    const [line, ...rivals] = inRoots.length ? inRoots : firsts;
    if (!line || !this.#homeOfWire(slot, line) || !rivals.every((it) => this.isSameWire(line, it)))
      return;
    // An import binds its wire, which must not change what isBound or an optional import finds.
    const isImported = this.linksTo(slot).some(
      ({ reader }) => !reader.lookup && !reader.injection.isOptional,
    );
    return isImported && this.#isTested(slot) && this.#mayBeAbsent(slot, line) ? undefined : line;
  }

  /** Whether a line follows an `unbind` of its key in the same function. */
  #replaces(slot: Slot, line: Line): boolean {
    return this.linksTo(slot).some(
      ({ reader: { lookup, node } }) =>
        lookup?.use === "unbind" &&
        node.getSourceFile() === line.code.getSourceFile() &&
        node.pos < line.code.pos &&
        functionAround(node) === functionAround(line.code),
    );
  }

  #isTested(slot: Slot): boolean {
    return this.linksTo(slot).some(
      ({ reader }) => reader.injection.isOptional || (reader.lookup?.use ?? "get") !== "get",
    );
  }

  /** Whether some container may have the slot's consumers and not its binding. */
  #mayBeAbsent(slot: Slot, line: Line): boolean {
    const isConditional = (code: ts.Node): boolean =>
      !!ts.findAncestor(code, (it) =>
        ts.isFunctionLike(it)
          ? "quit"
          : ts.isIfStatement(it) ||
            ts.isConditionalExpression(it) ||
            ts.isBinaryExpression(it) ||
            ts.isCaseClause(it),
      );
    const { containers } = this.#application;
    const loads = containers.calls.filter(({ method }) => method.startsWith("load"));
    const importers = this.linksTo(slot).flatMap((it) => it.line ?? []);
    return (
      isConditional(line.code) ||
      (!!functionAround(line.code) &&
        loads.some(
          ({ call }) => isConditional(call) || call.arguments.some((it) => !ts.isIdentifier(it)),
        )) ||
      this.linksTo(slot).some(
        ({ reader }) =>
          reader.lookup?.use === "isBound" && !isTestCode(reader.node.getSourceFile()),
      ) ||
      importers.some(
        (it) => !it.isTest && it.containers.some((each) => !line.containers.includes(each)),
      )
    );
  }

  /** Whether two lines bind the same class, so that one wire serves both. */
  isSameWire(a: Line, b: Line): boolean {
    const { checker } = this.#application;
    const classOf = (line: Line): unknown => boundClassOf(checker, line);
    const targetsOf = (line: Line): Target[] =>
      this.links.links.filter((it) => it.line === line).map(({ target }) => target);
    if (!classOf(a) || classOf(a) !== classOf(b)) return false;
    const [first, second] = [targetsOf(a), targetsOf(b)];
    const closes = ({ definition, scope }: Line): boolean =>
      definition.options.has("dispose") && scope === "singleton";
    return (
      closes(a) === closes(b) &&
      first.length === second.length &&
      first.every((it, at) => it === second[at])
    );
  }

  /** Where a line's wire can be a constant: at the top, or in the block that declares its key. */
  #homeOfWire(slot: Slot, line: Line): Declared["home"] | undefined {
    const { variable, kind } = line.definition;
    if (this.#inline.has(line)) return undefined;
    const block = blockOfKey(slot);
    if (!block) return line.isStatic ? line.code.getSourceFile() : undefined;
    return kind === "class" && variable?.parent.parent.parent === block ? block : undefined;
  }

  #homeOf(slots: readonly Slot[], links: readonly Link[]): Declared["home"] {
    const lines = slots.flatMap((it) => it.lines.map(({ code }) => code));
    const files = [...lines, ...links.map(({ reader }) => reader.node)].map((it) =>
      it.getSourceFile(),
    );
    return (
      (slots[0] && blockOfKey(slots[0])) ??
      files.find((it) => !isTestCode(it)) ??
      (files[0] as ts.SourceFile)
    );
  }

  #refuseChangedList(slot: Slot, isRebound: boolean): void {
    const { obstacles } = this.#application;
    const members = slot.lines.filter(({ binding, isTest }) => !binding.isRebind && !isTest);
    if (members.length < 2) return;
    const key = excerptOf(slot.code);
    for (const { binding } of isRebound ? slot.lines.filter((it) => it.binding.isRebind) : []) {
      obstacles.add(
        binding.call,
        `${key} is a list, and a collection cannot be emptied. Leave the unwanted bindings out where the container is made.`,
      );
    }
    for (const { reader } of this.linksTo(slot)) {
      const use = reader.lookup?.use ?? "get";
      obstacles.add(
        reader.node,
        use === "unbind"
          ? `${key} is a list, and a collection cannot be emptied. Leave the unwanted bindings out where the container is made.`
          : `${key} is a list of several bindings, and is asked for as one here. Ask for all of them${use === "get" ? ", or give this one a key of its own" : ", and test the length"}.`,
      );
    }
  }

  #refuseRepeatedMembers({ kind, slots }: Choices): void {
    const aliases =
      kind === "collection"
        ? slots.flatMap(({ lines }) => lines).filter((it) => this.roleOf(it).isDissolved)
        : [];
    for (const lines of groupBy(aliases, (it) =>
      this.handleOf(this.targetOfAlias(it) as Target),
    ).values()) {
      const repeated = lines.find((line, at) =>
        lines
          .slice(0, at)
          .some((it) => it.containers.some((each) => line.containers.includes(each))),
      );
      if (repeated)
        this.#application.obstacles.add(
          repeated.binding.call,
          "It enters a service into a list again, and a collection holds each wire once. Remove it, or bind it with toDynamicValue.",
        );
    }
  }
}

/** The block that declares a key, unless that is a whole module. Such a key is new each time that the block runs. */
function blockOfKey({ key }: Slot): ts.Block | undefined {
  return typeof key === "object" ? ts.findAncestor(key, ts.isBlock) : undefined;
}
