// How a wire's facts follow from those of its imports, and a replacement's from the original's.
import type {
  Accepts,
  Again,
  Async,
  AsyncEach,
  Captive,
  Demand,
  Exposures,
  Identity,
  IsLiteral,
  LazyScopeNeed,
  Need,
  PerLookup,
  RequirementsOf,
  Scoped,
  ScopeNeed,
  SelfOf,
  Supplies,
  WireOf,
} from "./facts.js";

export type External = Identity<unknown, "application" | "scope">;

/** What a wire is called in facts and messages. */
export type NameFrom<Token, T> = IsLiteral<Token> extends true ? Token : WireOf<T>;

/** Whether a function may return a promise. */
export type IsAsync<Fn> = Fn extends (...args: never) => infer Result
  ? 0 extends 1 & Result
    ? false
    : [Extract<Result, PromiseLike<unknown>>] extends [never]
      ? false
      : true
  : false;

/** `Offers`, and a `T` under a key. Keys that are no literals share one fact, to stay few. */
export type Exposing<Offers, Key, T> = Key extends string | symbol
  ? IsLiteral<Key> extends true
    ? Supplies<Key, T> | Tallied<Offers>
    : Supplies<Key, never> | Offers
  : Offers;

// The compiler visits each fact at each importer, so a fact for every key of a long chain costs the
// square of its length. After eight, the keys so far share one fact, which forgets their values' types.
type Tallied<Offers> = "||||||||" extends Extract<Offers, Exposures>["tally"]
  ?
      | Exposures<"|">
      | Exclude<Offers, Supplies | Exposures>
      | Merged<Extract<Offers, Supplies>["supplies"]>
  : Exposures<"|"> | Marked<Offers>;

type Merged<Keys> = [Keys] extends [unknown] ? Supplies<Keys, never> : never;

type Marked<Offer> = Offer extends Exposures<infer Tally> ? Exposures<`${Tally}|`> : Offer;

/** The requirements that the wire `Name` takes over from the union `Import`. */
export type Inherited<Import, Name, Below = RequirementsOf<Internals<Import>>> = [Name] extends [
  unknown,
]
  ? Below | Claimed<RequirementsOf<Externals<Import>>, Name, Below>
  : never;

type Internals<Import> = Import extends unknown
  ? SelfOf<Import> extends External
    ? never
    : Import
  : never;

/** The external wires among a union of imports. */
export type Externals<Import> = Import extends unknown
  ? SelfOf<Import> extends External
    ? Import
    : never
  : never;

// A need names its importer, so that replacing one wire does not waive a key that another imports.
// Only the lowest importers are named, or a logger that all import would give a fact for each.
type Claimed<Own, Name, Below> =
  Own extends Demand<infer Key, infer Value>
    ? (Key extends KeysIn<Below> ? Again : Name) extends infer Importer
      ? Own extends Need
        ? Need<Key, Value, Importer>
        : ScopeNeed<Key, Value, Importer>
      : never
    : never;

// Every requirement has a `key`, so that this needs no pass over them.
type KeysIn<F> = F[keyof F & "key"];

/**
 * The requirements of a wire with this name and scope, given those that it `Inherits`. Of the wires
 * that are pending or short-lived only the nearest is kept, so a long chain has few facts.
 */
export type Derived<Name, Scope, Pending, Inherits> = [Scope] extends ["singleton"]
  ? OwnAsync<Async<Name>, Pending, InSingleton<Name, Inherits>>
  : [Scope] extends ["scoped"]
    ? Scoped<Name> | OwnAsync<AsyncEach<Name>, Pending, Exclude<Inherits, Scoped | PerLookup>>
    : [Scope] extends ["request"]
      ? PerLookup<Name> | OwnAsync<AsyncEach<Name>, Pending, Exclude<Inherits, PerLookup>>
      : [Scope] extends ["transient"]
        ? OwnAsync<AsyncEach<Name>, Pending, Inherits>
        : Deferred<Inherits>;

type OwnAsync<Own, Pending, F> = Pending extends true ? Own | Exclude<F, AsyncEach> : F;

// The first test spares the usual singleton a pass over its facts.
type InSingleton<Name, F> = [F] extends [Need | Async] ? F : HeldBy<Name, F>;

type HeldBy<Name, F> = F extends Need | LazyScopeNeed
  ? F
  : F extends Scoped | PerLookup | ScopeNeed
    ? Captive<Name, F>
    : F extends AsyncEach<infer Pending>
      ? Async<Pending>
      : F;

/** What remains of a wire's requirements when it is bound, but may never be built. */
export type Deferred<F> = F extends Need | Captive
  ? F
  : F extends ScopeNeed<infer Key, infer Value, infer Name>
    ? LazyScopeNeed<Key, Value, Name>
    : never;

/** The same keys, as ones that may be left out. */
export type Accepted<F> = F extends Demand<infer Key, infer Value> ? Accepts<Key, Value> : never;

/** `Derived` undone, as far as it can be: what the wire `Name` inherited. */
export type Underived<Name, F> =
  F extends Captive<Name, infer Held>
    ? Held
    : F extends AsyncEach<Name> | Scoped<Name> | PerLookup<Name>
      ? never
      : F;

/** The requirements of the wires that `Name` imports, which stay bound when its creator goes. */
export type OfImports<Name, F> =
  Underived<Name, F> extends infer Inherits
    ? Deferred<Exclude<Inherits, Need<PropertyKey, never, Name | Again> | ScopeNeed>>
    : never;

/** Whether the wire `Name` is known to be asynchronous itself, and not through an import. */
export type IsPending<Name, F> = unknown extends Name
  ? false
  : [Extract<F, AsyncEach<Name>>] extends [never]
    ? false
    : true;
