import { type AnyTypeWireGroup, TypeWireError, typeWireGroupOf, type Wiring } from "@anywire/core";
import { type PlannedWire, planOf } from "@anywire/core/adapter";
import type { FactoryProvider, InjectionToken, Provider } from "@nestjs/common";
import type { NestModule, Wrapper } from "./nest.js";

const DECLARATION = Symbol.for("anywire.nest.declaration");
const GENERATED = Symbol.for("anywire.nest.generated");

/** The kinds of module, from the one whose wires give way to the one whose wires win. */
export const KINDS = ["forFeature", "forRoot", "override"] as const;

/** What one call of `AnywireModule` brings. */
export interface Declaration {
  readonly kind: (typeof KINDS)[number];
  readonly group: AnyTypeWireGroup;
  readonly plan: readonly PlannedWire[];
  readonly isLazy: boolean;
}

/** A declaration in one application. */
export interface Declared extends Declaration {
  readonly module: NestModule;
}

/**
 * A module's metadata, with a placeholder for each key of each wire. What a provider must be depends
 * on the other modules, so the real ones are made once Nest has found them all.
 */
export function declare(
  kind: Declaration["kind"],
  wiring: Wiring,
  isLazy: boolean,
  otherTokens: InjectionToken[] = [],
): { providers: Provider[]; exports: InjectionToken[] } {
  const group: AnyTypeWireGroup = typeWireGroupOf([wiring as never]);
  const plan = planOf(group);
  const tokens = [...(plan.flatMap(({ keys }) => keys) as InjectionToken[]), ...otherTokens];
  const useValue: Declaration = { kind, group, plan, isLazy };
  const useFactory = (): never => {
    const advice =
      kind === "forRoot"
        ? "the application runs on another copy of @nestjs/core than this package. Install one."
        : "import AnywireModule.forRoot() once, in the root module.";
    throw new TypeWireError("InvalidWire", [kind], advice);
  };
  const placeholders = tokens.map((provide) => generated({ provide, useFactory }));
  return { providers: [{ provide: DECLARATION, useValue }, ...placeholders], exports: tokens };
}

export function declaredIn(modules: Iterable<NestModule>): Declared[] {
  return [...modules]
    .flatMap((module) => {
      const declaration = module.providers.get(DECLARATION)?.instance as Declaration | undefined;
      return declaration ? { ...declaration, module } : [];
    })
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

/** Marks a factory as ours. A placeholder that has lost the mark was overridden by a test. */
export function generated(provider: FactoryProvider): FactoryProvider {
  Object.assign(provider.useFactory, { [GENERATED]: true });
  return provider;
}

export function isGenerated(wrapper: Wrapper): boolean {
  return GENERATED in Object(wrapper.metatype);
}
