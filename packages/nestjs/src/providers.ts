import { type NativeKey, TypeWireError, type WireContainer } from "@anywire/core";
import type { PlainKey, PlannedWire } from "@anywire/core/adapter";
import { type FactoryProvider, type InjectionToken, Scope } from "@nestjs/common";
import { NestAdapter } from "./adapter.js";
import { GENERATED, type ProvidersIndex } from "./providers-index.js";

export const PROVIDERS_INDEX: symbol = Symbol.for("anywire.nest.providers");
export const REQUEST_SCOPE: symbol = Symbol.for("anywire.nest.requestScope");
export const IS_LAZY: symbol = Symbol.for("anywire.nest.lazy");

function generated(provider: FactoryProvider): FactoryProvider {
  Object.assign(provider.useFactory, { [GENERATED]: true });
  return provider;
}

/** Optional for Nest, so that its absence gets an error that says what to do. */
function fromRoot(token: InjectionToken): { token: InjectionToken; optional: true } {
  return { token, optional: true };
}

function present<T>(value: T | undefined): T {
  if (value) return value;
  throw new TypeWireError(
    "InvalidWire",
    ["forFeature"],
    "import AnywireModule.forRoot() once, in the root module.",
  );
}

/**
 * A provider for each key of each wire, and one for each external key, which hands Nest's value to
 * the engine. A wire's provider declares those that it needs, so Nest builds them first.
 */
export function providersOf(
  plan: readonly PlannedWire[],
  isLazy: boolean,
): { wires: FactoryProvider[]; externals: FactoryProvider[] } {
  const externals = new Map<NativeKey, FactoryProvider>();
  const tokenFor = (key: NativeKey): InjectionToken => {
    const external =
      externals.get(key) ??
      generated({
        provide: Symbol("anywire.external"),
        inject: [fromRoot(PROVIDERS_INDEX), { token: key as InjectionToken, optional: true }],
        useFactory: (index: ProvidersIndex | undefined, value: unknown) =>
          present(index).supply(key as PlainKey, value),
      });
    externals.set(key, external);
    return external.provide;
  };

  const wires = plan.flatMap(({ wire, scope, keys, externalKeys, needsScope }) => {
    const needed = [...externalKeys].filter((key) => typeof key !== "object").map(tokenFor);
    // The engine does the sharing. To Nest, transient means only "ask when a consumer needs it".
    const isEager = scope === "singleton" && !isLazy;
    return keys.map((key) =>
      generated({
        provide: key as InjectionToken,
        scope: scope === "scoped" ? Scope.REQUEST : isEager ? Scope.DEFAULT : Scope.TRANSIENT,
        inject: [fromRoot(needsScope ? REQUEST_SCOPE : NestAdapter), ...needed],
        useFactory: (context: WireContainer | undefined) => wire.getInstance(present(context)),
      }),
    );
  });
  return { wires, externals: [...externals.values()] };
}
