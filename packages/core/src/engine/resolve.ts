import { refuse } from "../errors.js";
import { awaited, isPending, isThenable, type Pending, whenAll } from "../thenable.js";
import {
  idOf,
  labelOf,
  type Need,
  type OwnContext,
  shapeLikeImports,
  type TypeData,
} from "../wire/recipe.js";
import type { NativeKey, TypeSymbol } from "../wire/types.js";
import { cacheFor } from "./caches.js";
import { assertMayFinish, isLive, startCall } from "./call.js";
import { assertMayStart } from "./cycles.js";
import { asyncOnly, notFound, showCaller } from "./faults.js";
import { fail, finish, isUnderWay, join, newInstance, resume, suspend } from "./instance.js";
import type { Binding, Frame, Instance, Scope } from "./model.js";
import { scopeForReleasedOptional } from "./released.js";
import { decidingKey, find, hasKey, isBound, SCOPE, stateOf } from "./scope.js";
import { refresh } from "./staleness.js";

// A lookup, from the call to the creator: get, lookup, resolve, create, build, callCreator.
// Each step gives a value or a `Pending`. A `Pending` also goes into the asking frame's `waiting`,
// so the steps above need not inspect values.

export async function get(scope: Scope, type: TypeData, asker?: Frame): Promise<unknown> {
  try {
    const call = startCall(scope, idOf(type), "async", asker);
    const found = lookup(type, call);
    const value = call.waiting ? (await (found as Pending).boxed)[0] : found;
    if (!isThenable(value)) return value;
    refuse(labelOf(type.symbol), "a promise cannot hold a thenable. Import it, or use getSync().");
  } catch (error) {
    throw showCaller(error);
  }
}

export function getSync(scope: Scope, type: TypeData, asker?: Frame): unknown {
  refresh(scope);
  const found = find(scope, idOf(type));
  const built = found?.singleton;
  // The commonest lookup of all has nothing to create, check or record.
  const isPlain = !asker && !scope.tree.running && stateOf(scope) === "open";
  if (isPlain && built?.state === "built" && found?.isUncontested) return built.value;
  return callSync(scope, type, found, asker);
}

function callSync(scope: Scope, type: TypeData, found?: Binding, asker?: Frame): unknown {
  try {
    const call = startCall(scope, idOf(type), "sync", asker);
    const value = lookup(type, call, found);
    if (call.waiting) throw asyncOnly(call);
    return value;
  } catch (error) {
    throw showCaller(error);
  }
}

/** Finds what stands for a type, as seen from the asking frame's scope, and gives its value. */
export function lookup(
  type: TypeData,
  from: Frame,
  found: Binding | undefined = find(from.scope, idOf(type)),
): unknown {
  const { scope } = from;
  if (found?.isUncontested && !(from.uses && found.keys.length)) {
    return (scope.tree.enter ?? resolve)(found, from);
  }
  if (type.read) return type.read(new Context(() => from));

  const id = idOf(type);
  const nativeKey = !found?.isUncontested && scope.host?.keyToAsk(id, found);
  const key = decidingKey(id, found);
  const binding = key === id ? found : find(scope, key);
  from.uses?.push({ id, binding: found }, { id: key, binding });
  if (nativeKey) return scope.host?.ask(nativeKey, from, type, type.asIs ?? found?.recipe.asIs);
  if (!binding) throw notFound(from, key, "key" in type);
  return resolve(binding, from);
}

/** The binding's shared instance if it has one, or else a new one. */
export function resolve(binding: Binding, from: Frame): unknown {
  const { lifetime } = binding;
  const cache =
    lifetime === "scoped" || lifetime === "request" ? cacheFor(binding, from) : undefined;
  const shared = cache ? cache.get(binding) : binding.singleton;
  if (shared?.state === "built") {
    from.uses?.push(shared);
    return shared.value;
  }

  const scope = lifetime === "singleton" ? binding.owner : from.scope;
  if (stateOf(from.scope) !== "open") assertMayFinish(binding, scope, from);
  if (shared && isUnderWay(shared)) {
    from.uses?.push(shared);
    return join(shared, from);
  }

  const instance = newInstance(binding, scope, from);
  if (lifetime === "singleton") binding.singleton = instance;
  cache?.set(binding, instance);
  // A native key's step is bound nowhere, and `lookup` has recorded the key.
  if (from.uses && !binding.recipe.external) from.uses.push(instance);
  const { intercept } = scope.tree;
  return intercept ? intercept(instance, create) : create(instance);
}

export function create(instance: Instance, produce: typeof build = build): unknown {
  let value: unknown;
  try {
    assertMayStart(instance);
    value = produce(instance);
    if (instance.binding.recipe.asIs ? isPending(value) : isThenable(value)) {
      return suspend(instance, awaited(value) as Pending);
    }
  } catch (error) {
    fail(instance, error);
    throw error;
  }
  finish(instance, value);
  return value;
}

/** Starts all imports, then calls the creator as soon as they are there. */
function build(instance: Instance): unknown {
  const { takesImports, needs } = instance.binding.recipe;
  if (!takesImports) return callCreator(instance);
  const values = new Array(needs.length);
  for (let at = 0; at < needs.length; at++) values[at] = importOf(instance, at);
  return callWhenReady(instance, values);
}

export function importOf(instance: Instance, at: number): unknown {
  const { recipe, imports, owner } = instance.binding;
  const known = imports[at];
  // Whoever records its lookups must record a key too, since another wire may take that alone.
  if (known?.isUncontested && !(instance.uses && known.keys.length))
    return resolve(known, instance);
  const need = recipe.needs[at] as Need;
  if (need.read) return need.read(new Context(() => instance));
  imports[at] = find(owner, idOf(need.type));
  return lookup(need.type, instance);
}

export function callWhenReady(instance: Instance, values?: unknown[]): unknown {
  if (!instance.waiting) return callCreator(instance, values);
  return whenAll(values as unknown[], (settled) => {
    const value = resume(instance, () => callCreator(instance, settled));
    return instance.binding.recipe.asIs ? value : awaited(value);
  });
}

function callCreator(instance: Instance, values?: unknown[]): unknown {
  const { recipe } = instance.binding;
  const { create } = recipe;
  const context = recipe.ignoresContext ? undefined : new Context(() => instance);
  const { tree } = instance.scope;
  const outer = tree.running;
  tree.running = instance;
  try {
    return values ? create(shapeLikeImports(recipe, values), context) : create(context);
  } finally {
    tree.running = outer;
  }
}

/** What a creator is given. Once its creation is over, it acts as the scope that it was built in. */
export class Context implements OwnContext {
  /** A function for the reason that {@link SCOPE} gives. */
  declare readonly frame: () => Frame;

  constructor(frame: () => Frame) {
    this.frame = frame;
  }

  [SCOPE](): Scope {
    return this.frame().scope;
  }

  get<T>(type: TypeSymbol<T>): Promise<T> {
    return get(this[SCOPE](), type, this.frame()) as Promise<T>;
  }

  getSync<T>(type: TypeSymbol<T>): T {
    return getSync(this[SCOPE](), type, this.frame()) as T;
  }

  peek(type: TypeData): unknown {
    const frame = this.frame();
    return lookup(type, isLive(frame) ? frame : startCall(this[SCOPE](), idOf(type), "async"));
  }

  has(key: NativeKey, asId?: boolean): boolean {
    const frame = this.frame();
    return asId ? isBound(frame.scope, key, frame) : hasKey(frame.scope, key, false, frame);
  }

  get scope(): object {
    return scopeForReleasedOptional((key, asId) => this.has(key, asId));
  }
}
