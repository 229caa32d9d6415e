// The main entry's own functions, under types that keep track of what each wire requires.
import type { ClassOptions } from "../helpers/class-wire.js";
import type {
  Lazy,
  ResolutionContext,
  TypeWire,
  TypeWireGroup,
  WireImport,
  WireScope,
} from "../index.js";
import * as main from "../index.js";
import type { WireOptions } from "../wire/define.js";
import type { ImportedValues, WireImports } from "../wire/types.js";
import type {
  Accepted,
  Deferred,
  Derived,
  Exposing,
  Externals,
  Inherited,
  IsAsync,
  NameFrom,
} from "./derive.js";
import type { AsyncEach, IsChecked, NameOf, OffersOf, RequirementsOf, SelfOf } from "./facts.js";
import type { Described, Members } from "./imports.js";
import type {
  CheckedCollection,
  CheckedGroup,
  CheckedImport,
  CheckedWire,
  Group,
  Item,
  Made,
  OffersOfListed,
  Replacement,
  ValueOf,
} from "./wire.js";

/** The default of a scope's type parameter, which explicit type arguments leave it at. */
type AnyScope = WireScope | undefined;

/** A wire's options, with its token and scope as they were written. */
interface Options<T, Token, Scope> extends Omit<WireOptions<T>, "token" | "scope"> {
  token?: Token;
  scope?: Scope;
}

/** A new wire. `Import` is the union of its imports, and `Lookup` of those that it only binds. */
type Defined<
  T,
  Token,
  Scope,
  Pending,
  Import,
  Imports = never,
  Lookup = never,
  Name = NameFrom<Token, T>,
  Lifetime = undefined extends Scope ? "singleton" : Scope,
> = [Name] extends [unknown]
  ? Made<
      T,
      Derived<Name, Lifetime, Pending, Inherited<Import, Name>> | Deferred<Inherited<Lookup, Name>>,
      [Token] extends [symbol]
        ? Exposing<OffersOf<Import | Lookup>, Token, T>
        : OffersOf<Import | Lookup>,
      Name,
      Lifetime,
      Imports
    >
  : never;

/** With an explicit type argument the compiler infers no others, so it cannot see the imports. */
type Unseen = readonly unknown[] & { readonly [name: string]: unknown };

interface Definition<T, I, Token, Scope> extends Options<T, Token, Scope> {
  token: Token;
  imports?: I;
}

interface WithCreator<T, I, Token, Scope, Creator> extends Definition<T, I, Token, Scope> {
  creator: Creator & ((context: ResolutionContext) => T | PromiseLike<T>);
  createWith?: undefined;
}

interface WithImports<T, I, Token, Scope, CreateWith> extends Definition<T, I, Token, Scope> {
  createWith: CreateWith &
    ((
      values: WireImports extends I ? Unseen : ImportedValues<I>,
      context: ResolutionContext,
    ) => T | PromiseLike<T>);
  creator?: undefined;
}

/** Describes a service. Under an explicit type argument it is unchecked, and its imports `unknown`. */
export const typeWireOf = main.typeWireOf as <
  T,
  I extends WireImports = WireImports,
  Token extends string | symbol = string | symbol,
  Scope extends AnyScope = AnyScope,
  Creator = unknown,
  CreateWith = unknown,
>(
  definition:
    | WithCreator<T, I, Token, Scope, Creator>
    | WithImports<T, I, Token, Scope, CreateWith>,
) => unknown extends CreateWith
  ? unknown extends Creator
    ? TypeWire<T>
    : Defined<T, Token, Scope, IsAsync<Creator>, never, never, Members<I>>
  : Defined<T, Token, Scope, IsAsync<CreateWith>, Members<I>, Described<I>>;

type ImportsFor<A extends unknown[]> = Readonly<{ [K in keyof A]: WireImport<A[K]> }>;

type InitOf<T, Init> = Init extends string ? (T & Record<string, unknown>)[Init] : Init;

/** A wire for `new Class(...)`. It is asynchronous if its `init` is. */
export const classWireOf = main.classWireOf as <
  T,
  A extends unknown[],
  Property extends string = never,
  Method extends string = never,
  const I extends ImportsFor<A> = ImportsFor<A>,
  Token extends string | symbol = string | symbol,
  Scope extends AnyScope = AnyScope,
  Properties = unknown,
  Init = unknown,
>(
  Class: new (...args: A) => T,
  wires: I,
  options?: Options<T, Token, Scope> &
    ClassOptions<T, Property, Method> & { properties?: Properties; init?: Init },
) => unknown extends I
  ? TypeWire<T>
  : Defined<
      T,
      Token,
      Scope,
      IsAsync<InitOf<T, Init>>,
      I[number] | Properties[keyof Properties],
      Described<I> | Described<Properties>
    >;

/** A wire for `fn` with its first parameter filled in by the imports. */
export const functionWireOf = main.functionWireOf as <
  I extends WireImports,
  A extends unknown[],
  R,
  Token extends string | symbol = string | symbol,
  Scope extends AnyScope = AnyScope,
>(
  fn: (values: NoInfer<ImportedValues<I>>, ...args: A) => R,
  imports: I,
  options?: Options<(...args: A) => R, Token, Scope>,
) => Defined<(...args: A) => R, Token, Scope, false, Members<I>, Described<I>>;

/** A wire for a constant. */
export const valueWireOf = main.valueWireOf as <T, Token extends string | symbol = string | symbol>(
  value: T,
  options?: { token?: Token },
) => Defined<Awaited<T>, Token, "singleton", IsAsync<() => T>, never>;

/** A wire of the same type whose value is never taken for a promise. */
export const asIs = main.asIs as <T, W = unknown>(
  wire: TypeWire<T> & W,
) => IsChecked<W> extends true
  ? CheckedWire<T, Exclude<RequirementsOf<W>, AsyncEach<NameOf<W>>>, OffersOf<W>, SelfOf<W>>
  : TypeWire<T>;

/** A wire of the same type whose value has only the members given. */
export const mockOf = main.mockOf as <T extends object, W = unknown>(
  wire: TypeWire<T> & W,
  partial: NoInfer<Partial<T>>,
) => IsChecked<W> extends true ? Replacement<T, W, false, never> : TypeWire<T>;

/** An import that defers creation. Its keys must be supplied, but it makes nothing pending. */
export const lazy = main.lazy as <T, W = unknown>(
  wire: () => TypeWire<T> & W,
) => CheckedImport<Lazy<T>, Deferred<RequirementsOf<W>>, OffersOf<W>>;

/** An import that binds nothing, and so requires nothing. */
export const optional = main.optional as <T, W = unknown>(
  wire: TypeWire<T> & W,
) => CheckedImport<T | undefined, never, Accepted<RequirementsOf<Externals<W>>>>;

/** A list that plug-ins add to. */
export const collectionOf = main.collectionOf as <T>(name: string) => CheckedCollection<T>;

/** Groups wires. A later wire of the same type takes the earlier one's place. */
export const typeWireGroupOf = main.typeWireGroupOf as {
  <const W extends readonly Item[]>(
    wires: W,
  ): CheckedGroup<ValueOf<W[number]>, RequirementsOf<W[number]>, OffersOfListed<W[number]>>;
  <T>(wires: readonly TypeWire<T>[]): TypeWireGroup<T>;
};

/** One group of the wires of several, later groups overriding earlier ones. */
export const combineWireGroups = main.combineWireGroups as {
  <const G extends readonly Group<unknown>[]>(
    groups: G,
  ): CheckedGroup<ValueOf<G[number]>, RequirementsOf<G[number]>, OffersOfListed<G[number]>>;
  <T>(groups: readonly TypeWireGroup<T>[]): TypeWireGroup<T>;
};
