import type { InferWireType, TypeSymbol, WireContainer, WireImport } from "../index.js";
import type { Deadline } from "../wire/types.js";
import type { Accepted } from "./derive.js";
import type { Accepts, Anonymous, Need, OffersOf, ScopeNeed, Waives, WithFacts } from "./facts.js";
import type { CommonValues, OpeningProblems } from "./opening.js";
import type {
  Else,
  ReadProblems,
  ScopeProblems,
  Spelt,
  Standing,
  SuppliedFrom,
  SupplyProblems,
  SyncProblems,
  Unless,
  ValuesFor,
} from "./problems.js";
import type { Item, OffersOfListed } from "./wire.js";

/** A wire or a collection. */
type Readable = WireImport & { readonly type: TypeSymbol<unknown> };

/**
 * An application, or one of its scopes. `Stage` tells which, and whether it has started; `Offers`
 * what it supplies and overrides; `PerScope` what `createScope` must be given.
 */
export interface App<Stage, Offers, PerScope> extends AsyncDisposable {
  /** The instance of a wire, or the members of a collection. */
  get<W extends Readable>(
    wire: Unless<ReadProblems<Left<W, Offers>, Offers | OffersOf<W>, Stage>, W>,
  ): Promise<InferWireType<W>>;
  /** The same, for a wire that cannot be pending. */
  getSync<W extends Readable>(
    wire: Unless<
      ReadProblems<
        Left<W, Offers>,
        Offers | OffersOf<W>,
        Stage,
        SyncProblems<Left<W, Offers>, Stage>
      >,
      W
    >,
  ): InferWireType<W>;
  /** Validates the wiring, then builds every singleton. Gives this application back, as started. */
  start(options?: Deadline): Promise<App<Stage | "started", Offers, PerScope>>;
  /** Opens a scope, if scopes supply nothing. With no argument, `this` has to take the message. */
  createScope(
    this: Unless<OpeningProblems<PerScope, Offers>, unknown>,
  ): App<Stage | "scope", Offers, PerScope>;
  /**
   * Opens a scope, with the values of one kind of scope and wires that override. For a kind that
   * has no values, pass `undefined`.
   */
  createScope<
    const Values extends object | undefined = never,
    const Overrides extends readonly Item[] = [],
  >(
    externals: ScopeArgument<Values, Offers, PerScope, Overrides[number]>,
    overrides?: Overrides,
  ): App<Stage | "scope", Spelt<Offers | Given<Certain<Values>, Overrides[number]>>, PerScope>;
  /** Exists for the compiler only. */
  readonly "~app": [Stage, Offers, PerScope];
  /** The container underneath. Nothing done through it is checked. */
  readonly container: WireContainer;
  /** Stops and disposes what was built, dependents first. */
  dispose(options?: Deadline): Promise<void>;
}

/** A scope of an application that has these values. By default, it has those that every kind has. */
export type ScopeOf<
  A extends { readonly "~app": unknown },
  Values = CommonTo<A["~app"]>,
> = A["~app"] extends [infer Stage, infer Offers, infer PerScope]
  ? App<Stage | "scope", Spelt<Offers | Given<Values, never>>, PerScope>
  : never;

type CommonTo<Facts> = Facts extends [unknown, infer Offers, infer PerScope]
  ? CommonValues<PerScope, Offers>
  : never;

/** For code that opens an application's scopes: what the values may be, and what is wrong with some. */
export interface ScopeCheck<Offers, PerScope, Values> {
  readonly expected: Expected<ScopeDemands<PerScope, Offers, never>>;
  /** `unknown`, or else a message. */
  readonly verdict: Unless<
    OpeningProblems<ScopeDemands<PerScope, Offers, never>, Offers | Given<Values, never>>,
    unknown
  >;
}

type ScopeArgument<
  Values,
  Offers,
  PerScope,
  Override,
  Demands = ScopeDemands<PerScope, Offers, Override>,
> = [Values] extends [never]
  ? Expected<Demands> | undefined
  : undefined extends Values
    ? Values
    : Unless<OpeningProblems<Demands, Offers | Given<Values, Override>>, Values>;

/** What may be `undefined` promises no values. */
type Certain<Values> = undefined extends Values ? never : Values;

type Left<W, Offers> = Standing<W, Offers | OffersOf<W>>;

/** Until `Values` is inferred, this is what is asked for, which types the argument's callbacks. */
type Expected<Demands> = NoInfer<Partial<ValuesFor<Demands>>> | object;

type ValuesArgument<Values, Demands, Offers> = [Values] extends [never]
  ? Expected<Demands>
  : Unless<SupplyProblems<Demands, Offers>, Values>;

/** What some values and overrides offer. An override of unknown identity may waive anything. */
type Given<Values, Override> =
  | ([Values] extends [never] ? never : SuppliedFrom<Values>)
  | OffersOfListed<Override>
  | (Anonymous extends OffersOfListed<Override> ? Waives : never);

type ScopeDemands<PerScope, Offers, Override> =
  | Standing<WithFacts<PerScope, never, unknown> | Override, Given<never, Override>>
  | Extract<Offers, Accepts>;

type AppDemands<W, Offers> = Extract<Standing<W, Offers>, Need> | Extract<Offers, Accepts>;

/**
 * The signature of `appOf`. A problem with the wires is reported on `this`, because for an argument
 * the compiler would first print all their types.
 */
export interface AppOf {
  <const Wires extends readonly Item[]>(
    this: Unless<ProblemsAlone<Wires[number], OffersOfListed<Wires[number]>>, unknown>,
    wires: Wires,
  ): AppFor<Wires[number], OffersOfListed<Wires[number]>>;
  <
    const Wires extends readonly Item[],
    const Values extends object = never,
    const Overrides extends readonly Item[] = [],
  >(
    this: Unless<
      ScopeProblems<Standing<(Wires | Overrides)[number], AppOffers<Wires, never, Overrides>>>,
      unknown
    >,
    wires: Wires,
    externals: ValuesArgument<
      Values,
      AppDemands<(Wires | Overrides)[number], AppOffers<Wires, never, Overrides>>,
      AppOffers<Wires, Values, Overrides>
    >,
    overrides?: Overrides,
  ): AppFor<(Wires | Overrides)[number], AppOffers<Wires, Values, Overrides>>;
}

type ProblemsAlone<W, Offers> = Else<
  ScopeProblems<Standing<W, Offers>>,
  SupplyProblems<AppDemands<W, Offers>, Offers>
>;

type AppOffers<Wires extends readonly Item[], Values, Overrides extends readonly Item[]> =
  OffersOfListed<Wires[number]> | Given<Values, Overrides[number]>;

/** A scope may give another value for a key of the application, of the same type. */
type AppFor<W, Offers> = [
  Spelt<Offers | Accepted<Extract<Standing<W, Offers>, Need>>>,
  Extract<Standing<W, Offers>, ScopeNeed>,
] extends [infer Offered, infer PerScope]
  ? App<never, Offered, PerScope>
  : never;
