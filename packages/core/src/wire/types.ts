/** How widely one instance is shared. */
export type WireScope = "singleton" | "transient" | "request" | "scoped";

/** The identity of a service, carrying the type of its value. */
export interface TypeSymbol<T> {
  readonly symbol: symbol;
  /** Exists for the compiler only. */
  readonly "~value"?: T;
}

/** A type symbol of any value. */
export type AnyTypeSymbol = TypeSymbol<unknown>;

/** A key that only one kind of container understands, such as an Inversify named binding. */
export interface QualifiedKey<T = unknown> {
  readonly name: string;
  /** The kind of container, as its port names it. */
  readonly kind: string;
  /** Exists for the compiler only. */
  readonly "~value"?: T;
}

/** What a container's own code calls a service. */
export type NativeKey<T = unknown> = CommonKey<T> | TokenKey<T>;

type CommonKey<T = unknown> = string | symbol | ClassKey<T> | QualifiedKey<T>;

/** A framework's own tokens for a `T`. Its package adds a member, as `anywire/angular` does. */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented
// biome-ignore lint/correctness/noUnusedVariables: for the same reason
export interface TokenKeys<T> {}

type TokenKey<T> = TokenKeys<T>[keyof TokenKeys<T>];

type Fitting<T, Wanted> = [T] extends [Wanted]
  ? unknown
  : "InvalidWire: the wire's value is not what this key stands for.";

/** A class, be it abstract or one whose constructor is not public. */
export type ClassKey<T = unknown> =
  | (abstract new (
      ...args: never[]
    ) => T)
  // biome-ignore lint/complexity/noBannedTypes: nothing narrower takes a protected constructor
  | (Function & { prototype: T });

/** Looks services up. */
export interface ResolutionContext {
  /** The instance, once it and all that it needs are built. */
  get<T>(type: TypeSymbol<T>): Promise<T>;
  /** The instance; throws `AsyncOnlyBinding` if something on the way is pending. */
  getSync<T>(type: TypeSymbol<T>): T;
}

/** A promise from the library's own containers and wires, and anything or nothing from a user's. */
// biome-ignore lint/suspicious/noExplicitAny: `void | Promise<void>` would forbid calling `then`
type Completion = any;

/** `AbortSignal`, in a project that has the types of the DOM or of Node. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : { readonly aborted: boolean };

/** A limit on how long something is waited for. */
export interface Deadline {
  /** Once it aborts, nothing more is awaited. */
  readonly signal?: Signal;
}

/** Changes bindings. Each change is in place on return; its promise waits only for disposal. */
export interface BindingContext {
  /** Binds a wire or a group, and those of its imports that are not yet bound. */
  bind(wire: AnyTypeWire | AnyTypeWireGroup): Completion;
  /** Removes this container's binding, and disposes what was built from it. */
  unbind(type: AnyTypeSymbol): Completion;
  /** Whether a lookup would find a binding, here or in a parent. */
  isBound(type: AnyTypeSymbol): boolean;
}

/** A wire or a group. */
export interface Applicable {
  /** Binds it, and those of its imports that are not yet bound. */
  apply(context: BindingContext): Completion;
}

/** Makes a service's value. */
export type Creator<T> = (context: ResolutionContext) => T | Promise<T>;

/** Can stand in `imports`: a wire, a collection, or what `optional` and `lazy` return. */
export interface WireImport<T = unknown> {
  /** Exists for the compiler only. */
  readonly "~import": T;
  /** Exists for the compiler only, to check an import that may be absent. */
  readonly "~ifPresent"?: T | undefined;
}

/** A wire's imports, as an object or a tuple. */
export type WireImports = { readonly [name: string]: WireImport } | readonly WireImport[] | [];

/** The values of some imports, in the same shape. */
export type ImportedValues<I> = { -readonly [K in keyof I]: InferWireType<I[K]> };

/** The type of a wire's value. */
export type InferWireType<W> = W extends WireImport<infer T> ? T : never;

/** The immutable description of a service. */
export interface TypeWire<T> extends Applicable, WireImport<T> {
  readonly type: TypeSymbol<T>;
  /** `undefined` unless set, which means `singleton`. */
  readonly scope: WireScope | undefined;
  /** Makes a new value from a context, its imports included. */
  readonly creator: Creator<T>;
  readonly imports: WireImports;
  apply(context: BindingContext | AnyApp): Promise<void>;
  /** Looks the instance up. */
  getInstance(context: ResolutionContext | AnyApp): Promise<T>;
  /** Looks the instance up; throws `AsyncOnlyBinding` if something on the way is pending. */
  getInstanceSync(context: ResolutionContext | AnyApp): T;
  /** A wire of the same type with another scope. */
  withScope(scope: WireScope): TypeWire<T>;
  /** A wire of the same type with another creator, which may call the original. */
  withCreator(
    creator: (
      context: ResolutionContext,
      original: (context?: ResolutionContext) => T | Promise<T>,
    ) => T | PromiseLike<T>,
  ): TypeWire<T>;
  /** A wire of the same type for a given value, with no imports and no hooks, such as `dispose`. */
  withValue(value: T): TypeWire<T>;
  /** A wire of the same type with some imports replaced, by name or by position, for it alone. */
  withImports(replacements: object): TypeWire<T>;
  /** The same wire, also registered under a key that native code can inject. */
  exposedAs<Wanted>(key: CommonKey | (TokenKey<Wanted> & NoInfer<Fitting<T, Wanted>>)): TypeWire<T>;
}

/** A wire of any value. */
// biome-ignore lint/suspicious/noExplicitAny: a wire both takes and gives its value
export type AnyTypeWire = TypeWire<any>;

/** Wires that are applied together. */
export interface TypeWireGroup<T> extends Applicable {
  readonly wires: readonly TypeWire<T>[];
  apply(context: BindingContext | AnyApp): Promise<void>;
  /** A group with more wires; one of a type already here takes the earlier one's place. */
  withExtraWires<W extends AnyTypeWire>(wires: readonly W[]): TypeWireGroup<T | InferWireType<W>>;
  /** Every wire's instance, in the group's order. */
  getAllInstances(context: ResolutionContext | AnyApp): Promise<T[]>;
  /** Every wire's instance; throws `AsyncOnlyBinding` if one is pending. */
  getAllInstancesSync(context: ResolutionContext | AnyApp): T[];
}

/** A group of any wires. */
// biome-ignore lint/suspicious/noExplicitAny: as for AnyTypeWire
export type AnyTypeWireGroup = TypeWireGroup<any>;

/** A wire, a group, or a list of either. */
export type Wiring = AnyTypeWire | AnyTypeWireGroup | readonly (AnyTypeWire | AnyTypeWireGroup)[];

/** The built-in container, an adapter, or a scope of either. */
export interface WireContainer extends ResolutionContext, BindingContext {
  bind(wire: AnyTypeWire | AnyTypeWireGroup): Promise<void>;
  /** Removes a binding or, in one change, those of a group's wires. */
  unbind(type: AnyTypeSymbol | AnyTypeWireGroup): Promise<void>;
  /** Opens a child scope, in which `wires` override this container's. */
  createScope(wires?: Wiring): WireContainer;
  /** Runs every `stop`, waits for work, then disposes its scopes and instances, dependents first. */
  dispose(options?: Deadline): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

/** What `appOf` gives, or a scope of it. All that takes a container takes one of these too. */
export interface AnyApp {
  readonly container: WireContainer;
  start(): Promise<unknown>;
}
