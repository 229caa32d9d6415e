import { bindAll, contest, newBinding, noteOverrides, unbind } from "../engine/binding.js";
import { startCall } from "../engine/call.js";
import type { Binding, Scope } from "../engine/model.js";
import { get, getSync, lookup } from "../engine/resolve.js";
import { enter, find, hasKey, isBound, SCOPE, stateOf } from "../engine/scope.js";
import { refresh } from "../engine/staleness.js";
import { knownHostOf } from "../host/known-host.js";
import { hostOf, type NativeHost } from "../host/native-host.js";
import type { ContainerPort, PortedKey } from "../host/port.js";
import type { Place } from "../host/registrar.js";
import { ignore } from "../thenable.js";
import { idOf, labelOf, type OwnContext, type WireData } from "../wire/recipe.js";
import type { AnyTypeWire, ResolutionContext } from "../wire/types.js";
import { wireDataOf } from "../wire/wire-data.js";

// A placed wire is one that the container runs itself, from what `unfold` gave. The engine has a
// binding for it, to check, draw and replace it, but sends every lookup to the container.

/**
 * Tells a container's adapter of a placed wire. `key` stands for that one native binding, and
 * `remove` unbinds it. The function returned is for when the container has removed it.
 */
export function placeWire(
  container: object,
  wire: AnyTypeWire,
  key: PortedKey<object>,
  remove: () => void,
): () => void {
  const host = knownHostOf(container) as NativeHost;
  const { scope } = host;
  const data = wireDataOf(wire, "placeWire");
  const { symbol } = data.type;
  if (scope.state !== "open") host.reopen();
  refresh(scope);
  const old = scope.bindings?.get(symbol);
  if (stateOf(scope) !== "open" || (old && old.boundAs !== "imported")) return ignore;
  if (old) unbind(scope, symbol, false);

  const binding = newBinding(scope, data, labelOf(symbol));
  Object.assign(binding, { keys: [key], boundAs: "placed", isUncontested: false });
  // This wire is registered already, and what replaces it takes that one native binding's place.
  (key as Place).covers = (wire, other) =>
    other === key ? wire === binding : ((other as Place).within ?? other) === key.within;
  contest(find(scope, symbol));
  noteOverrides(scope);
  enter(binding, [key]);
  host.removers.set(key, remove);
  if (!host.has(symbol)) host.registerSymbol(binding);
  bindKeylessImports(scope, data);

  return () => {
    host.removers.delete(key);
    // Its importers go on by its key, and so see what the container has there now.
    const isNeeded = key.within !== symbol && isImported(binding);
    if (scope.bindings?.get(symbol) !== binding || isNeeded) return;
    scope.bindings.delete(symbol);
    scope.bindings.delete(key);
    host.unregister(symbol, false);
  };
}

/** An import with a key is left to the container, which may bind that key on the next line. */
function bindKeylessImports(scope: Scope, { recipe }: WireData): void {
  for (const need of recipe.needs) {
    if (need.read || need.keys.length || find(scope, need.type.symbol)) continue;
    bindAll(scope, [need]);
    (find(scope, need.type.symbol) as Binding).boundAs = "imported";
  }
}

function isImported({ owner, wire }: Binding): boolean {
  for (const { recipe } of owner.bindings?.values() ?? []) {
    if (recipe.needs.some((need) => !need.read && need.type === wire.type)) return true;
  }
  return false;
}

/** A context for a placed wire's creator. Each lookup through it is a new one on the container. */
export function contextOf<C extends object>(
  port: ContainerPort<C>,
  container: C,
): ResolutionContext {
  const { scope } = hostOf(port as unknown as ContainerPort<object>, container);
  const context: OwnContext & { [SCOPE](): Scope } = {
    [SCOPE]: () => scope,
    get: (type) => get(scope, type) as Promise<never>,
    getSync: (type) => getSync(scope, type) as never,
    peek: (type) => lookup(type, startCall(scope, idOf(type), "async")),
    has: (key, asId) => (asId ? isBound(scope, key) : hasKey(scope, key)),
  };
  return context;
}
