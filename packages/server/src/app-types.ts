import type { AnyApp, WireContainer, Wiring } from "@anywire/core";
import type { ScopeCheck, ScopeOf } from "@anywire/core/checked";

// One signature serves a container and an application, since overloads would bury a wiring error.
// `Facts` is what an application's type knows, and stays `never` for a container.

/** An application, by its facts. */
export type AppWith<Facts> = AnyApp & { readonly "~app": Facts };

type IfApp<Facts, Then, Otherwise> = unknown extends Facts
  ? Otherwise
  : [Facts] extends [never]
    ? Otherwise
    : Then;

type Check<Facts, Values> = Facts extends [unknown, infer Offers, infer PerScope]
  ? ScopeCheck<Offers, PerScope, Values>
  : never;

/** What may open a scope: an application's values, or a container's wires. */
export type Given<Facts> = IfApp<
  Facts,
  Check<Facts, never>["expected"] | undefined,
  Wiring | undefined
>;

/** The same, from a function. */
export type Returned<Facts> = Given<Facts> | PromiseLike<Given<Facts>>;

/** What may be `undefined` promises no values. */
type ValuesIn<Result> = undefined extends Awaited<Result> ? never : Awaited<Result>;

/** `unknown` if a scope may be opened with these, and otherwise a message. As `this`, it is printed alone. */
export type Verdict<Facts, Result> = IfApp<
  Facts,
  [ValuesIn<Result>] extends [never] ? unknown : Check<Facts, ValuesIn<Result>>["verdict"],
  unknown
>;

/** Matches no arguments of its own. Beside the real ones, it tells the compiler how many there are. */
export type Counted<Count> = unknown extends Count ? never : never[] & { readonly length: Count };

/** `Verdict`, for a function that may have been left out. */
export type VerdictOn<Facts, Result, Count> = Verdict<Facts, [Count] extends [0] ? object : Result>;

/** The scope that is then opened. */
export type Opened<Facts, Result> = IfApp<
  Facts,
  ScopeOf<AppWith<Facts>, ValuesIn<Result>>,
  WireContainer
>;

/** Marks what opens an application's scopes with their type, for `scopeOfRequest`. */
export type Opening<Facts, Result> = IfApp<Facts, Opens<Opened<Facts, Result>>, unknown>;

export interface Opens<Scope> {
  /** Exists for the compiler only. */
  readonly "~scope": Scope;
}
