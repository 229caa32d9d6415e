import { refuse } from "../errors.js";
import { labelOf, type Need, type Recipe } from "./recipe.js";
import type {
  AnyTypeWire,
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
  /** Closes an instance. `true` calls its `Symbol.asyncDispose` or `Symbol.dispose`. */
  dispose?: boolean | ((instance: NoInfer<T>) => unknown);
}

/** A wire that looks up what it needs by itself. */
interface WithCreator<T> extends WireOptions<T> {
  creator(context: ResolutionContext): T | PromiseLike<T>;
  createWith?: undefined;
}

/** A wire that is handed the values of its imports. */
interface WithImports<T, I> extends WireOptions<T> {
  createWith: (values: ImportedValues<I>, context: ResolutionContext) => T | PromiseLike<T>;
  creator?: undefined;
}

type Definition<T, I> = { imports?: I } & (WithCreator<T> | WithImports<T, I>);

const NO_KEYS: readonly NativeKey[] = [];
let nextSerial = 0;

/** Describes a service. Throws `InvalidWire` for a bad definition. */
export function typeWireOf<T, I extends WireImports = Record<string, AnyTypeWire>>(
  definition: Definition<T, I>,
): TypeWire<T> {
  const { token, scope, creator, createWith, dispose, imports = {} } = definition ?? {};
  const isKey = typeof token === "symbol";
  if (!isKey && !(token && typeof token === "string")) {
    refuse("typeWireOf", "give the wire a token, a string or a symbol.");
  }
  const label = isKey ? labelOf(token) : token;
  const create = creator ?? createWith;
  if (typeof create !== "function" || (creator && createWith)) {
    refuse(label, "give either a creator or a createWith function.");
  }
  if (dispose && dispose !== true && typeof dispose !== "function") {
    refuse(label, "dispose must be a function or true.");
  }

  if (!imports) refuse(label, "imports must be an object or an array.");
  const names = Array.isArray(imports) ? undefined : Object.keys(imports);
  const needs: Need[] = names
    ? Object.values(imports as Record<string, never>)
    : [...(imports as Need[])];
  const bad = needs.findIndex((need) => !(need?.read ?? need?.recipe));
  if (bad >= 0) {
    refuse(
      label,
      `import "${names?.[bad] ?? bad}" is not a wire. If it is undefined, a circular module import is the usual cause.`,
    );
  }

  const type = Object.freeze({ symbol: isKey ? token : Symbol(token) });
  const recipe = {
    create,
    takesImports: !creator,
    needs,
    names,
    dispose: dispose === true ? ownDisposer(label) : dispose || undefined,
    serial: isKey ? undefined : nextSerial++,
  } as Recipe;
  const checked = scope === undefined ? scope : checkedScope(type, scope);
  return new Wire(
    type,
    checked,
    recipe,
    isKey ? [token] : NO_KEYS,
  ) as TypeWire<unknown> as TypeWire<T>;
}

function ownDisposer(label: string): (instance: Partial<AsyncDisposable & Disposable>) => unknown {
  return (instance) =>
    (
      instance?.[Symbol.asyncDispose] ??
      instance?.[Symbol.dispose] ??
      refuse(label, "it has no Symbol.dispose method. Give dispose a function.")
    ).call(instance);
}
