import ts from "typescript";
import type { Project } from "../../project/load.js";
import { type Lifetime, scopeNamedBy } from "../../read/scopes.js";
import { termOf } from "../../read/terms.js";
import { optionsOf } from "../../read/wires.js";
import { contains, findAll, functionAround, initializerOf, memoize } from "../../syntax.js";
import { Flow } from "./flow.js";
import { creationKindOf, type NativeCall, nativeCallOf } from "./native.js";

/** The expression that makes a container. It stands for every container that it makes. */
export type Creation = ts.NewExpression | ts.CallExpression;

/** A project's containers: which an expression may be, and how they are related. */
export class Containers {
  readonly flow: Flow;
  readonly all: readonly Creation[];
  /** Every call of Inversify's containers, contexts and modules' functions. */
  readonly calls: readonly NativeCall[];
  readonly #checker: ts.TypeChecker;

  constructor(project: Project) {
    const { checker, sources } = project;
    const calls = sources.flatMap((file) => findAll(file, ts.isCallOrNewExpression));
    this.#checker = checker;
    this.flow = new Flow(project);
    this.all = calls.filter((it) => creationKindOf(checker, it) === "container");
    this.calls = calls.flatMap((it) => nativeCallOf(checker, it) ?? []);
  }

  /** The containers that a value may be. Where that cannot be seen, it may be any. */
  readonly of: (value: ts.Node) => readonly Creation[] = memoize((value) => {
    const found = this.#sourcesOf(value).flatMap((source) => {
      const kind = creationKindOf(this.#checker, source);
      if (kind === "container") return [source as Creation];
      const loads = kind ? this.#loadsOf(source) : [];
      return loads.length ? loads.flatMap(({ receiver }) => this.of(receiver)) : this.all;
    });
    return found.length ? [...new Set(found)] : this.all;
  });

  /** Whether `of` has seen where a value comes from. */
  isKnown(value: ts.Node): boolean {
    return this.#sourcesOf(value).every((source) => {
      const kind = creationKindOf(this.#checker, source);
      const loads = kind === "module" ? this.#loadsOf(source) : [];
      return (
        kind === "container" ||
        (loads.length > 0 && loads.every(({ receiver }) => this.isKnown(receiver)))
      );
    });
  }

  /** The calls that may load the module which `creation` makes. */
  #loadsOf(creation: ts.Node): NativeCall[] {
    const mayBeIt = (source: ts.Node): boolean =>
      source === creation || !creationKindOf(this.#checker, source);
    return this.calls.filter(
      ({ method, call }) =>
        method.startsWith("load") && call.arguments.some((it) => this.#sourcesOf(it).some(mayBeIt)),
    );
  }

  readonly #sourcesOf = memoize((value: ts.Node) =>
    this.flow.sourcesOf(value, (it) => !!creationKindOf(this.#checker, it)),
  );

  /** Whether two values may be one container from `creation`. A function that makes it gives each caller its own. */
  mayBeOne(a: ts.Node, b: ts.Node, creation: Creation): boolean {
    const maker = functionAround(creation);
    const isCall = (it: ts.Node): boolean =>
      ts.isCallExpression(it) &&
      !!maker &&
      this.#checker.getResolvedSignature(it)?.declaration === maker;
    const [first = [], second = []] = [a, b].map((value) =>
      this.flow.sourcesOf(value, (it) => isCall(it) || it === creation),
    );
    if (!maker || ![...first, ...second].every(isCall)) return true;
    // Unless it keeps the container, as a function that makes one on first use does.
    const trail = new Set<ts.Node>();
    this.flow.sourcesOf(first[0] ?? a, (it) => it === creation, trail);
    const isKept = [...trail].slice(1).some((it) => !contains(maker, it));
    return isKept || first.some((it) => second.includes(it));
  }

  /** Whether a value may be what Inversify gives to a factory. */
  isContext(value: ts.Node): boolean {
    return this.#sourcesOf(value).some((source) => {
      const type = this.#checker.getTypeAtLocation(source).getSymbol()?.name ?? "";
      return /^(Resolution)?Context$/.test(type);
    });
  }

  optionsOf(creation: Creation): ReadonlyMap<string, ts.Expression> {
    const [options] = creation.arguments ?? [];
    return optionsOf(options && (initializerOf(this.#checker, options) ?? options));
  }

  parentOf(creation: Creation): ts.Expression | undefined {
    return (
      nativeCallOf(this.#checker, creation)?.receiver ?? this.optionsOf(creation).get("parent")
    );
  }

  /** The containers that may be above one, at any distance. */
  readonly above: (creation: Creation) => readonly Creation[] = memoize((creation) => {
    const parentsOf = (it: Creation): readonly Creation[] => {
      const parent = this.parentOf(it);
      return parent ? this.of(parent) : [];
    };
    const found = new Set(parentsOf(creation));
    for (const each of found) for (const parent of parentsOf(each)) found.add(parent);
    return [...found];
  });

  /** The topmost containers of the families that these may belong to. */
  rootsOf(creations: readonly Creation[]): Creation[] {
    const related = creations.flatMap((it) => [it, ...this.above(it)]);
    return [...new Set(related)].filter((it) => !this.parentOf(it));
  }

  /** The scopes that a container may give to a binding with none. Only `createChild` inherits one. */
  defaultScopesOf(creation: Creation): (Lifetime["scope"] | undefined)[] {
    const sources = [creation, ...(ts.isCallExpression(creation) ? this.above(creation) : [])];
    const own = this.optionsOf(creation).get("defaultScope");
    const deciding = own
      ? [creation]
      : sources.filter((it) => ts.isNewExpression(it) || this.optionsOf(it).has("defaultScope"));
    return deciding.map((it) => {
      const option = this.optionsOf(it).get("defaultScope");
      return option ? scopeNamedBy(termOf(this.#checker, option)) : "transient";
    });
  }
}
