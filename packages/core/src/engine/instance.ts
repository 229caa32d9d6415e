import type { Binding, Instance, Scope } from "./model.js";
import { hold } from "./scope.js";

export function newInstance(binding: Binding, scope: Scope): Instance {
  return {
    id: binding.id,
    binding,
    scope,
    uses: [],
    value: undefined,
    frame: undefined,
    shared: true,
    dropped: false,
    closing: undefined,
  };
}

/** Whether a binding's instances outlast the lookup that made them. */
export function isCached({ lifetime }: Binding): boolean {
  return lifetime === "singleton" || lifetime === "scoped";
}

/** Hands a finished instance to its scope. */
export function keep(instance: Instance): void {
  const { binding, scope } = instance;
  if (isCached(binding)) scope.built.push(instance);
  if (binding.recipe.dispose) hold(scope, instance);
}

/** Keeps later lookups from an instance, and marks it for disposal. */
export function drop(instance: Instance): void {
  instance.dropped = true;
  instance.shared = false;
}
