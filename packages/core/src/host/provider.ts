import type { Binding, Instance, Scope } from "../engine/model.js";
import { find, stateOf } from "../engine/scope.js";
import { refresh } from "../engine/staleness.js";
import type { NativeKey } from "../wire/types.js";
import { provide } from "./crossing.js";
import { knownHostOf } from "./known-host.js";
import type { NativeHost } from "./native-host.js";
import type { Provide } from "./port.js";

/** What a container calls for one of a binding's keys or, with no `key`, for its type's symbol. */
export interface Provider extends Provide<object> {
  owner: Scope;
  /** The one that it was made for. Another may have taken its place since. */
  binding: Binding;
  key: NativeKey | undefined;
}

export function newProvider(host: NativeHost, binding: Binding, key?: NativeKey): Provider {
  const provider: Provider = (asked, lookup, request) => {
    const built = findBuilt(provider, asked);
    // A creation under way must record what it uses.
    if (built && !built.scope.tree.running) return built.value;

    const current = bindingBehind(provider);
    let asker = host.hostOf(asked);
    if (stateOf(asker.scope) === "closed") asker.reopenEmptied();
    // A singleton outlives the child that it is read through.
    if (current?.lifetime === "singleton" && stateOf(asker.scope) !== "open") asker = host;
    // An unrelated container that copied the registration has no binding of the type.
    if (!key && !find(asker.scope, binding.id)) asker = host;
    const { type } = binding.wire;
    return provide(asker, key ?? type.symbol, key ? current : undefined, type, lookup, request);
  };
  provider.owner = host.scope;
  provider.binding = binding;
  provider.key = key;
  return provider;
}

/**
 * What `provide(asked)` gives, if that is a singleton or scoped instance that is built already.
 * It builds nothing, and lets a port answer for a container that consults a cache first. With
 * `evenIfClosed`, an instance counts after its disposer has started, until the scope has closed.
 */
export function builtInstanceOf<C extends object>(
  provide: Provide<C>,
  asked: C,
  evenIfClosed?: boolean,
): { readonly value: unknown } | undefined {
  const built = findBuilt(provide as Provider, asked, evenIfClosed);
  return built?.scope.tree.running && built.state === "built" ? { value: provide(asked) } : built;
}

function bindingBehind({ owner, binding, key }: Provider): Binding | undefined {
  return binding.isUncontested ? binding : find(owner, key ?? binding.id);
}

function findBuilt(
  provider: Provider,
  asked: object,
  evenIfClosed?: boolean,
): Instance | undefined {
  let binding = bindingBehind(provider);
  let scope = provider.owner;
  // A wire's own symbol leads to its first key, which the container that asks may have overridden.
  const followed = provider.key ? undefined : binding?.keys[0];
  if (followed || binding?.lifetime === "scoped") {
    const host = knownHostOf(asked);
    if (!host) return;
    scope = host.scope;
    refresh(scope);
    if (followed && !binding?.isUncontested) binding = host.wireUnder(followed);
  } else if (binding?.singleton) refresh(scope);
  const instance = binding && (binding.singleton ?? scope.scoped?.get(binding));
  const isThere = instance?.state === "built" || (evenIfClosed && instance?.state === "ended");
  return isThere && stateOf(instance.scope) !== "closed" ? instance : undefined;
}
