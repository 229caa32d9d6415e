import type { NativeKey, QualifiedKey } from "@anywire/core";
import { type PortedKey, qualifiedKeyOf } from "@anywire/core/adapter";
import { KIND, refuse } from "./blueprint.js";
import { keyPort } from "./port.js";
import { type Query, queryOf, type Tag } from "./query.js";

/** The key of the binding that `@inject(key) @named(name)` injects. */
export function named<T = unknown>(key: NativeKey<T>, name: Tag): QualifiedKey<T> {
  assertTag("named", "name", name);
  return constrainedKey(key, ["named", name], `named ${String(name)}`, () => ({ name }));
}

/** The key of the binding that `@inject(key) @tagged(tag, value)` injects. */
export function tagged<T = unknown>(key: NativeKey<T>, tag: Tag, value: unknown): QualifiedKey<T> {
  assertTag("tagged", "tag", tag);
  const suffix = `tagged ${String(tag)}=${String(value)}`;
  return constrainedKey(key, ["tagged", tag, value], suffix, ({ tags = [] }) => ({
    tags: [...tags, { key: tag, value }],
  }));
}

/** The key of the binding that a plain `@inject(key)` injects, beside named or tagged ones. */
export function unnamed<T = unknown>(key: NativeKey<T>): QualifiedKey<T> {
  return constrainedKey(key, ["unnamed"], "unnamed", () => ({ isUnnamed: true }));
}

/** An undefined name would ask for the unnamed binding, and so inject the wrong service. */
function assertTag(caller: string, what: string, tag: unknown): void {
  if (["string", "number", "symbol"].includes(typeof tag)) return;
  refuse(
    caller,
    `a ${what} must be a string, number or symbol. If it is undefined, a circular module import is the usual cause.`,
  );
}

/** A key that asks for what `key` does, narrowed by `narrow`. */
function constrainedKey<T>(
  key: NativeKey,
  qualifiers: readonly unknown[],
  suffix: string,
  narrow: (query: Query) => Partial<Query>,
): QualifiedKey<T> {
  return qualifiedKeyOf(key, qualifiers, (label): PortedKey<object, T> & { query: Query } => {
    const name = `${label} ${suffix}`;
    const query = queryOf(key);
    if (!query || query.isMultiple) {
      refuse(name, "pass a string, a symbol, a class, or what named() or tagged() returned.");
    }
    return {
      ...keyPort,
      kind: KIND,
      name,
      within: query.serviceIdentifier,
      query: { ...query, ...narrow(query) },
    } as never;
  });
}
