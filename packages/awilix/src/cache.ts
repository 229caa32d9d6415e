import { TypeWireError } from "@anywire/core";
import {
  builtInstanceOf,
  forgetInstances,
  holdsWires,
  openWiresOf,
  type Provide,
} from "@anywire/core/adapter";
import type { AwilixContainer } from "awilix";
import { type Name, rootOf } from "./internals.js";

// A wire is registered with its real lifetime, so that awilix treats it as it would a native
// service, during a shutdown too. Its instances stay with the engine all the same: each container's
// cache is taught to ask the engine for them, and to store none.

/** What the cache needs of a wire's resolver. */
export interface WireResolver {
  readonly name: Name;
  readonly provide: Provide<AwilixContainer>;
}

export interface Entry {
  resolver: { dispose?(value: unknown): unknown; provide?: unknown; lifetime?: string };
  value: unknown;
  /** On a service with a disposer: the wires that are older than it. */
  olderWires?: ReadonlySet<unknown>;
}

/** What a root container and all its scopes share. */
export interface Family {
  readonly root: AwilixContainer;
  /** How many of its containers are being disposed. */
  disposals: number;
  /** Set from when awilix reads a wire's lifetime until it looks in the cache, which comes next. */
  resolving?: WireResolver | undefined;
  /** Set from when a wire's resolver returns until awilix stores the value, which comes next. */
  hasWireToStore?: boolean;
  /** Whether strict mode has warned of a wire that keeps a transient service. */
  hasWarned?: boolean;
  /** What the adapter itself is passing to `register`, which need not be announced. */
  wires?: object | undefined;
  /** Set from when native code is refused a pending wire until the stack has emptied. */
  refusal?: { readonly error: unknown; readonly begunSince: Set<Name> } | undefined;
}

const FOLLOWED: unique symbol = Symbol.for("anywire.awilix.cache");

/** Listed by `entries`, for a `dispose` that was taken off the container before it was wrapped. */
export const SENTINEL: unique symbol = Symbol.for("anywire.shutdown");

export interface CacheState {
  readonly family: Family;
  /** Closes the container's wires. */
  shutdown?: () => unknown;
  /** Set while a wire imports a service in strict mode. It may refuse a name. */
  checkCached?: ((name: Name) => void) | undefined;
  /** Whether awilix itself is emptying the cache. */
  isDisposing: boolean;
  /** Whether it would still list what is closing, as awilix 14 does when it disposes all at once. */
  listsClosed: boolean;
}

/** Follows a container's cache from now on, unless that is done already. */
export function followCache(container: AwilixContainer): CacheState {
  const cache = container.cache as Map<Name, Entry> & { [FOLLOWED]?: () => CacheState };
  const known = cache[FOLLOWED];
  if (known) return known();

  const root = rootOf(container);
  const family = root === container ? { root, disposals: 0 } : followCache(root).family;
  const state: CacheState = { family, isDisposing: false, listsClosed: false };
  const native = { get: cache.get, set: cache.set, delete: cache.delete, clear: cache.clear };

  function get(name: Name): Entry | undefined {
    const wire = family.resolving;
    family.resolving = undefined;
    if (wire?.name === name) {
      return builtInstanceOf(wire.provide, container, state.listsClosed) as Entry | undefined;
    }
    state.checkCached?.(name);
    family.refusal?.begunSince.add(name);
    return native.get.call(cache, name);
  }

  function set(name: Name, entry: Entry): typeof cache {
    const { hasWireToStore } = family;
    family.hasWireToStore = false;
    if (hasWireToStore && entry.resolver?.provide) return cache;
    refuseSeeding(container, name, entry);
    const { refusal } = family;
    if (refusal && !refusal.begunSince.has(name)) {
      // The refusal came while this was being built, and an asynchronous factory has swallowed it.
      if (entry.value instanceof Promise) return cache;
      throw refusal.error;
    }
    if (entry.resolver?.dispose) entry.olderWires = openWiresOf(container);
    return native.set.call(cache, name, entry) as typeof cache;
  }

  function remove(name: Name): boolean {
    const hadWire = !state.isDisposing && forgetInstances(container, name);
    return native.delete.call(cache, name) || hadWire;
  }

  function clear(): void {
    native.clear.call(cache);
    // Before version 14, awilix begins a shutdown with this.
    state.listsClosed = false;
    if (!state.isDisposing) forgetInstances(container);
  }

  function entries(): Iterable<unknown> {
    if (state.isDisposing || !holdsWires(container)) return cache[Symbol.iterator]();
    return [[SENTINEL, { resolver: { dispose: state.shutdown } }], ...cache].values();
  }

  const reveal = (): CacheState => state;
  cache.get = get;
  cache.set = set;
  cache.delete = remove;
  cache.clear = clear;
  cache.entries = entries as never;
  cache[FOLLOWED] = reveal;
  return state;
}

/** A wire would never read an instance that a test has put into the cache for it. */
function refuseSeeding(container: AwilixContainer, name: Name, { resolver }: Entry): void {
  // awilix may be storing a service of the same name: a scope's singleton goes into the root.
  if (!resolver?.provide && (resolver?.lifetime ?? "TRANSIENT") !== "TRANSIENT") return;
  if (!(container.getRegistration(name) as Partial<WireResolver> | null)?.provide) return;
  const advice = "a wire's instance cannot be put into the cache. Register it with asValue().";
  throw new TypeWireError("InvalidWire", [String(name)], advice);
}
