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
import type { Binding, Finding, Frame, Instance, Scope } from "./model.js";
import { scopeForReleasedOptional } from "./released.js";
import {
  decidingKey,
  find,
  findType,
  hasKey,
  interceptorOf,
  isBound,
  SCOPE,
  stateOf,
} from "./scope.js";
import { refresh } from "./staleness.js";

// A lookup, from the call to the creator: get, lookup, resolve, create, build, callCreator.
// Each step gives a value or a `Pending`. A `Pending` also goes into the asking frame's `waiting`,
// so the steps above need not inspect values. What runs for every import compares with `undefined`
// and `true`, since a test of truthiness costs V8 several checks.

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
  const found = findType(scope, type);
  // The commonest lookup of all has nothing to create, check or record.
  if (asker === undefined && scope.tree.running === undefined && stateOf(scope) === "open") {
    const ready = found?.ready;
    if (ready !== undefined) return ready.value;
  }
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
  found: Binding | undefined = findType(from.scope, type),
): unknown {
  const { scope } = from;
  if (found?.isUncontested && !(from.uses && found.keys.length)) {
    return (scope.tree.enter ?? resolve)(found, from);
  }
  if (type.read) return type.read(contextOf(from));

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
  const shared = cache === undefined ? binding.singleton : cache.get(binding);
  const { uses } = from;
  if (shared !== undefined && shared.state === "built") {
    if (uses !== undefined) uses.push(shared);
    return shared.value;
  }

  const scope = lifetime === "singleton" ? binding.owner : from.scope;
  if (stateOf(from.scope) !== "open") assertMayFinish(binding, scope, from);
  if (shared !== undefined && isUnderWay(shared)) {
    uses?.push(shared);
    return join(shared, from);
  }

  const instance = newInstance(binding, scope, from);
  if (lifetime === "singleton") binding.singleton = instance;
  else if (cache !== undefined) cache.set(binding, instance);
  // A native key's step is bound nowhere, and `lookup` has recorded the key.
  if (uses !== undefined && binding.recipe.external !== true) uses.push(instance);
  const intercept = interceptorOf(scope);
  return intercept === undefined ? create(instance) : intercept(instance, create);
}

export function create(instance: Instance, produce?: typeof build): unknown {
  let value: unknown;
  try {
    assertMayStart(instance);
    value = produce === undefined ? build(instance) : produce(instance);
    if (instance.binding.recipe.asIs === true ? isPending(value) : isThenable(value)) {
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
  if (recipe.takesImports !== true) return callCreator(instance);
  const { length } = recipe.needs;
  // Only `importOf` records a use.
  const isRecorded = instance.uses !== undefined;
  const values = new Array(length);
  for (let at = 0; at < length; at++) {
    const ready = imports[at]?.ready;
    values[at] = ready === undefined || isRecorded ? importOf(instance, at) : ready.value;
  }
  return callWhenReady(instance, values);
}

export function importOf(instance: Instance, at: number): unknown {
  const known = instance.binding.imports[at];
  if (known === undefined || known.isUncontested !== true) return lookUpImport(instance, at);
  const { uses } = instance;
  // Whoever records its lookups must record a key too, since another wire may take that alone.
  if (uses !== undefined && known.keys.length > 0) uses.push(keyFindingOf(instance, at, known));
  const { ready } = known;
  if (ready === undefined) return resolve(known, instance);
  if (uses !== undefined) uses.push(ready);
  return ready.value;
}

function keyFindingOf({ binding: importer }: Instance, at: number, binding: Binding): Finding {
  return { id: decidingKey(idOf((importer.recipe.needs[at] as Need).type), binding), binding };
}

function lookUpImport(instance: Instance, at: number): unknown {
  const { recipe, imports, owner } = instance.binding;
  const need = recipe.needs[at] as Need;
  if (need.read) return need.read(contextOf(instance));
  imports[at] = findType(owner, need.type);
  return lookup(need.type, instance);
}

export function callWhenReady(instance: Instance, values?: unknown[]): unknown {
  if (instance.waiting === undefined) return callCreator(instance, values);
  return callLater(instance, values as unknown[]);
}

function callLater(instance: Instance, values: unknown[]): unknown {
  return whenAll(values, (settled) => {
    const value = resume(instance, () => callCreator(instance, settled));
    return instance.binding.recipe.asIs ? value : awaited(value);
  });
}

function callCreator(instance: Instance, values?: unknown[]): unknown {
  const { recipe } = instance.binding;
  const { create } = recipe;
  const context = recipe.ignoresContext === true ? undefined : contextOf(instance);
  const { tree } = instance.scope;
  const outer = tree.running;
  tree.running = instance;
  try {
    return values === undefined
      ? create(context)
      : create(shapeLikeImports(recipe, values), context);
  } finally {
    tree.running = outer;
  }
}

/** A function of its own, because one that makes a closure allocates for it at every call. */
function contextOf(frame: Frame): Context {
  return new Context(() => frame);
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
