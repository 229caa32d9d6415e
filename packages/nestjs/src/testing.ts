import { type AnyTypeWire, externalWireOf } from "@anywire/core";
import { type InjectionToken, type Provider, Scope } from "@nestjs/common";
import { type Declared, isGenerated } from "./declaration.js";
import type { NestModule, Wrapper } from "./nest.js";

// How the overrides and mocks of a testing module reach wires.

/** What a test gave to `useMocker`. */
export type Mocker = (token: InjectionToken) => unknown;

/** Gives `root` a mock for each key that wires import and that no module provides. */
export function mockMissing(
  declared: readonly Declared[],
  modules: readonly NestModule[],
  root: NestModule,
  mocker: Mocker,
): void {
  const keys = declared.flatMap(({ plan }) =>
    plan.flatMap(({ externalKeys }) => [...externalKeys]),
  );
  for (const provide of new Set(keys as InjectionToken[])) {
    const useValue = !modules.some(({ providers }) => providers.has(provide)) && mocker(provide);
    if (!useValue) continue;
    root.addProvider({ provide, useValue });
    // So that Nest's own providers get the same mock.
    root.exports.add(provide);
  }
}

/** A wire for each wire that has a key which a test gave to `overrideProvider`. */
export function replacementsOf(declared: readonly Declared[]): AnyTypeWire[] {
  const replacements = new Map<symbol, AnyTypeWire>();
  for (const { module, plan } of declared) {
    for (const { wire, keys } of plan) {
      const override = keys
        .map((key) => module.providers.get(key as symbol) as Wrapper)
        .findLast((wrapper) => !isGenerated(wrapper));
      if (override && !replacements.has(wire.type.symbol))
        replacements.set(wire.type.symbol, replacementOf(wire, override, module));
    }
  }
  return [...replacements.values()];
}

function replacementOf(wire: AnyTypeWire, override: Wrapper, module: NestModule): AnyTypeWire {
  const { metatype, inject, instance } = override;
  if (!metatype) return wire.withValue(instance).withScope("singleton");
  // A factory or a class is left to Nest, under a token that no wire has.
  const provide = Symbol(wire.type.symbol.description);
  const isScoped = wire.scope === "scoped" || override.scope === Scope.REQUEST;
  const recipe = inject ? { useFactory: metatype, inject } : { useClass: metatype };
  module.addProvider({
    provide,
    scope: isScoped ? Scope.REQUEST : undefined,
    ...recipe,
  } as Provider);
  return wire
    .withValue(undefined)
    .withCreator((context) => externalWireOf(provide).getInstance(context))
    .withScope(isScoped ? "scoped" : "singleton");
}
