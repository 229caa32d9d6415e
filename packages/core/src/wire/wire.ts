import { refuse } from "../errors.js";
import { isThenable } from "../thenable.js";
import { follow, labelOf, type Recipe, shapeLikeImports, type WireData } from "./recipe.js";
import type {
  AnyTypeSymbol,
  AnyTypeWire,
  AnyTypeWireGroup,
  BindingContext,
  Creator,
  NativeKey,
  ResolutionContext,
  TypeWire,
  WireImports,
  WireScope,
} from "./types.js";

const SCOPES: readonly WireScope[] = ["singleton", "transient", "request", "scoped"];

/** The scope that a name in any letter case stands for. */
export function scopeNamed(name: unknown): WireScope | undefined {
  return SCOPES.includes(name as WireScope)
    ? (name as WireScope)
    : SCOPES.find((scope) => scope === String(name).toLowerCase());
}

export function checkedScope(type: AnyTypeSymbol, name: unknown): WireScope {
  return (
    scopeNamed(name) ??
    refuse(labelOf(type.symbol), `unknown scope "${name}". Use one of ${SCOPES.join(", ")}.`)
  );
}

export function checkedKey(label: string, key: NativeKey): NativeKey {
  return key &&
    (["string", "symbol", "function"].includes(typeof key) || (key as { kind?: string }).kind)
    ? key
    : refuse(label, "a key must be a string, symbol or class.");
}

export function bindIn(
  context: BindingContext,
  wire: AnyTypeWire | AnyTypeWireGroup,
): Promise<void> {
  const applied = context?.bind?.(wire);
  // An Inversify container has a `bind` too, which would take the wire and do nothing.
  return isThenable(applied) ? applied : refuse("apply", "pass a TypeWireContainer or an adapter.");
}

export class Wire implements TypeWire<unknown>, WireData {
  declare readonly "~import": unknown;
  declare readonly type: AnyTypeSymbol;
  declare readonly scope: WireScope | undefined;
  declare readonly recipe: Recipe;
  declare readonly keys: readonly NativeKey[];

  constructor(
    type: AnyTypeSymbol,
    scope: WireScope | undefined,
    recipe: Recipe,
    keys: readonly NativeKey[],
  ) {
    this.type = type;
    this.scope = scope;
    this.recipe = recipe;
    this.keys = keys;
    Object.freeze(this);
  }

  get creator(): Creator<unknown> {
    return (context) => follow(this.recipe, context);
  }

  get imports(): WireImports {
    return Object.freeze(shapeLikeImports(this.recipe, this.recipe.needs)) as WireImports;
  }

  apply(context: BindingContext): Promise<void> {
    return bindIn(context, this);
  }

  getInstance(context: ResolutionContext): Promise<unknown> {
    return context.get(this.type);
  }

  getInstanceSync(context: ResolutionContext): unknown {
    return context.getSync(this.type);
  }

  withScope(scope: WireScope): Wire {
    return new Wire(this.type, checkedScope(this.type, scope), this.recipe, this.keys);
  }

  withCreator(creator: Parameters<TypeWire<unknown>["withCreator"]>[0]): Wire {
    if (typeof creator !== "function") refuse(labelOf(this.type.symbol), "pass a function.");
    const create = (context: unknown): unknown =>
      creator(context as ResolutionContext, (given = context as ResolutionContext) =>
        follow(this.recipe, given),
      );
    const recipe = { ...this.recipe, create, takesImports: false, external: false };
    return new Wire(this.type, this.scope, recipe, this.keys);
  }

  withValue(value: unknown): Wire {
    return new Wire(this.type, this.scope, { create: () => value, needs: [], value }, this.keys);
  }

  exposedAs(key: NativeKey): Wire {
    const keys = [...this.keys, checkedKey(labelOf(this.type.symbol), key)];
    return new Wire(this.type, this.scope, this.recipe, keys);
  }
}
