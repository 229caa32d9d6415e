import { type NativeKey, TypeWireError } from "@anywire/core";
import { labelOf, type PlainKey } from "@anywire/core/adapter";

export type Tag = string | number | symbol;

/** What one injection asks for, in the form that `toResolvedValue` takes on Inversify 7 and 8. */
export interface Query {
  readonly serviceIdentifier: PlainKey;
  readonly name?: Tag;
  readonly tags?: readonly { readonly key: Tag; readonly value: unknown }[];
  /** For a binding: that it answers only to injections with no name or tag. */
  readonly isUnnamed?: boolean;
  readonly isMultiple?: boolean;
  readonly chained?: boolean;
  readonly optional?: boolean;
  /** The property that it is injected into, which a constraint on 6 can read. */
  readonly property?: string | symbol | undefined;
  /** For a list: that it may not be empty. */
  readonly required?: boolean;
}

/** Each of this package's qualified keys carries its query. */
export function queryOf(key: NativeKey): Query {
  return typeof key === "object"
    ? (key as unknown as { query: Query }).query
    : { serviceIdentifier: key as PlainKey };
}

export function isConstrained({ name, tags, isUnnamed }: Query): boolean {
  return name !== undefined || !!tags || !!isUnnamed;
}

/** What was found for a query, unless that is an empty list and one is required. */
export function checkedFor({ serviceIdentifier, required }: Query, found: unknown): unknown {
  if (!required || (found as unknown[] | undefined)?.length) return found;
  const advice = "it needs at least one binding, and has none. Bind the key, or drop `required`.";
  throw new TypeWireError("BindingNotFound", [`allOf(${labelOf(serviceIdentifier)})`], advice);
}
