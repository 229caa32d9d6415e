import type { AnyTypeWire, WireImport } from "@anywire/core";
import type { PlainKey } from "@anywire/core/adapter";
import { closingOwnValue } from "./handlers.js";
import { declareInjections } from "./inject-wire.js";
import { blueprintOf, refuse, targetOfAlias } from "./placement.js";
import { port } from "./port.js";
import { placeIn6, type Syntax6 } from "./v6/place.js";
import { placeIn7, type Syntax7 } from "./v7/place.js";

/** What `bind<T>(key)` returns, in any major. `R` is the syntax of constraints and handlers. */
export interface BindSyntax<T, R> {
  toConstantValue(value: T): R;
  toService(service: never): void;
}

/** Options of `toWire`. */
export interface ToWireOptions {
  /** Gives the binding the container's `defaultScope`, in place of the wire's scope. */
  inDefaultScope?: boolean;
}

const NATIVE_SCOPES = {
  singleton: "inSingletonScope",
  transient: "inTransientScope",
  request: "inRequestScope",
} as const;

/**
 * Binds a wire where `bind(key).to(...)` stood. It needs no adapter, and the binding is an ordinary
 * one: constraints and handlers can be chained onto the result.
 */
export function toWire<T, R>(
  syntax: BindSyntax<T, R>,
  wire: WireImport<NoInfer<T>> & AnyTypeWire,
  { inDefaultScope }: ToWireOptions = {},
): R {
  const blueprint = blueprintOf(wire);
  const { label, scope } = blueprint;
  if (typeof syntax?.toService !== "function") {
    refuse(label, "pass toWire what bind(key) returned. If that is a promise, await it.");
  }
  if (scope === "scoped") refuse(label, "Inversify has no such scope. Apply it, with exposedAs().");
  if (blueprint.rollback) refuse(label, "Inversify cannot commit. Apply it, with exposedAs().");
  if (blueprint.close && scope !== "singleton" && !inDefaultScope) {
    refuse(label, "Inversify closes only singletons. Apply it, with exposedAs().");
  }
  declareInjections();

  const target = targetOfAlias(blueprint);
  if (target) return redirect(syntax, target) as R;
  const inScope = inDefaultScope ? undefined : NATIVE_SCOPES[scope];
  return (
    "_binding" in syntax
      ? placeIn6(syntax as unknown as Syntax6, closingOwnValue(blueprint), inScope, port)
      : placeIn7(syntax as unknown as Syntax7, closingOwnValue(blueprint), inScope, port)
  ) as R;
}

function redirect(
  syntax: BindSyntax<never, unknown> & Partial<Syntax6>,
  target: PlainKey,
): undefined {
  syntax.toService(target as never);
  // Inversify 6 hides the target in a closure, and a graph must be able to follow it.
  if (syntax._binding) Object.assign(syntax._binding.dynamicValue as object, { target });
}
