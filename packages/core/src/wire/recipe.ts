import { refuse } from "../errors.js";
import { awaited, isPending, promiseOf, whenAll } from "../thenable.js";
import type { AnyTypeSymbol, NativeKey, ResolutionContext, WireScope } from "./types.js";

// Every version of the library reads these shapes, so fields may be added but never changed.

/** How a value is made. Two wires with one recipe and one scope are the same wire. */
export interface Recipe {
  /** Takes `(values, context)` when `takesImports`, otherwise `(context)`. */
  readonly create: ((first: unknown, context?: ResolutionContext) => unknown) & {
    /** For a class's wire: the property that each need is assigned to, if it is not an argument. */
    readonly properties?: readonly (string | symbol | undefined)[];
  };
  readonly takesImports?: boolean;
  /** Whether `create` is the library's own, and needs no context. */
  readonly ignoresContext?: boolean;
  /** The class that `create` constructs, if it came from `classWireOf`. */
  readonly Class?: new (
    ...values: unknown[]
  ) => unknown;
  /** Whether `create` does no more than construct `Class` with the imports. */
  readonly isPlain?: boolean;
  readonly needs: readonly Need[];
  /** The name of each need; absent when the imports are a tuple. */
  readonly names?: readonly string[];
  readonly stop?: (value: unknown) => unknown;
  readonly commit?: (value: unknown) => unknown;
  /** Present whenever `commit` is, so that it alone says whether an instance needs an outcome. */
  readonly rollback?: (value: unknown) => unknown;
  readonly dispose?: (value: unknown) => unknown;
  /** Whether what `create` returns is the value even if it has a `then`. */
  readonly asIs?: boolean;
  /** Present if it came from `withValue`. */
  readonly value?: unknown;
  /** Present if it came from `withCreator`. */
  readonly override?: {
    readonly creator: (...args: never[]) => unknown;
    readonly original: Recipe;
  };
  /** Stands for a native binding, so applying it binds nothing. */
  readonly external?: boolean;
  /** The collection, or the native multi-binding, that this wire enters its one import into. */
  readonly entryOf?: NativeKey;
}

/** A type symbol as the engine reads it. */
export interface TypeData extends AnyTypeSymbol {
  /** Counts the definitions. It is a hint for finding the binding, and need not be unique. */
  readonly serial?: number;
  /** An external wire's key. */
  readonly key?: NativeKey;
  /** For an external wire: whether the native value is taken as it is. */
  readonly asIs?: boolean;
  /** For a collection, which has no binding: gives its value. */
  readonly read?: Reader["read"];
}

/** A wire as the engine reads it. */
export interface WireData {
  readonly type: TypeData;
  readonly scope: WireScope | undefined;
  readonly recipe: Recipe;
  readonly keys: readonly NativeKey[];
  readonly read?: undefined;
}

/** An import that is not a plain wire: `optional`, `lazy` or a collection. */
export interface Reader {
  readonly type: TypeData;
  readonly kind: "optional" | "lazy" | "collection";
  /** Gives the import's value, or a `Pending`. */
  read(context: ResolutionContext): unknown;
  /** For `optional`: the wire that it gives if that is bound. */
  readonly wire?: WireData;
  /** The wire that applying the importer binds, if any. */
  binds?(): WireData;
}

export type Need = WireData | Reader;

/** What the engine's contexts offer to wires and readers, of whatever version. */
export interface OwnContext extends ResolutionContext {
  /** The value, or a `Pending`. */
  peek(type: TypeData): unknown;
  /** Whether something has this key or, with `asId`, whether a lookup of it would find something. */
  has(key: NativeKey, asId?: boolean): boolean;
}

/** What a type is bound under: an external wire's key, or else its symbol. */
export function idOf(type: TypeData): NativeKey {
  return type?.key ?? type?.symbol ?? refuseAsType(type as unknown as WireData | undefined);
}

function refuseAsType(given: WireData | undefined): never {
  return given?.type?.symbol
    ? refuse(labelOf(given.type.symbol), "this is a wire. Pass its .type.")
    : refuse(typeof given, "expected a wire's .type.");
}

/** Whether a key stands for all the entries of a native multi-binding. */
export function isListKey(key: NativeKey): boolean {
  return !!(key as { isList?: boolean }).isList;
}

export function labelOf(key: NativeKey): string {
  return (
    (typeof key === "symbol" ? key.description : (key as { name?: string }).name) || String(key)
  );
}

/** Looks a type up, giving a `Pending` only when it must (or when `context` is not ours). */
export function peek(context: ResolutionContext & Partial<OwnContext>, type: TypeData): unknown {
  if (!context.peek) return awaited(context.get(type));
  // The contexts of version 0.1 have no `has`, and give promises.
  return context.has ? context.peek(type) : awaited(context.peek(type));
}

/** Puts one value per import into the shape in which the imports were declared. */
export function shapeLikeImports({ names }: Recipe, values: readonly unknown[]): object {
  if (names === undefined) return values;
  const named: Record<string, unknown> = {};
  for (let at = 0; at < names.length; at++) named[names[at] as string] = values[at];
  return named;
}

/** Follows a recipe outside the engine's own creation of it, as `original` does. */
export function follow(recipe: Recipe, context: ResolutionContext): unknown {
  if (!recipe.takesImports) return recipe.create(context);
  const result = whenAll(
    recipe.needs.map((need) => (need.read ? need.read(context) : peek(context, need.type))),
    (values) => recipe.create(shapeLikeImports(recipe, values), context),
  );
  return isPending(result) && !recipe.asIs ? promiseOf(result) : result;
}

export function isNoImport(need: Need | undefined): boolean {
  return !(need?.read ?? need?.recipe);
}

export function refuseImport(label: string, name: string | number): never {
  refuse(
    label,
    `import "${name}" is not a wire. If it is undefined, a circular module import is the usual cause.`,
  );
}
