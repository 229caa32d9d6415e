import { apart } from "../engine/instance.js";
import type { Binding, Instance, Scope, Use } from "../engine/model.js";
import type { Context } from "../engine/resolve.js";
import { decidingKey, find, hold, stateOf } from "../engine/scope.js";
import { refuse } from "../errors.js";
import { scopeOf } from "../scope-of.js";
import { idOf } from "../wire/recipe.js";
import type { ResolutionContext, Signal } from "../wire/types.js";

/**
 * A signal for a creator, which aborts when its creation fails, its instance is dropped or its
 * scope closes. Asking for it has the scope keep the instance, as `dispose` does.
 */
export function signalOf(context: ResolutionContext): Signal {
  // Anything else would be told to pass a container, which does not help here.
  if (typeof context?.getSync !== "function") refuseOtherArgument();
  const scope = scopeOf(context, "signalOf");
  const instance = (context as Partial<Context>).frame?.();
  if (!instance?.binding) refuseOtherArgument();
  const extras = (instance.extras ??= {});
  if (extras.signal) return extras.signal;

  const controller = new AbortController();
  extras.signal = controller.signal;
  extras.abort = () => apart(scope, () => controller.abort());
  if (instance.isDropped || instance.state === "ended" || stateOf(scope) !== "open") {
    extras.abort();
  } else {
    instance.uses ??= importsOf(instance.binding, scope);
    hold(scope, instance);
  }
  return extras.signal;
}

function refuseOtherArgument(): never {
  refuse("signalOf", "pass the context that a creator is given. createWith gets it second.");
}

/** Nothing was recorded for a transient that no one was to keep, so its imports stand for that. */
function importsOf(start: Binding, scope: Scope): Use[] {
  const uses: Use[] = [];
  const importers = new Set([start]);
  for (const { recipe } of importers) {
    for (const need of recipe.needs) {
      if (need.read && need.kind !== "optional") continue;
      const id = idOf(need.type);
      const key = decidingKey(id, find(scope, id));
      const binding = find(scope, key);
      uses.push({ id, binding: find(scope, id) }, { id: key, binding });
      if (!binding) continue;
      const shared: Instance | undefined = binding.singleton ?? scope.scoped?.get(binding);
      if (shared) uses.push(shared);
      else importers.add(binding);
    }
  }
  return uses;
}
