import type {
  AnyTypeWire,
  Creator,
  InferWireType,
  NativeKey,
  ResolutionContext,
  TypeWire,
  TypeWireGroup,
  WireCollection,
  WireImport,
  WireScope,
} from "../index.js";
import type {
  Derived,
  Exposing,
  External,
  Inherited,
  IsAsync,
  IsPending,
  OfImports,
  Underived,
} from "./derive.js";
import type {
  Anonymous,
  Captive,
  Identity,
  ImportsOf,
  IsChecked,
  IsStated,
  NameOf,
  OffersOf,
  RequirementsOf,
  ScopeKind,
  ScopeNeed,
  ScopeOf,
  SelfOf,
  Supplies,
  Waives,
  WithFacts,
} from "./facts.js";
import type { Imported, Members, Replaced, Replacements } from "./imports.js";

/** A wire or a group. Less than either asks for, since that is cheaper to compare. */
export type Item = { readonly "~import": unknown; readonly scope: unknown } | Group<unknown>;

export interface Group<T> {
  readonly wires: readonly WireImport<T>[];
}

/** What `lazy` and `optional` give. */
export interface CheckedImport<T, Requires = never, Offers = unknown>
  extends WireImport<T>,
    WithFacts<Requires, Offers, unknown> {}

/**
 * A wire whose type tells what it requires. Write the first two arguments to state that, as in
 * `CheckedWire<Repo, Needs<Env> | Async>`. The other two are inferred.
 */
export interface CheckedWire<T, Requires = never, Offers = unknown, Self = unknown>
  extends TypeWire<T>,
    WithFacts<Requires, Offers, Self> {
  // These read the facts from `this`. Naming `Requires` would make it invariant, and a wire that
  // requires less could then not stand for one that requires more. Each result is spelt out as a
  // `CheckedWire`, since a plain wire's methods would not match a conditional type.
  withValue<W, New = Replacement<T, W, false, never>>(
    this: W,
    value: T,
  ): CheckedWire<T, RequirementsOf<New>, OffersOf<New>, SelfOf<New>>;
  withCreator<W, Fn, New = WithCreator<T, W, Fn>>(
    this: W,
    creator: Fn & ((context: ResolutionContext, original: Original<T>) => T | PromiseLike<T>),
  ): CheckedWire<T, RequirementsOf<New>, OffersOf<New>, SelfOf<New>>;
  withScope<W, Scope extends WireScope, New = WithScope<T, W, Scope>>(
    this: W,
    scope: Scope,
  ): CheckedWire<T, RequirementsOf<New>, OffersOf<New>, SelfOf<New>>;
  withImports<W, const Given extends object, New = WithImports<T, W, Given>>(
    this: W,
    replacements: Replacements<ImportsOf<W>, Given>,
  ): CheckedWire<T, RequirementsOf<New>, OffersOf<New>, SelfOf<New>>;
  exposedAs<W, Key extends NativeKey>(
    this: W,
    // The first branch only saves the compiler an inference.
    key: Key extends string | symbol
      ? Key
      : Key extends NativeKey<infer Wanted>
        ? KeyFor<T, Wanted, Key>
        : never,
  ): CheckedWire<T, RequirementsOf<W>, Exposing<OffersOf<W>, Key, T>, SelfOf<W>>;
}

type Original<T> = (context?: ResolutionContext) => ReturnType<Creator<T>>;

type KeyFor<T, Wanted, Key> = [T] extends [Wanted]
  ? Key
  : "InvalidWire: the wire's value is not what this key stands for.";

/** A creator that takes the original keeps all that the original requires. */
type WithCreator<T, W, Fn> = Fn extends (context: never) => unknown
  ? Replacement<T, W, IsAsync<Fn>, OfImports<NameOf<W>, RequirementsOf<W>>>
  : Replacement<T, W, IsAsync<Fn> extends true ? true : WasPending<W>, InheritedBy<W>>;

type WithScope<T, W, Scope> =
  SelfOf<W> extends External
    ? W
    : Rederived<T, W, Scope, WasPending<W>, InheritedBy<W>, ImportsOf<W>>;

/** A wire whose requirements are stated does not show its imports, so it keeps all that it had. */
type WithImports<T, W, Given, Imports = Replaced<ImportsOf<W>, Given>> =
  unknown extends ImportsOf<W>
    ? WithFacts<RequirementsOf<W | Members<Given>>, unknown, unknown>
    : Rederived<
        T,
        W,
        ScopeOf<W>,
        WasPending<W>,
        Inherited<Imported<Imports>, NameOf<W>>,
        Imports,
        OffersOf<Members<Given>>
      >;

type WasPending<W> = IsPending<NameOf<W>, RequirementsOf<W>>;

type InheritedBy<W> = W extends unknown ? Underived<NameOf<W>, RequirementsOf<W>> : never;

/** The wire `W` with another creator. For an external wire, that supplies its key. */
export type Replacement<T, W, Pending, Inherits> =
  SelfOf<W> extends Identity<infer Key, External["scope"]>
    ? Made<
        T,
        Derived<Key, ExternalScope<W>, Pending, never>,
        Supplies<Key, T>,
        Key,
        ExternalScope<W>
      >
    : Rederived<T, W, ScopeOf<W>, Pending, Inherits>;

type ExternalScope<W> = ScopeOf<W> extends "scope" ? "scoped" : "singleton";

type Rederived<
  T,
  W,
  Scope,
  Pending,
  Inherits,
  Imports = never,
  MoreOffers = never,
  Name = NameOf<W>,
  Requires = Derived<Name, Scope, Pending, Inherits>,
> =
  Exclude<RequirementsOf<W>, Requires | Extract<Requires, Captive>["held"]> extends infer Dropped
    ? Made<
        T,
        Requires,
        OffersOf<W> | MoreOffers | ([Dropped] extends [never] ? never : Waives<Dropped, Name>),
        Name,
        Scope,
        Imports
      >
    : never;

/** A `CheckedWire` that does not remember how its arguments were worked out. */
export type Made<T, Requires, Offers, Name, Scope, Imports = never> = [Name] extends [unknown]
  ? CheckedWire<T, Requires, Offers, Identity<Name, Scope, Imports>>
  : never;

/** A group whose type tells what its wires require. */
export interface CheckedGroup<T, Requires = never, Offers = unknown>
  extends TypeWireGroup<T>,
    WithFacts<Requires, Offers, unknown> {
  withExtraWires<Extra extends AnyTypeWire, G = never, const List = readonly Extra[]>(
    this: G,
    wires: List & readonly Extra[],
  ): CheckedGroup<
    T | InferWireType<Extra>,
    RequirementsOf<G | List[keyof List & number]>,
    OffersOfListed<G | List[keyof List & number]>
  >;
}

export type ValueOf<W> = W extends Group<infer T> ? T : InferWireType<W>;

/** The offers of wires that are applied. An unchecked one may supply any key that its value fits. */
export type OffersOfListed<W> = W extends unknown
  ? IsChecked<W> extends true
    ? IsStated<W> extends true
      ? Anonymous | KindOf<W>
      : OffersOf<W> | (W extends { wires: unknown } ? never : KindOf<W>)
    : Anonymous | SuppliesAnyKey<W>
  : never;

type KindOf<W, Keys = Extract<RequirementsOf<W>, ScopeNeed>["key"]> = [Keys] extends [never]
  ? never
  : ScopeKind<Keys>;

// This asks nothing about the value, so that it has an answer where that is a type parameter.
type SuppliesAnyKey<W> = W extends Group<infer T> | WireImport<infer T>
  ? Supplies<string | symbol, T>
  : never;

/** A collection whose entries keep their members' requirements. */
export interface CheckedCollection<T> extends WireCollection<T> {
  add<M extends T, W = unknown>(
    wire: TypeWire<M> & W,
  ): CheckedWire<M, RequirementsOf<W>, OffersOf<W>>;
}
