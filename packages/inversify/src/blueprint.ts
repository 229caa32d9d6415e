import {
  type AnyTypeWire,
  type NativeKey,
  type ResolutionContext,
  TypeWireError,
} from "@anywire/core";
import { type PlainKey, type UnfoldedWire, unfold } from "@anywire/core/adapter";
import { checkedFor, type Query, queryOf } from "./query.js";

// `toWire` turns a wire into an ordinary binding: Inversify injects its imports and keeps its
// instance. A blueprint is the wire in those terms.

export const KIND = "inversify";
export const SUPPORTED = "Inversify 6, and 7.6.1 to 8.3";
/** The names of the two imports that are not injected. */
export const CONTEXT = "nativeContext";
export const CONTAINER = "nativeContainer";

/** What a creator may need of the container that is resolving it. */
export interface Asker {
  /** What a factory would be given. */
  readonly context: object;
  container(): object;
  /** The engine's context for that container. */
  engine(): ResolutionContext;
  /** A context that asks the container directly, and so needs no adapter. */
  lookups(): ResolutionContext;
}

export interface Blueprint extends Omit<UnfoldedWire, "imports" | "create"> {
  readonly wire: AnyTypeWire;
  /** What Inversify injects. */
  readonly queries: readonly Query[];
  readonly needsAsker: boolean;
  /** Takes one value for each query, and an asker if it needs one. */
  create(values: unknown[], asker?: Asker): unknown;
}

export function refuse(label: string, advice: string): never {
  throw new TypeWireError("InvalidWire", [label], advice);
}

const blueprints = new WeakMap<AnyTypeWire, Blueprint>();

export function blueprintOf(wire: AnyTypeWire): Blueprint {
  const blueprint = blueprints.get(wire) ?? draw(wire);
  blueprints.set(wire, blueprint);
  return blueprint;
}

function draw(wire: AnyTypeWire): Blueprint {
  const { imports, create, ...facts } = unfold(wire, "toWire");
  const queries: Query[] = [];
  const readers = imports.map(
    ({ key, optional, property }): ((values: unknown[], asker: Asker) => unknown) => {
      const name = nameOf(facts.label, key);
      if (name === CONTEXT) return (_, asker) => asker.context;
      if (name === CONTAINER) return (_, asker) => asker.container();
      const query = { ...queryOf(key), property };
      const at =
        queries.push(optional || query.isMultiple ? { ...query, optional: true } : query) - 1;
      return (values) => checkedFor(query, values[at]);
    },
  );

  const needsAsker = facts.takesContext || facts.needsEngine || queries.length < imports.length;
  const createFor = (values: unknown[], asker: Asker): unknown =>
    create(
      readers.map((read) => read(values, asker)),
      facts.needsEngine ? asker.engine() : asker.lookups(),
    );
  const createAlone: Blueprint["create"] = queries.some(({ required }) => required)
    ? (values) => create(queries.map((query, at) => checkedFor(query, values[at])))
    : (values) => create(values);
  return {
    ...facts,
    wire,
    queries,
    needsAsker,
    create: needsAsker ? (createFor as Blueprint["create"]) : createAlone,
  };
}

function nameOf(label: string, key: NativeKey): string | undefined {
  if (typeof key !== "object") return;
  return key.kind === KIND ? key.name : refuse(label, `${key.name} is not a key of Inversify.`);
}

/** A context whose lookups are the container's own `get` and `getAsync`. */
export function lookupsBy(get: (query: Query, isAsync: boolean) => unknown): ResolutionContext {
  const queryFor = ({ key, symbol }: { key?: NativeKey; symbol: symbol }): Query =>
    queryOf(key ?? symbol);
  return {
    get: async (type) => checkedFor(queryFor(type), await get(queryFor(type), true)) as never,
    getSync: (type) => checkedFor(queryFor(type), get(queryFor(type), false)) as never,
  };
}

// By recipe, which `exposedAs` keeps and `withValue` or `withCreator` does not.
const aliases = new WeakMap<object, PlainKey>();

export function noteAlias(alias: AnyTypeWire, target: NativeKey): void {
  aliases.set(unfold(alias, "aliasOf").recipe, target as PlainKey);
}

/** The key that a wire from `aliasOf` leads to, unless it has been changed since. */
export function targetOfAlias({ recipe, scope }: Blueprint): PlainKey | undefined {
  return scope === "transient" ? aliases.get(recipe) : undefined;
}
