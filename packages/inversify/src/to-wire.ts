import type { AnyTypeWire, WireImport } from "@anywire/core";
import type { PlainKey } from "@anywire/core/adapter";
import { blueprintOf, refuse, targetOfAlias } from "./blueprint.js";
import { closingOwnValue } from "./handlers.js";
import { declareInjections } from "./inject-wire.js";
import { port } from "./port.js";
import { bindingOf } from "./v6/internals.js";
import { type Syntax6, toWireIn6 } from "./v6/to-wire.js";
import { type Syntax7, toWireIn7 } from "./v7/to-wire.js";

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
  const { toDynamicValue, toResolvedValue } = Object(syntax);
  if (typeof (toResolvedValue ?? toDynamicValue) !== "function") {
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
    toResolvedValue
      ? toWireIn7(syntax as unknown as Syntax7, closingOwnValue(blueprint), inScope, port)
      : toWireIn6(syntax as unknown as Syntax6, closingOwnValue(blueprint), inScope, port)
  ) as R;
}

function redirect(syntax: BindSyntax<never, unknown>, target: PlainKey): undefined {
  syntax.toService(target as never);
  // Inversify 6 hides the target in a closure, and a graph must be able to follow it.
  Object.assign(bindingOf(syntax)?.dynamicValue ?? {}, { target });
}
