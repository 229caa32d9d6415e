// What opening a scope must be given, and what the scope may then be asked for.
import type { Accepts, Demand, ScopeKind } from "./facts.js";
import type { Else, Missing, MissingKeys, Mistyped, Subject } from "./problems.js";

/**
 * A scope must have every key of some kind of scope. What else it lacks is an error only where a wire
 * that needs it is read.
 */
export type OpeningProblems<Demands, Offers> =
  | Mistyped<Demands, Offers>
  | Missing<Lacking<KindsOf<Demands, Offers>, MissingKeys<Demands, Offers>>>;

/** Without any, all the keys make one kind. */
type KindsOf<Demands, Offers> = Else<
  Extract<Offers, ScopeKind>,
  ScopeKind<Subject<Exclude<Demands, Accepts>>>
>;

/** Nothing if a kind is complete. Otherwise what those lack that are begun or, if none is, all. */
type Lacking<Kinds, Absent> = [Complete<Kinds, Absent>] extends [never]
  ? Else<LackingInBegun<Kinds, Absent>, Absent>
  : never;

type Complete<Kind, Absent> =
  Kind extends ScopeKind<infer Keys>
    ? [Extract<Keys, Absent>] extends [never]
      ? Kind
      : never
    : never;

type LackingInBegun<Kind, Absent> =
  Kind extends ScopeKind<infer Keys>
    ? [Keys] extends [Absent]
      ? never
      : Extract<Keys, Absent>
    : never;

/** The values that a scope of any kind has. */
export type CommonValues<Demands, Offers> = {
  [F in Extract<Demands, Demand> as InEvery<F["key"], KindsOf<Demands, Offers>>]: Parameters<
    F["takes"]
  >[0];
};

type InEvery<Key, Kind> = [
  Kind extends ScopeKind<infer Keys> ? (Key extends Keys ? never : Kind) : never,
] extends [never]
  ? Key
  : never;
