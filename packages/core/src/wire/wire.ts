import { refuse } from "../errors.js";
import { bindIn, getFrom, getSyncFrom } from "./context.js";
import { hide, Loggable } from "./loggable.js";
import {
  follow,
  isNoImport,
  labelOf,
  type Need,
  type Recipe,
  refuseImport,
  shapeLikeImports,
  type WireData,
} from "./recipe.js";
import type {
  AnyTypeSymbol,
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
  return SCOPES[SCOPES.indexOf(String(name).toLowerCase() as WireScope)];
}

export function checkedScope(type: AnyTypeSymbol, name: unknown): WireScope {
  return (
    scopeNamed(name) ??
    refuse(labelOf(type.symbol), `unknown scope "${name}". Use one of ${SCOPES.join(", ")}.`)
  );
}

export function checkedKey(label: string, key: NativeKey): NativeKey {
  // The last is how Angular's token names itself.
  return key &&
    (["string", "symbol", "function"].includes(typeof key) ||
      (key as { kind?: string }).kind ||
      key.toString?.().includes("InjectionToken"))
    ? key
    : refuse(label, "a key must be a string, symbol or class.");
}

/** The recipe of `withValue`. It keeps the value in a closure, where no logger looks. */
export class GivenValue implements Recipe {
  declare readonly create: () => unknown;
  declare readonly needs: readonly Need[];
  declare readonly ignoresContext: boolean;
  declare readonly asIs: boolean | undefined;

  constructor(value: unknown, asIs?: boolean) {
    this.create = hide(value);
    this.needs = [];
    this.ignoresContext = true;
    this.asIs = asIs;
  }

  get value(): unknown {
    return this.create();
  }
}

export class Wire extends Loggable implements TypeWire<unknown>, WireData {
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
    super();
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
    return getFrom(context, this.type);
  }

  getInstanceSync(context: ResolutionContext): unknown {
    return getSyncFrom(context, this.type);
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
    const { needs, names, stop, commit, rollback, dispose, asIs, entryOf } = this.recipe;
    const override = { creator, original: this.recipe };
    const recipe = {
      create,
      needs,
      names,
      stop,
      commit,
      rollback,
      dispose,
      asIs: asIs && !entryOf,
      entryOf,
      override,
    };
    return new Wire(this.type, this.scope, recipe, this.keys);
  }

  withValue(value: unknown): Wire {
    return new Wire(
      this.type,
      this.scope,
      new GivenValue(value, this.recipe.asIs && !this.recipe.entryOf),
      this.keys,
    );
  }

  withImports(replacements: object): Wire {
    const { type, scope, recipe, keys } = this;
    const label = labelOf(type.symbol);
    const imports = { ...(this.imports as object) } as Record<string, Need>;
    for (const [name, need] of Object.entries(Object(replacements)) as [string, WireData][]) {
      const old = recipe.takesImports && imports[name];
      if (!old) refuse(label, `its creator gets no import "${name}".`);
      if (isNoImport(need)) refuseImport(label, name);
      // A form of the old import needs a type of its own, or it would reach every importer or none.
      const isForm = need.recipe && !need.recipe.external && need !== old && need.type === old.type;
      imports[name] = isForm
        ? new Wire({ symbol: Symbol(labelOf(need.type.symbol)) }, need.scope, need.recipe, [])
        : need;
    }
    return new Wire(type, scope, { ...recipe, needs: Object.values(imports) }, keys);
  }

  exposedAs(key: NativeKey): Wire {
    const keys = [...new Set([...this.keys, checkedKey(labelOf(this.type.symbol), key)])];
    return new Wire(this.type, this.scope, this.recipe, keys);
  }

  toJSON(): object {
    const { type, scope = "singleton", keys } = this;
    return { wire: labelOf(type.symbol), scope, keys: keys.map(labelOf) };
  }
}
