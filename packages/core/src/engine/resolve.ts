import { isThenable } from "../thenable.js";
import { idOf, type Need, shapeLikeImports } from "../wire/recipe.js";
import type { AnyTypeSymbol, TypeSymbol } from "../wire/types.js";
import { cacheFor } from "./caches.js";
import { assertNoCycle, asyncOnly, fault, notFound } from "./faults.js";
import { importsOf } from "./imports.js";
import { finish, fly, join, newInstance, resume } from "./instance.js";
import type { Binding, Frame, Instance, Scope, Use } from "./model.js";
import { runtime } from "./runtime.js";
import { assertOpen, decidingKey, find } from "./scope.js";
import { refresh } from "./staleness.js";

// Every function here gives a value or, when something is pending, a promise. In that case it also
// adds to the asking frame's `waiting`, so no caller has to inspect values.

export const MAX_DEPTH: number = 256;

/** A frame, which is also the context that a creator is given. */
export class Step implements Frame {
  declare readonly scope: Scope;
  declare readonly binding: Binding | undefined;
  declare parent: Frame | undefined;
  declare uses: Use[] | undefined;
  declare readonly depth: number;
  declare done: boolean;
  declare waiting: Instance[] | undefined;
  declare sync: boolean | undefined;

  constructor(
    scope: Scope,
    parent: Frame | undefined,
    depth: number,
    uses?: Use[],
    binding?: Binding,
  ) {
    this.scope = scope;
    this.binding = binding;
    this.parent = parent;
    this.uses = uses;
    this.depth = depth;
    this.done = false;
    this.waiting = this.sync = undefined;
  }

  async get<T>(type: TypeSymbol<T>): Promise<T> {
    return lookup(type, enter(this.scope, type, this)) as T;
  }

  getSync<T>(type: TypeSymbol<T>): T {
    return lookupSync(type, enter(this.scope, type, this)) as T;
  }

  peek(type: AnyTypeSymbol): unknown {
    return lookup(type, isLive(this) ? this : enter(this.scope, type));
  }
}

/** Whether a creation is under way. A linked one that threw is not `done`, but not in flight either. */
function isLive(frame: Frame | undefined): boolean {
  return !!frame && !frame.done && !!(runtime.running ?? frame.joiners);
}

/** Starts a call. One made by a running creator, even on the container, is part of its lookup. */
export function enter(scope: Scope, type: AnyTypeSymbol, from?: Frame): Frame {
  refresh(scope);
  if (!isLive(from)) from = runtime.running?.scope === scope ? runtime.running : undefined;
  if (!from) assertOpen(scope, type.symbol);
  return new Step(scope, from, from?.depth ?? 0, from?.uses);
}

export function lookupSync(type: AnyTypeSymbol, call: Frame, run: typeof lookup = lookup): unknown {
  call.sync = true;
  const value = run(type, call);
  if (call.waiting) throw asyncOnly(call);
  return value;
}

export function lookup(type: AnyTypeSymbol, from: Frame): unknown {
  const { scope } = from;
  const id = idOf(type);
  const found = find(scope, id);
  if (found && !found.keys.length) return resolve(found, from);

  const key = decidingKey(id, found);
  const binding = find(scope, key);
  from.uses?.push({ id, binding: found }, { id: key, binding });
  if (scope.host?.answers(key)) return scope.host.ask(key, from);
  if (!binding) throw notFound(from, key);
  return resolve(binding, from);
}

/** The binding's shared instance if its scope has one, or else a new one. */
export function resolve(binding: Binding, from: Frame): unknown {
  const cache =
    binding.lifetime === "scoped" || binding.lifetime === "request"
      ? cacheFor(binding, from)
      : undefined;
  const instance = cache ? cache.get(binding) : binding.singleton;
  if (!instance?.shared) return start(binding, from, cache);
  from.uses?.push(instance);
  return instance.frame ? join(instance, instance.frame, from) : instance.value;
}

function start(binding: Binding, from: Frame, cache?: Map<Binding, Instance>): unknown {
  const isSingleton = binding.lifetime === "singleton";
  const scope = isSingleton ? binding.owner : from.scope;
  const isTracked = isSingleton || cache || binding.recipe.dispose;
  const instance = isTracked ? newInstance(binding, scope) : undefined;
  if (isSingleton) binding.singleton = instance;
  cache?.set(binding, instance as Instance);
  from.uses?.push(instance ?? { id: binding.id, binding });
  return create(binding, scope, from, instance);
}

export function create(binding: Binding, scope: Scope, from: Frame, instance?: Instance): unknown {
  const depth = from.depth + (binding.label ? 1 : 0);
  const frame = new Step(scope, from, depth, instance?.uses ?? from.uses, binding);
  const { running, watch } = runtime;
  if (instance) instance.frame = frame;
  let value: unknown;
  try {
    // Linked creations are not counted.
    if (binding.active++ || binding.link) assertNoCycle(binding, scope, from);
    if (depth > MAX_DEPTH) {
      throw fault("DepthExceeded", frame, [], `over ${MAX_DEPTH} wires deep. Shorten the chain.`);
    }
    runtime.running = frame;
    value = watch ? watch(frame, build) : build(frame);
    if (isThenable(value)) return fly(value, frame, from, instance);
  } catch (error) {
    finish(frame, instance, false);
    throw error;
  } finally {
    runtime.running = running;
  }
  finish(frame, instance, true, value);
  return value;
}

/** Starts all imports, then calls the creator as soon as they are there. */
function build(frame: Frame): unknown {
  const binding = frame.binding as Binding;
  const { create, needs, names, takesImports } = binding.recipe;
  if (!takesImports) return create(frame);
  const imports = importsOf(binding, frame.scope);
  const values = (names ? {} : []) as Record<string, unknown>;
  for (let at = 0; at < needs.length; at++) {
    const value = take(needs[at] as Need, imports?.[at], frame);
    const name = names ? (names[at] as string) : at;
    // A store that sees one name is much faster than one that sees many.
    if (at === 0) values[name] = value;
    else if (at === 1) values[name] = value;
    else values[name] = value;
  }
  return frame.waiting ? buildLater(frame, Object.values(values)) : create(values, frame);
}

/** The value of one import, by way of its binding if that is known and has no key to record. */
export function take(need: Need, found: Binding | undefined, frame: Frame): unknown {
  if (found && !found.keys.length) return resolve(found, frame);
  return need.read ? need.read(frame) : lookup(need.type, frame);
}

export async function buildLater(frame: Frame, pending: unknown[]): Promise<unknown> {
  const { recipe } = frame.binding as Binding;
  const values = shapeLikeImports(recipe, await Promise.all(pending));
  return resume(frame, () => recipe.create(values, frame));
}
