import type { AnyTypeWire, ClassKey, NativeKey, QualifiedKey, WireScope } from "../wire/types.js";

/**
 * Gives a wire's value to the container. `asked` is the container that the lookup was made on.
 * `lookup`, where the container has such a thing, is one object for the whole of a native lookup:
 * `request` wires are shared by it. `request` is any record of what the container was resolving,
 * which the port gets back as {@link NativeLookup.origin} when the wire imports a native binding.
 */
export type Provide<C> = (asked: C, lookup?: object, request?: unknown) => unknown;

/** One wire importing another, as the container would have seen it. */
export interface Injection {
  readonly key: NativeKey;
  /** The class that the imported wire constructs, if it is a class's wire. */
  readonly Class: unknown;
}

/** How a lookup came to ask the container. */
export interface LookupOrigin {
  /** One object for the whole of the engine's lookup. */
  readonly lookup: object;
  /** The `request` given to the nearest `Provide` above, if there is one. */
  readonly request: unknown;
  /** The wires from there, or else from the lookup's start, down to the importer. */
  readonly wires: readonly AnyTypeWire[];
  /** The imports among those wires, which the container has not seen. */
  injections(): readonly Injection[];
}

/** What the engine knows of a lookup that it is making in the container. */
export interface NativeLookup {
  /** Whether the caller is sure to await the result. */
  readonly awaited: boolean;
  /** Whether the value is wanted as it is, even if it has a `then`. */
  readonly asIs?: boolean;
  /** Where the lookup comes from. */
  origin?(): LookupOrigin;
  /** What a `Provide` last threw during it. */
  readonly failure?: { readonly error: unknown };
}

/** How keys of one form are registered and read. */
export interface KeyPort<C, K> {
  /**
   * Makes the container call `provide`, uncached, for `key`, in place of what this container had
   * under that key. Returns a function that removes this one registration.
   */
  register(container: C, key: K, provide: Provide<C>, scope: WireScope): () => void;
  /**
   * Whether the key is bound here or above. `implicit` adds classes that need no binding. `lookup`
   * is given when a wire asks, for a container whose answer depends on the importer.
   */
  has(container: C, key: K, implicit?: boolean, lookup?: Pick<NativeLookup, "origin">): boolean;
  /** The key's value, or a promise of it if it is pending. */
  get(container: C, key: K, lookup: NativeLookup): unknown;
  /**
   * The `provide` that the container would call for a key, if it would call one. The engine then
   * goes straight to that wire, which is quicker and keeps the container's frames off the stack.
   */
  providerOf?(container: C, key: K): Provide<C> | undefined;
  /** The wires given to `placeWire` that the container would answer the key with. */
  placedWires?(container: C, key: K): readonly AnyTypeWire[];
}

/** A key that registers and reads itself. One with no `get` is only ever written to. */
export interface PortedKey<C, T = unknown>
  extends QualifiedKey<T>,
    Pick<KeyPort<C, unknown>, "register">,
    Partial<Pick<KeyPort<C, unknown>, "has" | "get" | "providerOf" | "placedWires">> {
  /** The plain key among whose bindings it registers. */
  readonly within?: PlainKey;
}

/** A key that needs no port of its own. */
export type PlainKey = string | symbol | ClassKey;

/** The arguments of one `register`, and whether the key is a wire's own symbol, not an exposed key. */
export type Registration<C> = readonly [
  key: PlainKey,
  provide: Provide<C>,
  scope: WireScope,
  isOwnSymbol?: boolean,
];

/** All that an adapter tells the engine about its kind of container. It holds no state. */
export interface ContainerPort<C extends object> extends KeyPort<C, PlainKey> {
  /** The container's name, which its qualified keys repeat. */
  readonly kind: string;
  /** Whether its plain keys include objects, as Angular's `InjectionToken` is. */
  readonly takesTokens?: boolean;
  /** Whether the container awaits a promise that `provide` returns. */
  readonly awaitsPromises?: boolean;
  /**
   * Whether the port calls `nativeChanged` for every native binding that is made or removed. Wires
   * then import each other without asking the container, and see a rebinding of their own symbols.
   * It needs `providerOf`, and a `parentOf` that skips no container.
   */
  readonly announcesChanges?: boolean;
  /**
   * Whether `request` wires are shared by the `lookup` given to `provide` and by nothing else. The
   * port then carries `origin().lookup` through the lookups that it makes for the engine.
   */
  readonly ownsRequestScope?: boolean;
  /** Whether shutdown removes every registration, and leaves a child usable as an empty one. */
  readonly isEmptiedByShutdown?: boolean;
  /** Matches the message of an error that the container throws in place of a `Provide`'s. */
  readonly rewraps?: RegExp;
  /** Whether a value is a container of this kind. */
  isContainer(value: C): unknown;
  /** Whether the container can hold this key. It holds all, unless this says otherwise. */
  accepts?(key: PlainKey): boolean;
  /** Whether the container runs a user's code each time it resolves the key, so it must be asked. */
  intercepts?(container: C, key: PlainKey): boolean;
  /** Whether a value from `get` must not be checked for a `then`, as a lazy proxy must not. */
  isPlain?(container: C, value: unknown): boolean;
  /** With `announcesChanges`: the keys that a container binds itself, and so hides in its parents. */
  ownKeys?(container: C): Iterable<PlainKey>;
  /** `register` for many wires' own symbols, where doing them together is quicker. */
  registerAll?(container: C, registrations: readonly Registration<C>[]): void;
  /** Removes what `registerAll` made for a key. With this, that is given exposed keys too. */
  unregister?(container: C, key: PlainKey, provide: Provide<C>): void;
  createChild(container: C): C;
  /** The parent, or at least the nearest ancestor that was passed to `connect`. */
  parentOf(container: C): C | undefined;
  /**
   * Arranges for `shutdown` to be called when the container shuts down; throws if it is unusable.
   * Called again whenever the container may have lost that arrangement.
   */
  connect(container: C, shutdown: () => Promise<void> | undefined): void;
  /** Called once for each container, after the first `connect`. */
  attach?(container: C): void;
  /** What `provide` is given as `asked` for this container, where that is another object. */
  aliasOf?(container: C): object;
}
