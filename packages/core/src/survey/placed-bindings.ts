import type { Binding, Scope } from "../engine/model.js";
import { find } from "../engine/scope.js";
import type { NativeKey } from "../wire/types.js";

/** The bindings of the placed wires that a scope's container would answer a key with. */
export function placedBindingsOf(scope: Scope | undefined, key: NativeKey): Binding[] {
  // A scope from `createScope` has no container until it needs one.
  while (scope?.host && !scope.host.container) scope = scope.parent;
  const host = scope?.host;
  const wires =
    host?.accepts(key) && host.portFor(key).placedWires?.(host.container as object, key);
  return (wires || []).flatMap(({ type }) => find(scope, type.symbol) ?? []);
}
