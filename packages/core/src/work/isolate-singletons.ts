import { callInterceptors } from "../engine/intercept.js";
import type { Interceptor } from "../engine/model.js";
import { lineageOf, rootOf } from "../engine/scope.js";
import { scopeOf } from "../scope-of.js";
import type { WireContainer } from "../wire/types.js";

/**
 * Has `run` wrap the creation of each singleton in a container's whole family of scopes, in place
 * of any earlier `run` of that `name`. `isOwnedBy` tells whether a container, or a scope of it, owns the singleton.
 */
export function isolateSingletons(
  container: WireContainer,
  run: (
    create: () => unknown,
    isOwnedBy: (container: WireContainer) => boolean,
    wire: { readonly label: string; readonly hasOutcome: boolean },
  ) => unknown,
  name: string = "",
): void {
  const root = rootOf(scopeOf(container, "isolateSingletons"));
  root.intercept = callInterceptors;
  (root.isolators ??= new Map<string, Interceptor>()).set(name, (instance, proceed) =>
    run(
      () => proceed(instance),
      (other) => lineageOf(instance.scope).includes(scopeOf(other, "isOwnedBy")),
      { label: instance.binding.label, hasOutcome: !!instance.binding.recipe.rollback },
    ),
  );
}
