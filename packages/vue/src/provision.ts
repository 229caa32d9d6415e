import { TypeWireError, type WireContainer } from "@anywire/core";
import {
  type EffectScope,
  effectScope,
  getCurrentInstance,
  hasInjectionContext,
  type InjectionKey,
  inject,
  provide,
  ssrContextKey,
} from "vue";

/** A container or scope, as the components below its provider have it. */
export interface Provision {
  readonly container: WireContainer;
  /** Holds the watchers that its wires' creators make, which must not end with whoever asked first. */
  readonly effects: EffectScope;
  readonly parent?: Provision;
}

export const PROVISION: InjectionKey<Provision> = Symbol.for("anywire.vue.provision.1");

/** A component cannot inject what it provides, so that is kept here too. */
const provided = new WeakMap<object, Provision>();
/** The provision whose lookup is on the stack. */
let asking: Provision | undefined;

export function provideHere(provision: Provision): void {
  provide(PROVISION, provision);
  provided.set(getCurrentInstance() as object, provision);
}

export function nearestProvision(caller: string): Provision {
  if (!hasInjectionContext()) {
    refuse(
      caller,
      "call it in a component's setup, before any await that <script setup> does not see.",
    );
  }
  return (
    provided.get(getCurrentInstance() as object) ??
    inject(PROVISION, null) ??
    refuse(caller, "there is no container here. Call app.use(wirePlugin(container)).")
  );
}

export function isOnServer(): boolean {
  return !!inject(ssrContextKey, null);
}

/** Makes a lookup, with the watchers of what it builds going to the provision. */
export function within<T>(provision: Provision, lookUp: () => T): T {
  const outer = asking;
  asking = provision;
  try {
    return runIn(provision.effects, lookUp);
  } finally {
    asking = outer;
  }
}

/** A singleton's watchers last as long as the subtree that owns it or, in the container, for good. */
export function createSingleton(
  create: () => unknown,
  isOwnedBy: (container: WireContainer) => boolean,
): unknown {
  let owner = asking;
  while (owner?.parent && !isOwnedBy(owner.container)) owner = owner.parent;
  return runIn(owner?.parent ? owner.effects : effectScope(true), create);
}

/** A scope that has stopped would skip the action, which has a better error of its own to give. */
function runIn<T>(effects: EffectScope, action: () => T): T {
  return effects.active ? (effects.run(action) as T) : action();
}

export function refuse(caller: string, advice: string): never {
  throw new TypeWireError("InvalidWire", [caller], advice);
}
