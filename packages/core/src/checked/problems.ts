// Turns facts into messages. A parameter's type becomes the message, so the compiler prints it.
import type {
  Accepts,
  Async,
  AsyncEach,
  Captive,
  Demand,
  LazyScopeNeed,
  NameOf,
  Need,
  RequirementsOf,
  Scoped,
  ScopeNeed,
  Supplies,
  SuppliesNatively,
  Waives,
  WireOf,
} from "./facts.js";

/** `Argument`, unless there is a `Problem`. */
export type Unless<Problem, Argument> = [Problem] extends [never]
  ? Argument
  : NoInfer<Spelt<Problem | (true extends IsUnion<Problem> ? Shield<Problem, Argument> : never)>>;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** Stands among several messages, so that the compiler prints them. */
interface Miswired {
  readonly "~miswired": never;
}

// Against a union, the compiler prefers to fault a part of a literal: an array's item for being no
// character of a string, an object's member for being unknown, or unlike a string's of that name.
type Shield<Problem, Argument> = Argument extends readonly unknown[]
  ? [Problem] extends [string]
    ? Miswired
    : never
  : "~import" extends keyof Argument
    ? never
    : [keyof Argument & ([Problem] extends [string] ? keyof string : PropertyKey)] extends [never]
      ? never
      : Miswired & Record<keyof Argument, unknown>;

/** The same union, without the alias that the compiler would print in its place. */
export type Spelt<Union> = (Union extends unknown ? [Union] : never)[0];

/** The requirements of some wires that no override among `Offers` waives. */
export type Standing<W, Offers> = [Extract<Offers, Waives>] extends [never]
  ? RequirementsOf<W>
  : StandingAfter<W, Extract<Offers, Waives>>;

// What a wire requires for itself goes only when that wire is replaced, not an importer of it.
type StandingAfter<W, Waiver extends Waives> = W extends unknown
  ?
      | NotAmong<RequirementsOf<W>, Waiver["dropped"]>
      | (unknown extends NameOf<W>
          ? never
          : NameOf<W> extends Waiver["replaced"]
            ? never
            : Exclude<Extract<RequirementsOf<W>, { name: NameOf<W> }>, Captive>)
  : never;

type NotAmong<F, Dropped> =
  F extends Captive<unknown, infer Held>
    ? true extends IsAmong<F | Held, Dropped>
      ? never
      : F
    : true extends IsAmong<F, Dropped>
      ? never
      : F;

// A stated requirement has no name, so it may be any of its kind.
type IsAmong<F, Dropped> = F extends Dropped
  ? true
  : F extends { name: infer Name }
    ? unknown extends Name
      ? [Extract<Dropped, F>] extends [never]
        ? false
        : true
      : false
    : false;

/** Each member of an object of values, as an offer. */
export type SuppliedFrom<Values, Key extends keyof Values = keyof Values> = Key extends unknown
  ? Supplies<Key, Values[Key]>
  : never;

/** Each member of a native container's type, as an offer. */
export type SuppliedNativelyFrom<Host, Key extends keyof Host = keyof Host> = Key extends unknown
  ? SuppliesNatively<Key, Host[Key]>
  : never;

/** For each offer that is, or may be, under `Key`: whether its value fits. */
type Fits<Key, Value, Offers> = FitsOne<Key, Value, Under<Key, Extract<Offers, Supplies>>>;

// This runs for each pair of a key and an offer, so it does no more than compare the keys.
type Under<Key, Offer extends Supplies> = Offer extends unknown
  ? Key extends Offer["supplies"]
    ? Offer
    : never
  : never;

type FitsOne<Key, Value, Offer> =
  Offer extends Supplies<infer Offered, infer Given>
    ? [Given] extends [Offer extends SuppliesNatively ? Value | PromiseLike<Value> : Value]
      ? "yes"
      : [Writable<Given>] extends [Value]
        ? "yes"
        : Offered extends Key
          ? "no"
          : never
    : never;

/** Values are inferred as `const` to keep their literals. This takes back the `readonly`. */
type Writable<T> = T extends
  | Record<string, unknown>
  | readonly []
  | readonly [unknown, ...unknown[]]
  ? { -readonly [Key in keyof T]: Writable<T[Key]> }
  : T;

/** The demands that nothing among `Offers` answers. */
export type Unsupplied<F, Offers> =
  F extends Demand<infer Key, infer Value>
    ? [Fits<Key, Value, Offers>] extends [never]
      ? F
      : never
    : never;

/** Says `Problem` of a class or a symbol, which cannot be put into a string. */
interface Culprit<Wire, Problem> {
  readonly "~culprit": [Wire, Problem];
}

/** The same for singletons, and what they hold. */
interface Singleton<Wire, Problem, Held, Advice> {
  readonly "~culprit": [Wire, Problem, Held, Advice];
}

type Label<Name> = Name extends string ? `'${Name}'` : "a wire with stated requirements";

/** The names that are no text. */
type Unprintable<Name> = Name extends symbol | { value: unknown } ? Name : never;

type Shown<Name> =
  Name extends WireOf<infer Value>
    ? Value
    : Name extends symbol
      ? { [Key in Name]: unknown } // Only as a member's name is a symbol printed by its own.
      : Name extends string
        ? Name
        : Label<Name>;

// The compiler cuts a type off after 160 characters, and may print strings first. So if any culprit
// is no text, all go to the front of one `Culprit`, beside the one short string that has the reason.
type Say<Name, Reason extends string, Before extends string, After extends string> = [
  Name,
] extends [never]
  ? never
  : [Unprintable<Name>] extends [never]
    ? `${Reason}: ${Before}${Label<Name>}${After}`
    : Reason | Culprit<Shown<Name>, `${Before}this${After}`>;

/** The first of these that is any problem. */
export type Else<Problem, Next> = [Problem] extends [never] ? Next : Problem;

/** What is wrong with the keys that the demands among `F` name. */
export type SupplyProblems<F, Offers> = Mistyped<F, Offers> | Missing<MissingKeys<F, Offers>>;

export type Mistyped<F, Offers> = Say<
  MistypedKeys<F, Offers>,
  "InvalidWire",
  "what is supplied for ",
  " has the wrong type."
>;

export type Missing<Keys> = Say<Keys, "BindingNotFound", "nothing supplies ", ".">;

type MistypedKeys<F, Offers> =
  F extends Demand<infer Key, infer Value>
    ? "no" extends Fits<Key, Value, Offers>
      ? Key
      : never
    : never;

export type MissingKeys<F, Offers> = Subject<Unsupplied<Exclude<F, Accepts>, Offers>>;

export type Subject<F> =
  F extends Demand<infer Key> ? Key : F extends { name: infer Name } ? Name : never;

/** The singletons among `F` that hold something short-lived. */
export type ScopeProblems<F> = Outliving<Extract<F, Captive>>;

type Outliving<F extends Captive, Name = F["name"], Held = Subject<F["held"]>> = [F] extends [never]
  ? never
  : [Unprintable<Name | Held>] extends [never]
    ? OutlivingByLabel<F>
    : "ScopeMismatch" | OutlivingByType<Name, Held>;

type OutlivingByLabel<F extends Captive> = F extends unknown
  ? `ScopeMismatch: singleton ${Label<F["name"]>} would outlive ${Label<Subject<F["held"]>>}. Shorten its scope.`
  : never;

type OutlivingByType<Name, Held> = [Unprintable<Held>] extends [never]
  ? Culprit<Shown<Name>, `this singleton would outlive ${Label<Held>}. Shorten its scope.`>
  : Singleton<Shown<Name>, "would outlive", Shown<Held>, "Shorten its scope.">;

/** What keeps a wire that requires `F` from being read at a stage of the application. */
export type ReadProblems<F, Offers, Stage, OtherProblems = never> = Else<
  ScopeProblems<F>,
  Else<
    "scope" extends Stage
      ? SupplyProblems<Extract<F, Need | ScopeNeed>, Offers>
      : Else<
          SupplyProblems<Extract<F, Need>, Offers>,
          OutsideScope<
            Extract<F, Scoped> | Unsupplied<Exclude<Extract<F, ScopeNeed>, LazyScopeNeed>, Offers>
          >
        >,
    OtherProblems
  >
>;

type OutsideScope<F> = Say<
  Subject<F>,
  "ScopeRequired",
  "",
  " belongs to a scope. Use createScope()."
>;

/** What keeps it from being read synchronously. */
export type SyncProblems<F, Stage> = Else<
  Say<
    Subject<Exclude<Extract<F, AsyncEach>, Async>>,
    "AsyncOnlyBinding",
    "",
    " is asynchronous and no singleton. Await get()."
  >,
  "started" extends Stage
    ? never
    : Say<
        Subject<Extract<F, Async>>,
        "AsyncOnlyBinding",
        "",
        " is asynchronous. Await get(), or start() first."
      >
>;

/** The values that some demands ask for, by key. */
export type ValuesFor<F> = {
  [Key in Subject<F> & PropertyKey]: [Extract<F, Demand<Key>>] extends [Demand<Key, infer Value>]
    ? Value
    : never;
};
