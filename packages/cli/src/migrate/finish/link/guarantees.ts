import ts from "typescript";
import { placeOf } from "../../migrate.js";
import {
  calleeNameOf,
  contains,
  excerptOf,
  findAll,
  functionAround,
  groupBy,
} from "../../syntax.js";
import type { Application } from "../read/application.js";
import type { Creation } from "../read/containers.js";
import { boundClassOf, type Line } from "../read/lines.js";
import { isLazy, type Link, type Links, type Slot, type Target } from "./links.js";

// Wires keep guarantees that Inversify does not. Where one would change what the application gets,
// a person has to decide.

export function refuseChangedResults(application: Application, links: Links): void {
  const checks = new Checks(application, links);
  for (const line of application.lines) {
    checks.refuseCapturedRequest(line);
    checks.refuseReachedOverride(line);
    checks.refuseLateRebind(line);
  }
  for (const link of links.links) {
    checks.refuseHiddenEntries(link);
    checks.refuseLateUnbind(link);
  }
  checks.refuseFactoryOfClosedChild();
  checks.refuseCycles();
  checks.refuseUseAfterShutdown();
}

function slotsOf(target: Target): readonly Slot[] {
  return target.kind === "slot" ? [target] : target.slots;
}

function linesOf({ target }: Link): Line[] {
  return slotsOf(target).flatMap(({ lines }) => lines);
}

function spell({ binding }: Line): string {
  return excerptOf(binding.key);
}

class Checks {
  readonly #application: Application;
  readonly #links: Links;
  readonly #byLine: Map<Line | undefined, Link[]>;
  /** Lookups in a context that is passed to a function of the application's. */
  readonly #inHelpers: readonly Link[];

  constructor(application: Application, links: Links) {
    this.#application = application;
    this.#links = links;
    this.#byLine = groupBy(links.links, ({ line }) => line);
    this.#inHelpers = (this.#byLine.get(undefined) ?? []).filter((it) => this.#asksContext(it));
  }

  #asksContext({ reader: { lookup } }: Link): boolean {
    return lookup?.use === "get" && this.#application.containers.isContext(lookup.receiver);
  }

  /** What a line's wire imports, and what it looks up in its context. */
  #needsOf(line: Line): Link[] {
    const own = (this.#byLine.get(line) ?? []).filter(
      (it) => !it.reader.lookup || this.#asksContext(it),
    );
    const passesContext = findAll(line.definition.call, ts.isCallExpression).some(
      ({ arguments: given }) =>
        given.some((it) =>
          /^(Resolution)?Context$/.test(
            this.#application.checker.getTypeAtLocation(it).getSymbol()?.name ?? "",
          ),
        ),
    );
    return passesContext ? [...own, ...this.#inHelpers] : own;
  }

  #isInjected({ reader }: Link): boolean {
    return !reader.lookup && !isLazy(this.#application.checker, reader);
  }

  /** Whether a lookup may be made while its wire is being built. */
  #isImmediate({ reader, line }: Link): boolean {
    const creator =
      line?.definition.options.get("createWith") ?? line?.definition.options.get("creator");
    if (!creator) return true;
    if (reader.lookup) return functionAround(reader.lookup.call) === creator;
    const name = ts.findAncestor(reader.node, ts.isPropertyAssignment)?.name.getText();
    return findAll(creator, ts.isCallExpression).some(
      (call) =>
        functionAround(call) === creator && call.expression.getText().startsWith(`${name}.`),
    );
  }

  /** The lines that may answer these links, and what those need in turn, each with the link that led to it. */
  #reachedBy(
    start: readonly Link[],
    goesOn: (line: Line) => boolean,
    follows: (link: Link) => boolean,
  ): Map<Line, Link> {
    const reached = new Map<Line, Link>();
    const pending = new Set(start);
    for (const link of pending) {
      for (const line of linesOf(link).filter((it) => !reached.has(it))) {
        reached.set(line, link);
        if (goesOn(line)) for (const next of this.#needsOf(line).filter(follows)) pending.add(next);
      }
    }
    return reached;
  }

  /** Whether the singleton of `line` may be built through the child, made by `creation`, that has `override`. */
  #isBuiltThrough(line: Line, override: Line, creation: Creation): boolean {
    const { containers } = this.#application;
    const isThere = (value: ts.Node): boolean =>
      containers
        .of(value)
        .some((it) =>
          it === creation
            ? containers.mayBeOne(value, override.receiver, creation)
            : containers.above(it).includes(creation),
        );
    const isShadow = (it: Line): boolean =>
      it.containers.every((each) => each === creation) && isThere(it.receiver);
    if (this.#siblingsOf(line).some(isShadow)) return false;
    const lookups = this.#links.links.filter(
      (it) =>
        it.reader.lookup?.use === "get" &&
        !this.#asksContext(it) &&
        isThere(it.reader.lookup.receiver),
    );
    // A container that no lookup is seen on may be asked for anything.
    return (
      !lookups.length ||
      this.#reachedBy(
        lookups,
        () => true,
        () => true,
      ).has(line)
    );
  }

  #siblingsOf(line: Line): readonly Line[] {
    return this.#links.slots.find(({ lines }) => lines.includes(line))?.lines ?? [];
  }

  refuseCapturedRequest(line: Line): void {
    const { obstacles } = this.#application;
    const requestBelow = (start: readonly Link[]): Line | undefined => {
      const reached = this.#reachedBy(
        start,
        (it) => it.scope === "transient",
        (it) => this.#isInjected(it),
      );
      return [...reached.keys()].find(({ scope }) => scope === "request");
    };
    const needs = this.#needsOf(line);
    const held =
      line.scope === "singleton" && requestBelow(needs.filter((it) => this.#isInjected(it)));
    if (held) {
      obstacles.add(
        line.binding.call,
        `This singleton holds the request-scoped ${spell(held)} of whichever lookup builds it, which wires refuse. Make it transient, or make ${spell(held)} transient or a singleton.`,
      );
    }
    const fresh = requestBelow(
      needs.filter((it) => !this.#isInjected(it) && this.#isImmediate(it)),
    );
    if (fresh) {
      obstacles.add(
        line.binding.call,
        `Its callback gets a ${spell(fresh)} of its own, whereas a wire would share the lookup's. Make ${spell(fresh)} transient or a singleton, or have a class inject it.`,
      );
    }
  }

  refuseReachedOverride(line: Line): void {
    const { containers, obstacles } = this.#application;
    if (line.scope !== "singleton") return;
    // A line that runs for a parent and its child alike is the same in both.
    const isBelow = (child: Creation): boolean =>
      !line.containers.includes(child) &&
      containers.above(child).some((it) => line.containers.includes(it));
    const reached = this.#reachedBy(
      this.#needsOf(line),
      (it) => it.scope !== "singleton",
      () => true,
    );
    const override = [...reached.keys()].find(
      (it) =>
        !this.#repeatsParent(it, line) &&
        it.containers.some((child) => isBelow(child) && this.#isBuiltThrough(line, it, child)),
    );
    if (!override) return;
    const { file } = placeOf(override.code);
    obstacles.add(
      line.binding.call,
      `If a child container asks for this singleton first, it is built with the ${spell(override)} that ${file} binds there. A wire is always built from the container that owns it. Make it transient, or bind it in that child too.`,
    );
  }

  /** Whether a line binds the transient class that the container of `owner` binds too. */
  #repeatsParent(line: Line, owner: Line): boolean {
    const classOf = (it: Line): unknown =>
      it.scope === "transient" && boundClassOf(this.#application.checker, it);
    const siblings = this.#siblingsOf(line);
    return (
      !!classOf(line) &&
      siblings.some(
        (it) =>
          it !== line &&
          classOf(it) === classOf(line) &&
          owner.containers.every((each) => it.containers.includes(each)),
      )
    );
  }

  refuseLateRebind(line: Line): void {
    if (line.binding.isRebind)
      this.#refuseChangeBelowSingleton(line.binding.call, line.receiver, [line]);
  }

  refuseLateUnbind(link: Link): void {
    const { lookup } = link.reader;
    if (lookup?.use === "unbind")
      this.#refuseChangeBelowSingleton(lookup.call, lookup.receiver, linesOf(link));
  }

  /** Changing a wire drops what was built from it, whereas Inversify's singletons keep what they have. */
  #refuseChangeBelowSingleton(change: ts.Node, receiver: ts.Node, changed: readonly Line[]): void {
    const injectedBy = (start: readonly Link[]): Line[] => [
      ...this.#reachedBy(
        start,
        () => true,
        (it) => this.#isInjected(it),
      ).keys(),
    ];
    const earlier = (this.#byLine.get(undefined) ?? []).filter(
      ({ reader: { lookup } }) =>
        lookup?.use === "get" &&
        this.#runsBefore(lookup.call, change) &&
        lookup.receiver.getText() === receiver.getText(),
    );
    const holdsIt = (line: Line): boolean =>
      injectedBy(this.#needsOf(line).filter((it) => this.#isInjected(it))).some((it) =>
        changed.includes(it),
      );
    const holder = injectedBy(earlier).find((it) => it.scope === "singleton" && holdsIt(it));
    if (!holder) return;
    this.#application.obstacles.add(
      change,
      `The singleton ${spell(holder)} is built above and would keep the old ${spell(changed[0] as Line)}, whereas a wire's is closed with it. Rebind before that lookup, or make a new container.`,
    );
  }

  #runsBefore(first: ts.Node, second: ts.Node): boolean {
    return (
      first.getSourceFile() === second.getSourceFile() &&
      first.end <= second.pos &&
      functionAround(first) === functionAround(second)
    );
  }

  refuseHiddenEntries(link: Link): void {
    const { containers, obstacles } = this.#application;
    if (link.target.kind !== "collection" || link.reader.injection.isChained) return;
    const lines = linesOf(link);
    for (const line of lines) {
      const ancestors = line.containers
        .flatMap((it) => containers.above(it))
        .filter((it) => !line.containers.includes(it));
      if (
        !lines.some(
          (other) => other !== line && other.containers.some((it) => ancestors.includes(it)),
        )
      )
        continue;
      obstacles.add(
        line.binding.call,
        `A child's bindings of ${spell(line)} hide its parent's, whereas a scope's members of a collection follow its parent's. Give the child's list a key of its own.`,
      );
    }
  }

  refuseCycles(): void {
    const cleared = new Set<Line>();
    const visit = (line: Line, trail: readonly Line[]): void => {
      if (trail.includes(line)) {
        const loop = [...trail.slice(trail.indexOf(line)), line].map(spell).join(" -> ");
        this.#application.obstacles.add(
          line.binding.call,
          `${loop} inject each other, so none can be built. Have one of them inject a factory.`,
        );
      } else if (!cleared.has(line)) {
        const injected = this.#needsOf(line).filter((it) => this.#isInjected(it));
        // Only a key's sole binding is sure to be the one that answers.
        for (const { target } of injected)
          if (target.kind === "slot" && target.lines.length === 1)
            visit(target.lines[0] as Line, [...trail, line]);
        cleared.add(line);
      }
    };
    for (const line of this.#application.lines) visit(line, []);
  }

  /** A factory that a child built goes on working after its `unbindAll`, by way of the parent. A scope's does not. */
  refuseFactoryOfClosedChild(): void {
    const { containers, obstacles } = this.#application;
    for (const { call, method, receiver } of containers.calls) {
      const children = method.startsWith("unbindAll")
        ? containers.of(receiver).filter((it) => containers.parentOf(it))
        : [];
      const isOnChild = (value: ts.Node): boolean =>
        containers.of(value).some((it) => children.includes(it));
      const isChilds = (line: Line): boolean =>
        line.scope !== "singleton" || line.containers.every((it) => children.includes(it));
      const lookups = (this.#byLine.get(undefined) ?? []).filter(
        ({ reader: { lookup } }) => lookup?.use === "get" && isOnChild(lookup.receiver),
      );
      const asksParentLater = (link: Link): boolean =>
        !this.#isInjected(link) &&
        !this.#isImmediate(link) &&
        linesOf(link).some((it) => it.containers.some((each) => !children.includes(each)));
      const factory = [...this.#reachedBy(lookups, isChilds, () => true).keys()].find(
        (it) => isChilds(it) && this.#needsOf(it).some(asksParentLater),
      );
      if (!factory) continue;
      obstacles.add(
        call,
        `${spell(factory)} may look something up after this child has closed, which a disposed scope refuses. Bind it in the parent with toFactory, or leave this call out, and afterwards close the scope when its work has ended.`,
      );
    }
  }

  /** Inversify's container can be filled again, and a disposed one cannot. */
  refuseUseAfterShutdown(): void {
    const { containers, obstacles } = this.#application;
    const hookAround = (node: ts.Node): string | undefined => {
      const call = ts.findAncestor(
        node,
        (it) =>
          ts.isCallExpression(it) && /^((before|after)(Each|All)?|it|test)$/.test(calleeNameOf(it)),
      );
      return call && calleeNameOf(call as ts.CallExpression);
    };
    for (const { call, method, receiver } of containers.calls) {
      if (!method.startsWith("unbindAll")) continue;
      const isSame = (it: ts.Node): boolean => it.getText() === receiver.getText();
      const block = ts.findAncestor(call, (it) => ts.isBlock(it) || ts.isSourceFile(it)) as ts.Node;
      const next = findAll(block, ts.isExpression).find(
        (it) => this.#runsBefore(call, it) && isSame(it),
      );
      const isReplaced = next && ts.isBinaryExpression(next.parent) && next.parent.left === next;
      const isShared =
        /Each$/.test(hookAround(call) ?? "") &&
        containers
          .of(receiver)
          .some(
            (it) =>
              !functionAround(it) ||
              /^(before(All)?)?$/.test(
                hookAround(it) ?? (contains(it.getSourceFile(), call) ? "" : "no"),
              ),
          );
      if ((!next || isReplaced) && !isShared) continue;
      obstacles.add(
        call,
        `The container is used again after ${method}, and a disposed one cannot be. Make a new container for that.`,
      );
    }
  }
}
