import { startCall } from "../engine/call.js";
import { type Context, get, getSync } from "../engine/resolve.js";
import { SCOPE } from "../engine/scope.js";
import { refuse } from "../errors.js";
import { idOf, type Reader, type TypeData, type WireData } from "../wire/recipe.js";
import type { ResolutionContext, TypeWire, WireImport } from "../wire/types.js";
import { wireDataOf } from "../wire/wire-data.js";
import { closeInOrderOfNeed, noteReached } from "./closing-order.js";

/** A wire's instance, on demand, from the scope that built the importer. */
export interface Lazy<T> {
  get(): Promise<T>;
  getSync(): T;
}

/** An import that defers creation. It breaks a cycle, and with a transient wire is a factory. */
export function lazy<T>(wire: () => TypeWire<T>): WireImport<Lazy<T>> {
  if (typeof wire !== "function") refuse("lazy", "pass a function that returns the wire.");
  let known: WireData | undefined;
  const target = (): WireData => {
    known ??= wireDataOf(wire(), "lazy");
    return known;
  };
  const reader: Reader = {
    kind: "lazy",
    get type() {
      return target().type;
    },
    binds: target,
    read: (context): Lazy<unknown> => ({
      get: async () => reach(context, target().type, "get"),
      getSync: () => reach(context, target().type, "getSync"),
    }),
  };
  return Object.freeze(reader) as unknown as WireImport<Lazy<T>>;
}

/** Looks a type up for an importer, and notes that the importer must close first. */
function reach(context: ResolutionContext, type: TypeData, method: "get" | "getSync"): unknown {
  const importer = SCOPE in context ? (context as Partial<Context>).frame?.() : undefined;
  if (!importer?.binding) return context[method](type);
  if (importer.state !== "built") {
    // The engine records this lookup, but the importer need not await it, and may be built first.
    if (method === "get") closeInOrderOfNeed(importer.scope);
    return context[method](type);
  }
  const call = startCall(importer.scope, idOf(type), "async");
  call.lazyImporter = importer.binding;
  const uses = (call.uses ??= []);
  const known = uses.length;
  const result = (method === "get" ? get : getSync)(importer.scope, type, call);
  noteReached(importer, uses.slice(known));
  return result;
}
