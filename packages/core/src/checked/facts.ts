// What the compiler knows about a wire is two flat unions: its requirements and its offers. Each
// member is one fact about one wire or key. None of them exists at run time.
//
// A fact's `name` is that of the wire that it is about: a literal token, or else `WireOf` its
// value. `unknown` stands for any name, so a fact with a name is a subtype of the same fact without.

/** The name of a wire that has no literal token, such as a class's. */
export interface WireOf<T> {
  readonly value: (value: T) => T;
}

/** Stands for the name of each wire that imports a key which one of its imports needs as well. */
export type Again = "(again)";

/** A demand on the value under a key. */
export interface Demand<Key = PropertyKey, Value = never> {
  readonly key: Key;
  /** A function, so that a demand for more covers a demand for less. */
  readonly takes: (value: Value) => void;
}

/** The wire `Name` imports `Key`, which the application supplies. */
export interface Need<Key = PropertyKey, Value = never, Name = unknown> extends Demand<Key, Value> {
  readonly kind: "need";
  readonly name: Name;
}

/** The wire `Name` imports `Key`, which each scope supplies. */
export interface ScopeNeed<Key = PropertyKey, Value = never, Name = unknown>
  extends Demand<Key, Value> {
  readonly kind: "scopeNeed";
  readonly name: Name;
}

/** A `ScopeNeed` behind `lazy`, which does not tie the importer to a scope. */
export interface LazyScopeNeed<Key = PropertyKey, Value = never, Name = unknown>
  extends ScopeNeed<Key, Value, Name> {
  readonly isLazy: true;
}

/** Every key of `Env` comes from the application. */
export type Needs<Env, Key extends keyof Env = keyof Env> = Key extends unknown
  ? Need<Key, Env[Key]>
  : never;

/** Every key of `Env` comes from each scope. */
export type ScopeNeeds<Env, Key extends keyof Env = keyof Env> = Key extends unknown
  ? ScopeNeed<Key, Env[Key]>
  : never;

/** A requirement that is about a wire alone. */
interface Keyless {
  readonly key?: undefined;
}

/** Pending until the application has started. */
export interface Async<Name = unknown> extends Keyless {
  readonly kind: "async";
  readonly name: Name;
}

/** Pending each time that it is built: asynchronous, and no singleton. It covers `Async`. */
export interface AsyncEach<Name = unknown> extends Keyless {
  readonly kind: "async" | "asyncEach";
  readonly name: Name;
}

/** Lives as long as a scope. */
export interface Scoped<Name = unknown> extends Keyless {
  readonly kind: "scoped";
  readonly name: Name;
}

/** Lives as long as a lookup: the `request` scope. */
export interface PerLookup<Name = unknown> extends Keyless {
  readonly kind: "perLookup";
  readonly name: Name;
}

/** The singleton `Name` would outlive what the fact `Held` is about. */
export interface Captive<Name = unknown, Held = unknown> extends Keyless {
  readonly kind: "captive";
  readonly name: Name;
  readonly held: Held;
}

/** An offer: something is bound under `Key`. A key that is no literal may be any that it covers. */
export interface Supplies<Key = PropertyKey, Value = unknown> {
  readonly supplies: Key;
  readonly value: Value;
}

/** One mark for each literal key that is supplied along a chain of imports. See `Exposing`. */
export interface Exposures<Tally extends string = string> {
  readonly tally: Tally;
}

/** An offer from a native container, whose promises are awaited. */
export interface SuppliesNatively<Key = PropertyKey, Value = unknown> extends Supplies<Key, Value> {
  readonly isNative: true;
}

/** An offer: `Key` is imported as `optional`, so it may be left out. */
export interface Accepts<Key = PropertyKey, Value = never> extends Demand<Key, Value> {
  readonly kind: "accepts";
}

/** An offer: the wire `Name` is replaced, and the requirements `Dropped` went with it. */
export interface Waives<Dropped = unknown, Name = unknown> {
  readonly dropped: Dropped;
  readonly replaced: Name;
}

/** An offer: a wire that is listed takes these keys from its scope, which make one kind of scope. */
export interface ScopeKind<Keys = unknown> {
  readonly scopeKeys: Keys;
}

/** An offer: nothing says which wire this is, so as an override it may replace any. */
export interface Anonymous {
  readonly isAnonymous: true;
}

/** A wire's own name and scope. An external wire has `"application"` or `"scope"` for a scope. */
export interface Identity<Name = unknown, Scope = unknown, Imports = unknown> {
  readonly name: Name;
  readonly scope: Scope;
  readonly imports: Imports;
}

/** One of a wire's own imports, as far as `withImports` must know it. */
export interface Import<Key = unknown, Value = unknown, Requires = unknown, IsExternal = unknown> {
  readonly at: Key;
  readonly value: Value;
  readonly requires: Requires;
  readonly isExternal: IsExternal;
}

// Facts pass from wire to wire, a thousand deep, so they must not remember what they were made from.
// An object literal type remembers. So does an alias whose body is no conditional type, and, inside
// any alias, an interface with an alias among its arguments: give those plain type parameters only.
// Otherwise hovers and declarations hold the whole import tree, and a long chain ends in TS2589.

interface Facts<Requires, Offers, Self> {
  readonly requires: Requires;
  readonly offers: Offers;
  readonly self: Self;
}

/** Carries the facts. The member is optional, so that an unchecked wire can be annotated. */
export interface WithFacts<Requires, Offers, Self> {
  /** Exists for the compiler only. */
  readonly "~facts"?: Facts<Requires, Offers, Self>;
}

/** Whether a wire has facts. It asks only for its keys, which is far cheaper than comparing it. */
export type IsChecked<W> = string extends keyof W ? false : "~facts" extends keyof W ? true : false;

type Read<W, Member, Otherwise> =
  IsChecked<W> extends true ? MemberOf<NonNullable<MemberOf<W, "~facts">>, Member> : Otherwise;

type MemberOf<T, Member> = T[Member & keyof T];

type Known<F> = unknown extends F ? never : F;

/** The requirements of some wires. An unchecked wire has none. */
export type RequirementsOf<W> = W extends unknown ? Read<W, "requires", never> : never;

/** The offers of some wires. One whose requirements are stated shows none. */
export type OffersOf<W> = W extends unknown ? Known<Read<W, "offers", never>> : never;

/** One wire's `Identity`, or `unknown`. */
export type SelfOf<W> = Read<W, "self", unknown>;

/** Whether a wire's requirements were stated, which hides its offers. */
export type IsStated<W> = unknown extends Read<W, "offers", never> ? true : false;

/** One wire's name, or `unknown`. */
export type NameOf<W> = SelfOf<W> extends Identity<infer Name> ? Name : unknown;

/** One wire's scope, or `unknown`. */
export type ScopeOf<W> = SelfOf<W> extends Identity<unknown, infer Scope> ? Scope : unknown;

/** One wire's imports, or `unknown`. */
export type ImportsOf<W> =
  SelfOf<W> extends Identity<unknown, unknown, infer Imports> ? Imports : unknown;

/** Whether a key is a single string or symbol, and not a type of many. */
export type IsLiteral<Key> = string extends Key ? false : symbol extends Key ? false : true;
