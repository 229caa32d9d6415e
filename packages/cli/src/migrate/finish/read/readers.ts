import ts from "typescript";
import { keep } from "../../kept.js";
import type { Project } from "../../project/load.js";
import { requestOf } from "../../read/callbacks.js";
import type { Injection } from "../../read/classes.js";
import { type Identity, identityOfCode } from "../../read/identity.js";
import { anywireCallOf, injectionAt } from "../../read/wires.js";
import { excerptOf, findAll } from "../../syntax.js";
import type { Obstacles } from "../obstacles.js";
import type { Containers } from "./containers.js";
import type { NativeCall } from "./native.js";

/** A call that asks a container about a key. */
export interface Lookup extends NativeCall {
  readonly use: "get" | "isBound" | "unbind";
  readonly injection: Injection<ts.Expression>;
  /** The name, or the tag's value, if that is known only at run time. */
  readonly choice: ts.Expression | undefined;
  /** Whether its key is a parameter, which is to carry a wire. */
  readonly isCarried: boolean;
}

/** A constant key that a wire, a collection or a table of wires is to take the place of. */
export interface Reader {
  /** The code that is replaced. */
  readonly node: ts.Expression;
  readonly key: Identity;
  readonly injection: Injection<ts.Expression>;
  /** Each qualifier's parts. One that is chosen at run time is undefined. */
  readonly qualifiers: readonly (readonly (Identity | undefined)[])[];
  /** Undefined for an import. */
  readonly lookup: Lookup | undefined;
}

const USES: [RegExp, Lookup["use"]][] = [
  [/^(tryG|g)et(All)?(Named|Tagged)?(Async)?$/, "get"],
  [/^is(Current)?Bound(Named|Tagged)?$/, "isBound"],
  [/^unbind(Sync|Async)?$/, "unbind"],
];

/** All that asks for a key in a project whose bindings have moved. */
export class Readers {
  readonly all: Reader[] = [];
  readonly lookups: Map<ts.Node, Lookup> = new Map();
  /** The parameters that carry keys to a lookup, which are to carry wires. */
  readonly carriers: Map<ts.ParameterDeclaration, Lookup> = new Map();
  readonly #checker: ts.TypeChecker;
  readonly #containers: Containers;
  readonly #keys: Set<ts.Declaration>;

  /** Keys' declarations are added to `keys`. */
  constructor(
    project: Project,
    containers: Containers,
    keys: Set<ts.Declaration>,
    obstacles: Obstacles,
  ) {
    this.#checker = project.checker;
    this.#containers = containers;
    this.#keys = keys;
    for (const call of project.sources.flatMap((file) => findAll(file, ts.isCallExpression))) {
      if (!/^(externalWireOf|allOf|aliasOf)$/.test(anywireCallOf(project.checker, call) ?? ""))
        continue;
      obstacles.attempt(call, () => this.#readImport(call));
    }
    for (const native of containers.calls) {
      const [, use] = USES.find(([pattern]) => pattern.test(native.method)) ?? [];
      if (use) obstacles.attempt(native.call, () => this.#readLookup(native, use));
    }
  }

  #readImport(call: ts.CallExpression): void {
    const isOptional = anywireCallOf(this.#checker, call.parent) === "optional";
    const injection = { ...injectionAt(this.#checker, call), isOptional };
    const reader = this.#readerOf(call, injection.key, injection, undefined);
    if (reader.qualifiers.flat().includes(undefined)) {
      keep("It imports a name or tag that is known only at run time. Make that a constant.");
    }
    this.all.push(reader);
  }

  #readLookup(native: NativeCall, use: Lookup["use"]): void {
    const checker = this.#checker;
    const request = requestOf(native.call);
    const injection = {
      ...request,
      isOptional: request.isOptional || native.method.startsWith("try"),
    };
    const [choice, ...others] = injection.qualifiers
      .flat()
      .filter((it) => !identityOfCode(checker, it));
    if (
      choice &&
      (others.length ||
        use !== "get" ||
        injection.isMultiple ||
        injection.isOptional ||
        choice !== injection.qualifiers.at(-1)?.at(-1))
    ) {
      keep(
        `${excerptOf(native.call)} chooses its name or tag at run time, which only a plain get can do with wires. Make that a constant.`,
      );
    }
    const isCarried = !identityOfCode(checker, injection.key);
    const lookup = { ...native, use, injection, choice, isCarried };
    const keys = isCarried ? this.#keysCarriedTo(lookup) : [injection.key];
    this.all.push(...keys.map((key) => this.#readerOf(key, key, injection, lookup)));
    this.lookups.set(native.call, lookup);
  }

  #readerOf(
    node: ts.Expression,
    code: ts.Expression,
    injection: Injection<ts.Expression>,
    lookup: Lookup | undefined,
  ): Reader {
    const key =
      identityOfCode(this.#checker, code, this.#keys) ??
      keep(`The key ${excerptOf(code)} is known only at run time. Make it a constant.`);
    const qualifiers = injection.qualifiers.map((parts) =>
      parts.map((it) => identityOfCode(this.#checker, it)),
    );
    return { node, key, injection: { ...injection, key: code }, qualifiers, lookup };
  }

  /** The constants that reach a lookup through parameters, if nothing else is done with them. */
  #keysCarriedTo(lookup: Lookup): ts.Expression[] {
    const { flow } = this.#containers;
    const { key } = lookup.injection;
    const isConstant = (it: ts.Node): it is ts.Expression =>
      ts.isExpression(it) &&
      !ts.isClassExpression(it) &&
      !isList(it) &&
      !!identityOfCode(this.#checker, it);
    const isList = (it: ts.Node): boolean =>
      this.#checker.isArrayLikeType(this.#checker.getTypeAtLocation(it));
    const trail = new Set<ts.Node>();
    const sources = flow.sourcesOf(key, isConstant, trail);
    const parameters = [...trail].filter(ts.isParameter);
    const holders = [...trail].filter((it) => ts.isParameter(it) || ts.isVariableDeclaration(it));
    const isUnused = (it: ts.Node): boolean =>
      ts.isParameter(it) &&
      !ts.isCallOrNewExpression(it.parent.parent) &&
      flow.signaturesOf(it.parent).every((each) => !flow.referencesTo(each).length);
    const isPassedOn = (use: ts.Expression): boolean => {
      const other = this.#containers.calls.find((it) => it.call.arguments[0] === use);
      return (
        trail.has(use) || (!!other && !/^(re)?bind/.test(other.method) && isSameUse(other, lookup))
      );
    };
    const isPlain =
      sources.every((it) => isConstant(it) || isUnused(it)) &&
      ![...trail].some(
        (it) =>
          ts.isPropertyDeclaration(it) || ts.isPropertyAssignment(it) || ts.isBindingElement(it),
      ) &&
      holders.flatMap((it) => flow.referencesTo(it)).every(isPassedOn);
    if (!isPlain) {
      keep(
        `${excerptOf(key)} may be any key, or is used for more than this lookup. Look each key up by its constant, or pass the constants straight to this function.`,
      );
    }
    for (const parameter of parameters) {
      const at = parameter.parent.parameters.indexOf(parameter);
      const declared = flow
        .signaturesOf(parameter.parent)
        .flatMap((it) => (ts.isFunctionLike(it) && it.parameters[at]) || []);
      for (const each of [parameter, ...declared]) this.carriers.set(each, lookup);
    }
    return sources.filter(isConstant);
  }
}

/** Whether two lookups of one parameter need the same thing in it. */
function isSameUse(a: NativeCall, b: NativeCall): boolean {
  const shapeOf = ({ call, method }: NativeCall): string =>
    [method.includes("All"), ...call.arguments.slice(1).map((it) => it.getText())].join();
  return shapeOf(a) === shapeOf(b);
}
