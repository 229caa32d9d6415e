import { apply } from "../engine/apply.js";
import { unbind } from "../engine/binding.js";
import { settleRemoval } from "../engine/disposal.js";
import type { Binding, Scope } from "../engine/model.js";
import { lateFailuresOf } from "../engine/scope.js";
import { scopeOf } from "../scope-of.js";
import { idOf, labelOf } from "../wire/recipe.js";
import type { WireContainer, Wiring } from "../wire/types.js";
import { wiresOf } from "../wire/wiring.js";

/**
 * Applies wires as one unit, throwing at once if one is refused. The function returned unbinds
 * them and the imports that nothing else needs, and gives a promise only if disposal is
 * asynchronous.
 */
export function loadWires(
  container: WireContainer,
  wiring: Wiring,
): () => Promise<void> | undefined {
  const scope = scopeOf(container, "loadWires");
  const wires = wiresOf(wiring);
  apply(scope, wires, lateFailuresOf(scope));
  const loaded = wires.flatMap((wire) =>
    wire.recipe.external ? [] : (scope.bindings?.get(idOf(wire.type)) ?? []),
  );
  return () => {
    if (scope.state !== "open") return;
    const leaving = new Set(
      loaded
        .filter(({ id, recipe }) => scope.bindings?.get(id)?.recipe === recipe)
        .map(({ id }) => id),
    );
    for (const id of leaving) scope.refuseChange?.(labelOf(id));
    const all = [...(scope.bindings?.values() ?? [])];
    const staying = all.filter(
      ({ id, boundAs }) => (boundAs === "applied" || boundAs === "placed") && !leaving.has(id),
    );
    const needed = withImports(scope, staying);
    for (const binding of withImports(
      scope,
      all.filter(({ id }) => leaving.has(id)),
    )) {
      if (leaving.has(binding.id) || !needed.has(binding)) unbind(scope, binding.id, false);
    }
    return settleRemoval(scope);
  };
}

function withImports(scope: Scope, bindings: Binding[]): Set<Binding> {
  const reached = new Set(bindings);
  for (const { recipe } of reached) {
    for (const need of recipe.needs) {
      const imported = scope.bindings?.get(
        idOf((need.read ? (need.binds?.() ?? need) : need).type),
      );
      if (imported) reached.add(imported);
    }
  }
  return reached;
}
