import type { NativeKey, QualifiedKey, WireScope } from "@anywire/core";
import type { NativeLookup, PlainKey, Provide } from "@anywire/core/adapter";
import { type Blueprint, CONTAINER, refuse } from "./blueprint.js";
import type { Query } from "./query.js";

type ServiceKey<T> = Exclude<NativeKey<T>, QualifiedKey<T>>;

/** A `Container` of Inversify 6, 7 or 8. */
export interface InversifyContainer {
  bind(key: never): unknown;
  isBound(key: never): boolean;
  isCurrentBound(key: never): boolean;
  get<T>(key: ServiceKey<T>, options?: object): T;
  getAll<T>(key: ServiceKey<T>, options?: object): T[];
  getAsync<T>(key: ServiceKey<T>, options?: object): Promise<T>;
  getAllAsync<T>(key: ServiceKey<T>, options?: object): Promise<T[]>;
  snapshot(): void;
  restore(): void;
}

/** A promise only if something asynchronous is due. */
export type Closing = Promise<void> | undefined;

/** Tells which wire is making a lookup, and how that wire was reached. */
export type Origin = Pick<NativeLookup, "origin">;

/** What all majors' bindings have in common. */
export interface NativeBinding {
  readonly serviceIdentifier: PlainKey;
}

/** Where a binding stood, for another to take its place. */
export interface Spot {
  readonly index: number;
  /** If given, its constraint and its module are taken over too. */
  readonly binding?: NativeBinding;
}

/** What `toWire` leaves on its binding's function. */
export interface ToWireMark {
  readonly blueprint: Blueprint;
  /** Tells a container's adapter of the binding. The function returned has it forget that. */
  makeKnown(view: ContainerView, key: PlainKey): () => void;
}

export const MARK: unique symbol = Symbol.for("anywire.inversify.mark.1");
export type Marked = { [MARK]?: ToWireMark };

/** One container as the adapter sees it. Each major has an implementation. */
export interface ContainerView<B extends NativeBinding = NativeBinding> {
  /** On 7 and 8, absent for a child that is known only by the lookups made on it. */
  readonly container: InversifyContainer | undefined;
  readonly parent: ContainerView<B> | undefined;
  /** What the engine calls this container: the container itself on 6, and the view on 7 and 8. */
  readonly handle: object;
  /** Set once the engine has a scope for it. */
  readonly shutdown: (() => Closing) | undefined;
  /** Whether an `unbindAll` is running that will call `shutdown` itself when it has finished. */
  isShuttingDown: boolean;
  /** For each wire that `toWire` bound here: what makes the engine forget it. */
  knownMarks: Map<ToWireMark, () => void> | undefined;

  /** Whether the container's own `isBound` counts a binding whatever its constraint. */
  readonly countsConstrained: boolean;

  keys(): Iterable<PlainKey>;
  /** Its own bindings of a key, in order. */
  bindingsOf(key: PlainKey): readonly B[];
  /** Whether a binding's constraint accepts a query, made by the wire that `lookup` tells of. */
  answers(binding: B, query: Query, lookup?: Origin): boolean;
  /** Whether `onActivation` may apply to a key. */
  isActivated(key: PlainKey): boolean;
  /** Whether the container would bind a class that nothing binds. */
  autobinds(): boolean;
  /** For a binding that the engine registered: what it calls. */
  providerOf(binding: B): Provide<object> | undefined;
  /** For a binding that `toWire` made: its wire. */
  markOf(binding: B): ToWireMark | undefined;
  /** For a `toService` binding: the key that it leads to, if that can be told. */
  targetOf(binding: B): PlainKey | undefined;

  /** Adds a wire's binding: last, or in a spot. Returns what removes it. */
  add(query: Query, provide: Provide<object>, scope: WireScope, spot?: Spot): () => void;
  /** Deactivates and removes one binding. */
  unbind(binding: B): void;
  /** The value, or a promise if it is pending. With `only`, that binding answers. */
  resolve(key: NativeKey, lookup: NativeLookup, only?: B): unknown;
  /** What the container would give a factory in this lookup. */
  contextFor(lookup: NativeLookup): object;
  createChild(): object;
  /** Arranges for `shutdown` to be called by `unbindAll`. */
  connect(shutdown: () => Closing): void;
  /** Starts to hear of shutdown and `restore`. Called once the engine has a scope for it. */
  attach(): void;
}

/** Where a container, and on 7 and 8 its services and contexts, keep their view. */
export const VIEW: unique symbol = Symbol.for("anywire.inversify.view.1");
export type Viewed<S> = { [VIEW]?: S };

/** The bindings that a lookup of a key chooses from: the nearest container's that has any. */
export function nearestBindings<B extends NativeBinding>(
  view: ContainerView<B> | undefined,
  key: PlainKey,
): readonly B[] {
  for (; view; view = view.parent) {
    const bindings = view.bindingsOf(key);
    if (bindings.length) return bindings;
  }
  return [];
}

export function lineageOf<B extends NativeBinding>(
  view: ContainerView<B> | undefined,
): ContainerView<B>[] {
  return view ? [view, ...lineageOf(view.parent)] : [];
}

export function containerOf(view: ContainerView | undefined): object {
  const advice =
    "Inversify 7 and 8 do not say which container was asked. Call createInversifyAdapter() on it.";
  return view?.container ?? refuse(CONTAINER, advice);
}

/** Inversify's own `Container`, whatever subclass a container is of. */
export function baseClassOf<C extends object>(container: C): new (options?: object) => C {
  let Class = container.constructor;
  while (Object.getPrototypeOf(Class).prototype) Class = Object.getPrototypeOf(Class);
  return Class as new () => C;
}

export function isUnderAdapter(view: ContainerView): boolean {
  return lineageOf(view).some(({ shutdown }) => shutdown);
}
