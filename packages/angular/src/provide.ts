import {
  ApplicationRef,
  ENVIRONMENT_INITIALIZER,
  type InjectionToken,
  inject,
  type Provider,
} from "@angular/core";
import {
  type AnyTypeWire,
  externalWireOf,
  type NativeKey,
  TypeWireError,
  typeWireGroupOf,
  type Wiring,
} from "@anywire/core";
import { labelOf, type PlannedWire, planOf } from "@anywire/core/adapter";
import { injectWire } from "./inject.js";
import { InjectorWires, LISTINGS } from "./injector-wires.js";

declare module "@anywire/core" {
  interface TokenKeys<T> {
    readonly angular: InjectionToken<T>;
  }
}

/**
 * Providers that give an application, a route or a component some wires. The topmost are the root,
 * and each of the others is a scope that closes with its injector. List them before other providers.
 */
export function provideWires(wiring?: Wiring): Provider[];
export function provideWires(wiring: Wiring = [], ...more: []): Provider[] {
  const { wires } = typeWireGroupOf(wiring as AnyTypeWire[], ...more);
  const listed = new Set(wires.map(({ type }) => type));
  const keys = planOf(wires).flatMap((it) => (listed.has(it.wire.type) ? tokensOf(it) : []));
  return [
    { provide: LISTINGS, multi: true, useValue: { wires, keys } },
    { provide: InjectorWires, useClass: InjectorWires, deps: [] },
    // Unlike its successor, this token may also stand among a component's providers, where it is idle.
    { provide: ENVIRONMENT_INITIALIZER, multi: true, useValue: takePlaceInLine },
    ...keys.map((key) => ({ provide: key, useFactory: () => injectWire(externalWireOf(key)) })),
  ];
}

/** Angular destroys its oldest service first. So the views go, then the wires, then what they import. */
function takePlaceInLine(): void {
  inject(ApplicationRef, { optional: true });
  inject(InjectorWires);
}

/** The classes and injection tokens that a wire is exposed as. */
function tokensOf({ wire, keys, scope }: PlannedWire): NativeKey[] {
  const tokens = keys.filter(
    (key) => typeof key === "function" || (typeof key === "object" && !("kind" in key)),
  );
  if (tokens[0] && (scope === "transient" || scope === "request")) {
    const advice = `Angular would keep one instance of this ${scope} wire under ${labelOf(tokens[0])}. Read it with injectWire().`;
    throw new TypeWireError("InvalidWire", [labelOf(wire.type.symbol)], advice);
  }
  return tokens;
}
