import { refuse } from "../errors.js";
import { whenAll } from "../thenable.js";
import type { AnyTypeSymbol, NativeKey, ResolutionContext, WireScope } from "./types.js";

/** How a value is made. Two wires with one recipe and one scope are the same wire. */
export interface Recipe {
  /** Takes `(values, context)` when `takesImports`, otherwise `(context)`. */
  readonly create: (first: unknown, context?: ResolutionContext) => unknown;
  readonly takesImports?: boolean;
  readonly needs: readonly Need[];
  /** The name of each need; absent when the imports are a tuple. */
  readonly names?: readonly string[];
  readonly dispose?: (value: unknown) => unknown;
  /** Present if it came from `withValue`. */
  readonly value?: unknown;
  /** Stands for a native binding, so applying it binds nothing. */
  readonly external?: boolean;
  /** The collection, or the native multi-binding, that this wire enters its one import into. */
  readonly entryOf?: NativeKey;
  /**
   * A hash of the type that costs nothing to compute: definitions are counted. Wires of one type
   * have the same or none, so a definition whose symbol others may share has none.
   */
  readonly serial?: number;
}

/** A wire as the engine reads it. Every copy of the library relies on this shape. */
export interface WireData {
  readonly type: AnyTypeSymbol;
  readonly scope: WireScope | undefined;
  readonly recipe: Recipe;
  readonly keys: readonly NativeKey[];
  readonly read?: undefined;
}

/** An import that is not a plain wire: `optional`, `lazy` or a collection. */
export interface Reader {
  readonly type: AnyTypeSymbol;
  readonly kind: "optional" | "lazy" | "collection";
  /** Gives the import's value, or a promise of it. */
  read(context: ResolutionContext): unknown;
  /** The wire that applying the importer binds, if any. */
  binds?(): WireData;
}

export type Need = WireData | Reader;

/** What a type is bound under: an external wire's key, or else its symbol. */
export function idOf(type: AnyTypeSymbol & { key?: NativeKey }): NativeKey {
  return type?.key ?? type?.symbol ?? refuse(typeof type, "expected a wire's .type.");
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

/** Looks a type up, giving a promise only when something is pending (or `context` is not ours). */
export function peek(
  context: ResolutionContext & { peek?(type: AnyTypeSymbol): unknown },
  type: AnyTypeSymbol,
): unknown {
  return context.peek ? context.peek(type) : context.get(type);
}

/** Puts one value per import into the shape in which the imports were declared. */
export function shapeLikeImports({ names }: Recipe, values: readonly unknown[]): object {
  if (!names) return values;
  const named: Record<string, unknown> = {};
  for (let at = 0; at < names.length; at++) named[names[at] as string] = values[at];
  return named;
}

/** Follows a recipe outside the engine's own creation of it, as `original` does. */
export function follow(recipe: Recipe, context: ResolutionContext): unknown {
  if (!recipe.takesImports) return recipe.create(context);
  return whenAll(
    recipe.needs.map((need) => (need.read ? need.read(context) : peek(context, need.type))),
    (values) => recipe.create(shapeLikeImports(recipe, values), context),
  );
}
