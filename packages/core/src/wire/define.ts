import { refuse } from "../errors.js";
import { assertSpelling } from "../spelling.js";
import { ignore } from "../thenable.js";
import { isNoImport, labelOf, type Need, type Recipe, refuseImport } from "./recipe.js";
import type {
  ImportedValues,
  NativeKey,
  ResolutionContext,
  TypeWire,
  WireImports,
  WireScope,
} from "./types.js";
import { checkedScope, Wire } from "./wire.js";

/** What every wire's definition may hold. */
export interface WireOptions<T> {
  /** A string is a label. A symbol is used as it is, and is thereby a native key. */
  token: string | symbol;
  /** `singleton` unless given. */
  scope?: WireScope;
  /** Runs before any `dispose`, while everything still works. A server or a consumer drains here. */
  stop?: (instance: NoInfer<T>) => unknown;
  /** Makes an instance's work last, when its scope is committed. */
  commit?: (instance: NoInfer<T>) => unknown;
  /** Undoes the work of an instance that is closed uncommitted, or whose `commit` has failed. */
  rollback?: (instance: NoInfer<T>) => unknown;
  /** Closes an instance. `true` calls its `Symbol.asyncDispose` or `Symbol.dispose`. */
  dispose?: boolean | ((instance: NoInfer<T>) => unknown);
}

/** A wire that looks up what it needs by itself. */
interface WithCreator<T> extends WireOptions<T> {
  creator(context: ResolutionContext): T | PromiseLike<T>;
  createWith?: undefined;
}

/** An explicit type argument keeps the compiler from inferring the imports, whatever their shape. */
// biome-ignore lint/suspicious/noExplicitAny: it must be open to destructuring of both kinds
type ValuesOf<I> = WireImports extends I ? any : ImportedValues<I>;

/** A wire that is handed the values of its imports. */
interface WithImports<T, I> extends WireOptions<T> {
  createWith: (values: ValuesOf<I>, context: ResolutionContext) => T | PromiseLike<T>;
  creator?: undefined;
}

type Definition<T, I> = { imports?: I } & (WithCreator<T> | WithImports<T, I>);

const NO_KEYS: readonly NativeKey[] = [];

let nextSerial = 0;

export const OPTIONS: readonly string[] = [
  "token",
  "imports",
  "createWith",
  "creator",
  "scope",
  "dispose",
  "stop",
  "commit",
  "rollback",
];

/** Describes a service. Throws `InvalidWire` for a bad definition. */
export function typeWireOf<T, I extends WireImports = WireImports>(
  definition: Definition<T, I>,
): TypeWire<T> {
  const { token, creator, createWith, imports = {} } = definition ?? {};
  const label = labelOfToken(token, definition, OPTIONS);
  const create = creator ?? createWith;
  if (typeof create !== "function" || (creator && createWith)) {
    refuse(label, "give either a creator or a createWith function.");
  }
  const creation = { create, takesImports: !creator } as Creation;
  return defineWire(token, label, imports, creation, definition);
}

/** Checks the options' names and the token, and gives the wire's label. */
export function labelOfToken(token: unknown, options: object, known: readonly string[]): string {
  const isToken = typeof token === "symbol" || (token && typeof token === "string");
  const label = isToken ? labelOf(token) : "typeWireOf";
  assertSpelling(label, Object(options), known);
  return isToken ? label : refuse(label, "pass one object with a token, a string or a symbol.");
}

/** The part of a recipe in which the ways of defining a wire differ. */
export type Creation = Pick<
  Recipe,
  "create" | "takesImports" | "ignoresContext" | "Class" | "isPlain"
>;

export function defineWire<T>(
  token: string | symbol,
  label: string,
  imports: WireImports,
  { create, takesImports, ignoresContext, Class, isPlain }: Creation,
  { scope, stop, commit, rollback, dispose }: Partial<WireOptions<T>>,
): TypeWire<T> {
  if (dispose && dispose !== true && typeof dispose !== "function") {
    refuse(label, "dispose must be a function or true.");
  }
  if (!imports) refuse(label, "imports must be an object or an array.");
  const names = Array.isArray(imports) ? undefined : Object.keys(imports);
  const needs = (names ? Object.values(imports) : [...(imports as [])]) as unknown as Need[];
  const bad = needs.findIndex(isNoImport);
  if (bad >= 0) refuseImport(label, names?.[bad] ?? bad);

  const isKey = typeof token === "symbol";
  const type = { symbol: isKey ? token : Symbol(token) };
  // Not enumerable, so that two types of one symbol are equal.
  Object.freeze(Object.defineProperty(type, "serial", { value: nextSerial++ }));
  const recipe = {
    create,
    takesImports,
    ignoresContext,
    Class,
    isPlain,
    needs,
    names,
    stop: checkedHook(label, "stop", stop),
    commit: checkedHook(label, "commit", commit),
    rollback: checkedHook(label, "rollback", rollback || (commit && ignore)),
    dispose: dispose === true ? ownDisposer(label) : dispose || undefined,
  } as Recipe;
  const checked = scope === undefined ? scope : checkedScope(type, scope);
  return new Wire(
    type,
    checked,
    recipe,
    isKey ? [token] : NO_KEYS,
  ) as TypeWire<unknown> as TypeWire<T>;
}

function checkedHook(label: string, name: string, hook: unknown): unknown {
  if (hook && typeof hook !== "function") refuse(label, `${name} must be a function.`);
  return hook || undefined;
}

function ownDisposer(label: string): (instance: Partial<AsyncDisposable & Disposable>) => unknown {
  return (instance) =>
    (
      instance?.[Symbol.asyncDispose] ??
      instance?.[Symbol.dispose] ??
      refuse(label, "it has no Symbol.dispose method. Give dispose a function.")
    ).call(instance);
}
