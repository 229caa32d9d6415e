import ts from "typescript";
import { excerptOf, findAll, functionAround, groupBy, memoize } from "../../syntax.js";
import { isLazy, type Link, type Links } from "../link/links.js";
import type { Application } from "../read/application.js";
import type { Line } from "../read/lines.js";
import type { Lookup } from "../read/readers.js";

/** Which lines need which. */
export class Needs {
  readonly application: Application;
  readonly links: Links;
  readonly #byLine: Map<Line | undefined, Link[]>;

  constructor(application: Application, links: Links) {
    this.application = application;
    this.links = links;
    this.#byLine = groupBy(links.links, ({ line }) => line);
  }

  /** What a line's wire imports, and what it or a function that it passes its context to looks up. */
  readonly of: (line: Line) => Link[] = memoize((line) => {
    const { checker } = this.application;
    const isContext = (value: ts.Node): boolean =>
      /^(Resolution)?Context$/.test(checker.getTypeAtLocation(value).getSymbol()?.name ?? "");
    const calls = findAll(line.definition.call, ts.isCallExpression);
    const inHelpers =
      calls.some((it) => it.arguments.some(isContext)) && this.#byLine.get(undefined);
    return [
      ...(this.#byLine.get(line) ?? []).filter((it) => !it.reader.lookup || this.#asksContext(it)),
      ...(inHelpers || []).filter((it) => this.#asksContext(it)),
    ];
  });

  /** Those that it is given when it is built. */
  injectedInto(line: Line): Link[] {
    return this.of(line).filter((it) => this.isInjected(it));
  }

  /** The lookups on containers themselves that pass a test. */
  lookups(test: (lookup: Lookup) => boolean): Link[] {
    return this.links.links.filter(
      (it) => it.reader.lookup?.use === "get" && !this.#asksContext(it) && test(it.reader.lookup),
    );
  }

  /** The lines that may answer some links, and those that `next` leads to from each. */
  reachedBy(start: readonly Link[], next: (line: Line) => readonly Link[]): Line[] {
    const reached = new Set(start.flatMap(linesOf));
    for (const line of reached) for (const each of next(line).flatMap(linesOf)) reached.add(each);
    return [...reached];
  }

  /** The lines of a line's slot, itself included. */
  siblingsOf(line: Line): readonly Line[] {
    return this.links.slots.find(({ lines }) => lines.includes(line))?.lines ?? [];
  }

  isInjected({ reader }: Link): boolean {
    return !reader.lookup && !isLazy(this.application.checker, reader);
  }

  /** Whether a lookup may be made while its wire is being built. */
  isImmediate({ reader, line }: Link): boolean {
    const options = line?.definition.options;
    const creator = options?.get("createWith") ?? options?.get("creator");
    if (!creator) return true;
    if (reader.lookup) return functionAround(reader.lookup.call) === creator;
    const name = ts.findAncestor(reader.node, ts.isPropertyAssignment)?.name.getText();
    return findAll(creator, ts.isCallExpression).some(
      (call) =>
        functionAround(call) === creator && call.expression.getText().startsWith(`${name}.`),
    );
  }

  #asksContext({ reader: { lookup } }: Link): boolean {
    return lookup?.use === "get" && this.application.containers.isContext(lookup.receiver);
  }
}

/** The lines that may answer a link. */
export function linesOf({ target }: Link): Line[] {
  return (target.kind === "slot" ? [target] : target.slots).flatMap(({ lines }) => lines);
}

export function keyTextOf({ binding }: Line): string {
  return excerptOf(binding.key);
}
