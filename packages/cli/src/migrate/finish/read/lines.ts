import ts from "typescript";
import { keep } from "../../kept.js";
import type { Project } from "../../project/load.js";
import { type Binding, bindingsIn, isResultUsed } from "../../read/bindings.js";
import { type Identity, identityOfCode } from "../../read/identity.js";
import { type Lifetime, scopeNamedBy } from "../../read/scopes.js";
import { termOf } from "../../read/terms.js";
import { type Definition, definitionOf, optionsOf } from "../../read/wires.js";
import {
  calleeNameOf,
  excerptOf,
  findAll,
  functionAround,
  hasEffect,
  unwrap,
  variablesIn,
} from "../../syntax.js";
import type { Obstacles } from "../obstacles.js";
import type { Containers, Creation } from "./containers.js";
import { type NativeCall, nativeCallOf } from "./native.js";
import { isTestCode } from "./test-code.js";

/** Which injections a binding answers. `parts` are a name, a tag and its value, or a parent's key. */
export interface Constraint {
  readonly kind: "none" | "default" | "qualifier" | "parent" | "parentQualifier";
  readonly parts: readonly ts.Expression[];
  readonly values: readonly Identity[];
}

/** One call of `toWire`, with what is chained to it. */
export interface Line {
  readonly binding: Binding;
  /** The whole chain. */
  readonly code: ts.Expression;
  readonly receiver: ts.Expression;
  readonly key: Identity;
  readonly constraint: Constraint;
  readonly definition: Definition;
  readonly scope: Lifetime["scope"];
  readonly onDeactivation: ts.Expression | undefined;
  readonly containers: readonly Creation[];
  readonly isTest: boolean;
  /** Whether one wire at the top of its module would serve each time that the line runs. */
  readonly isStatic: boolean;
}

/** The class that a line constructs, unless it has a handler of its own. */
export function boundClassOf(
  checker: ts.TypeChecker,
  { definition, onDeactivation }: Line,
): Identity | undefined {
  const isPlain = definition.kind === "class" && !onDeactivation;
  return isPlain
    ? identityOfCode(checker, definition.call.arguments[0] as ts.Expression)
    : undefined;
}

const CONSTRAINTS: [RegExp, Constraint["kind"]][] = [
  [/^when(Target)?(Named|Tagged)$/, "qualifier"],
  [/^when(TargetIs)?Default$/, "default"],
  [/^when(InjectedInto|ParentIs)$/, "parent"],
  [/^whenParent(Named|Tagged)$/, "parentQualifier"],
];

/** The lines of a project whose bindings have all moved. Keys' declarations are added to `keys`. */
export function linesOf(
  project: Project,
  containers: Containers,
  keys: Set<ts.Declaration>,
  obstacles: Obstacles,
): Line[] {
  return project.sources
    .flatMap((file) => bindingsIn(project.checker, file))
    .filter(({ wire }) => wire)
    .flatMap((it) => obstacles.attempt(it.call, () => lineOf(project, containers, it, keys)) ?? []);
}

function lineOf(
  project: Project,
  containers: Containers,
  binding: Binding,
  keys: Set<ts.Declaration>,
): Line {
  const { checker } = project;
  const wired = binding.receiver.parent as ts.CallExpression;
  const code = binding.rest.at(-1) ?? wired;
  const { receiver } = (nativeCallOf(checker, binding.call) ??
    keep(
      "What it is called on cannot be seen. Call bind on a container, or as a module's own function.",
    )) as NativeCall;
  const key =
    identityOfCode(checker, binding.key, keys) ??
    keep(
      `Its key, ${excerptOf(binding.key)}, is known only at run time. Bind each key on a line of its own.`,
    );
  const definition =
    definitionOf(checker, binding.wire as ts.Expression) ??
    keep(
      "Its wire is not a plain call of classWireOf, typeWireOf, valueWireOf or aliasOf. Define it as one.",
    );
  if (isResultUsed(checker, { ...binding, receiver: wired })) {
    keep(
      "Its result is passed on, so more may be chained to it elsewhere. Make the binding a statement of its own.",
    );
  }

  const own = containers.of(receiver);
  const scope = scopeOf(
    checker,
    definition,
    optionsOf(wired.arguments[2]).has("inDefaultScope") &&
      own.flatMap((it) => containers.defaultScopesOf(it)),
  );
  const handlers = binding.rest.filter((call) => !calleeNameOf(call).startsWith("when"));
  return {
    binding,
    code,
    receiver,
    key,
    constraint: constraintOf(checker, binding),
    definition,
    scope,
    onDeactivation: deactivationAmong(handlers, definition),
    containers: own,
    isTest: isTestCode(code.getSourceFile()),
    isStatic:
      !handlers.length ||
      handlers.every((it) => isSelfContained(checker, it.arguments[0] as ts.Node))
        ? isStatic(checker, definition, code)
        : false,
  };
}

function scopeOf(
  checker: ts.TypeChecker,
  { kind, options }: Definition,
  defaults: readonly (Lifetime["scope"] | undefined)[] | false,
): Lifetime["scope"] {
  if (kind === "alias") return "transient";
  const written = options.get("scope");
  const own = written ? scopeNamedBy(termOf(checker, written)) : "singleton";
  const [scope, ...others] = new Set(
    defaults ? (defaults.length ? defaults : ["transient" as const]) : [own],
  );
  if (!scope || others.length) {
    keep(
      "Its scope is the container's default, which is not the same wherever it may be bound. Give the binding a scope of its own.",
    );
  }
  return scope;
}

function constraintOf(checker: ts.TypeChecker, { rest }: Binding): Constraint {
  const call = rest.findLast((it) => calleeNameOf(it).startsWith("when"));
  if (!call) return { kind: "none", parts: [], values: [] };
  const name = calleeNameOf(call);
  const [, kind] =
    CONSTRAINTS.find(([pattern]) => pattern.test(name)) ??
    keep(
      name === "when"
        ? "Its constraint is a function, which no import stands for. Decide with an if around the binding, or give it a name that its consumers ask for."
        : `${name} depends on more than the class that injects it. Give the binding a name, and have its consumers ask for that.`,
    );
  const values = call.arguments.map(
    (it) =>
      identityOfCode(checker, it) ??
      keep(
        `${excerptOf(it)} is known only at run time. Bind each name or tag on a line of its own, with a constant.`,
      ),
  );
  return { kind, parts: call.arguments, values };
}

function deactivationAmong(
  handlers: readonly ts.CallExpression[],
  { kind, options }: Definition,
): ts.Expression | undefined {
  if (handlers.some((it) => calleeNameOf(it) !== "onDeactivation")) {
    keep(
      "A wire has no onActivation. Move the handler's work into a @postConstruct method, or into a toDynamicValue that makes the value.",
    );
  }
  if (handlers.length && options.has("dispose")) {
    keep(
      "It has both @preDestroy and onDeactivation, and a wire has one disposer. Move the handler's work into that method.",
    );
  }
  if (handlers.length && kind === "value") {
    keep(
      "A value that a wire is given is never disposed. Bind it with toDynamicValue and inSingletonScope.",
    );
  }
  return handlers.at(-1)?.arguments[0];
}

function isStatic(
  checker: ts.TypeChecker,
  { variable, kind, call }: Definition,
  line: ts.Node,
): boolean {
  const isInLoop = ts.findAncestor(line, (it) => ts.isIterationStatement(it, false));
  if (!variable || isInLoop || !ts.isSourceFile(variable.parent.parent.parent)) return false;
  return kind !== "value" || isFixedValue(checker, call.arguments[0] as ts.Expression);
}

/** Whether it makes no difference when, at the top of a module, a value is worked out. */
function isFixedValue(checker: ts.TypeChecker, given: ts.Expression): boolean {
  const value = unwrap(given);
  if (ts.isFunctionLike(value)) return true;
  if (ts.isArrayLiteralExpression(value))
    return value.elements.every((it) => isFixedValue(checker, it));
  if (ts.isObjectLiteralExpression(value)) {
    const members = [...optionsOf(value).values()];
    return (
      members.length === value.properties.length && members.every((it) => isFixedValue(checker, it))
    );
  }
  const isMember = ts.isPropertyAccessExpression(value) && !checker.getConstantValue(value);
  return !isMember && !!identityOfCode(checker, value);
}

/** Whether code names nothing that a function around it declares. */
function isSelfContained(checker: ts.TypeChecker, code: ts.Node): boolean {
  const isOuter = (it: ts.Node | undefined): boolean =>
    !!it &&
    !!functionAround(it) &&
    !(code.pos <= it.pos && it.end <= code.end) &&
    it.getSourceFile() === code.getSourceFile();
  return (
    (ts.isFunctionLike(code) || !findAll(code, hasEffect).length) &&
    !findAll(code, (it) => it.kind === ts.SyntaxKind.ThisKeyword).length &&
    !variablesIn(code).some((name) => isOuter(checker.getSymbolAtLocation(name)?.declarations?.[0]))
  );
}
