import type { NativeLookup, PlainKey, Provide } from "@anywire/core/adapter";

/** A `Container` of Inversify 6, 7 or 8. */
export interface InversifyContainer {
  bind(key: never): unknown;
  isBound(key: never): boolean;
  isCurrentBound(key: never): boolean;
  snapshot(): void;
  restore(): void;
}

/** A container of any major or, from 7 on, the get-only context that stands for one in factories. */
// biome-ignore lint/suspicious/noExplicitAny: the three majors share no types
export type AnyContainer = any;

/** What is asked of a container, in the terms of Inversify 7 and 8. */
export interface Query {
  readonly serviceIdentifier: PlainKey;
  readonly isMultiple?: boolean;
  readonly name?: string | number | symbol;
  readonly tags?: readonly [{ key: string | number | symbol; value: unknown }];
}

/** The operations in which Inversify 6 differs from 7 and 8. */
export interface Major {
  /** Adds an uncached binding beside the key's others. Returns what removes it alone. */
  add(
    container: AnyContainer,
    key: PlainKey,
    provide: Provide<AnyContainer>,
    constrain?: (binding: AnyContainer) => void,
  ): () => void;
  /** The value or a promise of it. No public method gives that: each throws or always awaits. */
  get(container: AnyContainer, id: unknown, query: Query, lookup: NativeLookup): unknown;
  has(container: AnyContainer, key: PlainKey, implicit?: boolean): boolean;
  createChild(container: AnyContainer): AnyContainer;
  parentOf(container: AnyContainer): AnyContainer;
  aliasOf(container: AnyContainer): object;
}

/** Bound to the container itself. Its deactivation is the sign of shutdown. */
export const SELF: symbol = Symbol.for("anywire.container");

export function unbindNow(container: AnyContainer, id: unknown): void {
  (container.unbindSync ?? container.unbind).call(container, id);
}
