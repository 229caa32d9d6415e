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
import { noteReached } from "./closing-order.js";
import { assertMayStart } from "./cycles.js";
import { asyncOnly, notFound, showCaller } from "./faults.js";
import { fail, finish, isUnderWay, join, newInstance, resume, suspend } from "./instance.js";
import type { Binding, Call, Frame, Instance, Scope } from "./model.js";
import { scopeForReleasedOptional } from "./released.js";
import { decidingKey, find, hasKey, isBound, SCOPE, stateOf } from "./scope.js";

// A lookup, from the call to the creator: get, lookup, resolve, create, build, callCreator.
// Each step gives a value or a `Pending`. A `Pending` also goes into the asking frame's `waiting`,
// so the steps above need not inspect values.

export async function get(scope: Scope, type: TypeData, asker?: Frame): Promise<unknown> {
  try {
    const call = startCall(scope, idOf(type), "async", asker);
    const found = lookupFor(type, call);
    const value = call.waiting ? (await (found as Pending).boxed)[0] : found;
    if (!isThenable(value)) return value;
    refuse(labelOf(type.symbol), "a promise cannot hold a thenable. Import it, or use getSync().");
  } catch (error) {
    throw showCaller(error);
  }
}

export function getSync(scope: Scope, type: TypeData, asker?: Frame): unknown {
  try {
    const call = startCall(scope, idOf(type), "sync", asker);
    const value = lookupFor(type, call);
    if (call.waiting) throw asyncOnly(call);
    return value;
  } catch (error) {
    throw showCaller(error);
  }
}

/** What a built instance looks up through its context decides the order of closing. */
function lookupFor(type: TypeData, call: Call): unknown {
  const { asker } = call;
  if (!asker?.binding || asker.state !== "built") return lookup(type, call);
  const uses = (call.uses ??= []);
  const known = uses.length;
  const value = lookup(type, call);
  noteReached(asker, uses.slice(known));
  return value;
}

/** Finds what stands for a type, as seen from the asking frame's scope, and gives its value. */
export function lookup(type: TypeData, from: Frame): unknown {
  const { scope } = from;
  const id = idOf(type);
  const found = find(scope, id);
  if (found?.isUncontested) return resolveUncontested(id, found, from);
  if (type.read) return type.read(new Context(from));

  const nativeKey = scope.host?.keyToAsk(id, found);
  const key = decidingKey(id, found);
  const binding = key === id ? found : find(scope, key);
  from.uses?.push({ id, binding: found }, { id: key, binding });
  if (nativeKey) return scope.host?.ask(nativeKey, from, type, type.asIs ?? found?.recipe.asIs);
  if (!binding) throw notFound(from, key, "key" in type);
  return resolve(binding, from);
}

function resolveUncontested(id: NativeKey, binding: Binding, from: Frame): unknown {
  // Another wire may take the key while this one keeps its id.
  if (from.uses && binding.keys.length) from.uses.push({ id: decidingKey(id, binding), binding });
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
  const { isolate } = scope.tree;
  return isolate && lifetime === "singleton" ? isolate(instance, observed) : observed(instance);
}

function observed(instance: Instance): unknown {
  const { intercept } = instance.scope.tree;
  return intercept ? intercept(instance, create) : create(instance);
}

function create(instance: Instance): unknown {
  let value: unknown;
  try {
    assertMayStart(instance);
    value = build(instance);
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
  const { recipe, imports } = instance.binding;
  if (!recipe.takesImports) return callCreator(instance);
  const { needs } = recipe;
  const values = new Array(needs.length);
  for (let at = 0; at < needs.length; at++) {
    const known = imports[at];
    values[at] =
      known?.isUncontested && !(instance.uses && known.keys.length)
        ? resolve(known, instance)
        : lookUpImport(instance, at);
  }
  return instance.waiting ? buildLater(instance, values) : callCreator(instance, values);
}

function lookUpImport(instance: Instance, at: number): unknown {
  const { recipe, imports, owner } = instance.binding;
  const need = recipe.needs[at] as Need;
  if (need.read) return need.read(new Context(instance));
  const id = idOf(need.type);
  const known = imports[at]?.isUncontested ? imports[at] : (imports[at] = find(owner, id));
  if (known?.isUncontested) return resolveUncontested(id, known, instance);
  return lookup(need.type, instance);
}

function buildLater(instance: Instance, pending: unknown[]): unknown {
  return whenAll(pending, (values) => {
    const value = resume(instance, () => callCreator(instance, values));
    return instance.binding.recipe.asIs ? value : awaited(value);
  });
}

function callCreator(instance: Instance, values?: unknown[]): unknown {
  const { recipe } = instance.binding;
  const { create } = recipe;
  const context = recipe.ignoresContext ? undefined : new Context(instance);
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

  constructor(frame: Frame) {
    this.frame = () => frame;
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
