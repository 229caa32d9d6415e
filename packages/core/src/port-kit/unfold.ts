import { isPending, isThenable, promiseOf, whenAll } from "../thenable.js";
import {
  idOf,
  labelOf,
  type Need,
  type OwnContext,
  shapeLikeImports,
  type WireData,
} from "../wire/recipe.js";
import type { AnyTypeWire, NativeKey, ResolutionContext, WireScope } from "../wire/types.js";
import { wireDataOf } from "../wire/wire-data.js";

/** A wire in the terms of a container that injects its imports and keeps its instance. */
export interface UnfoldedWire {
  readonly label: string;
  readonly scope: WireScope;
  /** The same object for wires that make their value in the same way. */
  readonly recipe: object;
  /** The class that it constructs, if it is a class's wire. */
  readonly Class: unknown;
  /** What the container must inject. */
  readonly imports: readonly {
    readonly key: NativeKey;
    readonly optional: boolean;
    /** The name of the class's property, if it is one. */
    readonly property?: string | symbol | undefined;
  }[];
  /** Whether `create` must be given a context. */
  readonly takesContext: boolean;
  /** Whether that context must be the engine's, because an import has no native key. */
  readonly needsEngine: boolean;
  /** The `recipe` of each wire that it reaches through imports with no native key. */
  keylessRecipes(): Set<object>;
  /** Takes one value for each of `imports`. Gives the value, or a promise. */
  create(values: unknown[], context?: ResolutionContext): unknown;
  /** Runs `stop` and `dispose`, if the wire has either. */
  readonly close: ((value: unknown) => unknown) | undefined;
  /** Present if the wire commits or rolls back, which only a scope can do for it. */
  readonly rollback: unknown;
}

/** Takes a wire apart, for a container to run it as a binding of its own. */
export function unfold(wire: AnyTypeWire, caller: string): UnfoldedWire {
  const data = wireDataOf(wire, caller);
  const { type, scope = "singleton", recipe } = data.recipe.external ? passingOn(data) : data;
  const { create, takesImports, ignoresContext, names, Class, rollback } = recipe;
  const needs = takesImports ? recipe.needs : [];
  const isAllInjected = needs.every(isInjected);
  // A creator that was put in front of another looks the imports up through its context.
  const needsEngine = takesImports ? needs.some(isKeyless) : recipe.needs.length > 0;
  const takesContext =
    needsEngine || !isAllInjected || (!ignoresContext && create.length > (takesImports ? 1 : 0));

  const createWithAll = (values: unknown[], context: ResolutionContext): unknown => {
    const given = [...values];
    const all = needs.map((need) => valueFor(need, given, context));
    const result = whenAll(all, (ready) => create(shapeLikeImports(recipe, ready), context));
    return isPending(result) ? promiseOf(result) : result;
  };
  return {
    label: labelOf(type.symbol),
    scope,
    recipe,
    Class,
    rollback,
    imports: needs.flatMap((need, at) =>
      !isInjected(need)
        ? []
        : {
            key: keyOf(need),
            property: create.properties?.[at],
            // Without an adapter nothing has a wire's symbol, and it is for the context to say so.
            optional: !!need.read || isKeyless(need),
          },
    ),
    takesContext,
    needsEngine,
    keylessRecipes: () => keylessRecipesOf(recipe, new Set()),
    create: !takesImports
      ? (_, context) => create(context)
      : takesContext || names
        ? (createWithAll as UnfoldedWire["create"])
        : create,
    close: closerOf(recipe),
  };
}

/** An external wire has no creator, so it stands for one that imports it. */
function passingOn(wire: WireData): WireData {
  const create = (values: unknown): unknown => (values as unknown[])[0];
  return { ...wire, scope: "transient", recipe: { create, takesImports: true, needs: [wire] } };
}

function isInjected(need: Need): boolean {
  return !need.read || need.kind === "optional";
}

function wireOf(need: Need): WireData | undefined {
  return need.read ? need.wire : need;
}

function keyOf(need: Need): NativeKey {
  return wireOf(need)?.keys[0] ?? idOf(need.type);
}

function isKeyless(need: Need): boolean {
  return (need.read && need.kind === "collection") || wireOf(need)?.keys.length === 0;
}

function keylessRecipesOf({ needs }: WireData["recipe"], found: Set<object>): Set<object> {
  for (const need of needs) {
    const wire = wireOf(need);
    if (!wire || wire.keys.length || found.has(wire.recipe)) continue;
    keylessRecipesOf(wire.recipe, found.add(wire.recipe));
  }
  return found;
}

/** Takes the next of the injected values, if the need is one of them. */
function valueFor(need: Need, injected: unknown[], context: ResolutionContext): unknown {
  if (need.read) return isInjected(need) ? injected.shift() : need.read(context);
  const value = injected.shift();
  const isMissing =
    value === undefined && isKeyless(need) && !(context as OwnContext).has(idOf(need.type), true);
  return isMissing ? context.getSync(need.type) : value;
}

function closerOf({ stop, dispose }: WireData["recipe"]): UnfoldedWire["close"] {
  if (!stop || !dispose) return stop ?? dispose;
  return (value) => {
    const stopped = stop(value);
    return isThenable(stopped) ? stopped.then(() => dispose(value)) : dispose(value);
  };
}
