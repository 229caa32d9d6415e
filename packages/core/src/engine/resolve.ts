import { ignore, isThenable } from "../thenable.js";
import { idOf, type Need, type Recipe, shapeLikeImports } from "../wire/recipe.js";
import type { AnyTypeSymbol, TypeSymbol } from "../wire/types.js";
import { assertNoCycle, asyncOnly, circular, fault, notFound } from "./faults.js";
import { keep, newInstance } from "./instance.js";
import { linksOf } from "./links.js";
import type { Binding, Frame, Instance, Scope, Use } from "./model.js";
import { runtime } from "./runtime.js";
import { assertOpen, decidingKey, find, hold, release } from "./scope.js";
import { refresh } from "./staleness.js";

// Every function here gives a value or, when something is pending, a promise. In that case it also
// adds to the asking frame's `waiting`, so no caller has to inspect values.

export const MAX_DEPTH: number = 256;

/** A frame, which is also the context that a creator is given. */
class Step implements Frame {
  declare readonly scope: Scope;
  declare readonly binding: Binding | undefined;
  declare parent: Frame | undefined;
  declare uses: Use[] | undefined;
  declare readonly depth: number;
  declare done: boolean;
  declare waiting: Instance[] | undefined;

  constructor(scope: Scope, parent: Frame | undefined, binding?: Binding) {
    this.scope = scope;
    this.binding = binding;
    this.parent = parent;
    this.uses = parent?.uses;
    this.depth = (parent ? parent.depth : 0) + (binding?.label ? 1 : 0);
    this.done = false;
    this.waiting = undefined;
  }

  async get<T>(type: TypeSymbol<T>): Promise<T> {
    return lookup(type, enter(this.scope, type, this)) as T;
  }

  getSync<T>(type: TypeSymbol<T>): T {
    return lookupSync(type, enter(this.scope, type, this)) as T;
  }

  peek(type: AnyTypeSymbol): unknown {
    return lookup(type, this.done ? enter(this.scope, type) : this);
  }
}

/** Starts a call. One made by a running creator, even on the container, is part of its lookup. */
export function enter(scope: Scope, type: AnyTypeSymbol, from?: Frame): Frame {
  refresh(scope);
  if (!from || from.done) from = runtime.running?.scope === scope ? runtime.running : undefined;
  if (!from) assertOpen(scope, type.symbol);
  return new Step(scope, from);
}

export function lookupSync(type: AnyTypeSymbol, call: Frame): unknown {
  call.sync = true;
  try {
    const value = lookup(type, call);
    if (call.waiting) throw asyncOnly(call);
    return value;
  } finally {
    call.done = true;
  }
}

export function lookup(type: AnyTypeSymbol, from: Frame): unknown {
  const { scope } = from;
  const id = idOf(type);
  const found = find(scope, id);
  if (found?.keys.length === 0) return resolve(found, from);

  const key = decidingKey(id, found);
  const binding = find(scope, key);
  from.uses?.push({ id, binding: found }, { id: key, binding });
  if (scope.host?.answers(key)) return scope.host.ask(key, from);
  if (!binding) throw notFound(from, key);
  return resolve(binding, from);
}

/** The binding's shared instance if its scope has one, or else a new one. */
export function resolve(binding: Binding, from: Frame): unknown {
  const { lifetime } = binding;
  if (lifetime === "transient" && !binding.recipe.dispose) {
    from.uses?.push({ id: binding.id, binding });
    return create(binding, from.scope, from);
  }
  const isSingleton = lifetime === "singleton";
  const scope = isSingleton ? binding.owner : from.scope;
  const cache = isSingleton || lifetime === "transient" ? undefined : cacheFor(binding, from);
  let instance = isSingleton ? binding.singleton : cache?.get(binding);
  if (instance?.shared) {
    from.uses?.push(instance);
    return instance.frame ? join(instance, instance.frame, from) : instance.value;
  }
  instance = newInstance(binding, scope);
  if (isSingleton) binding.singleton = instance;
  cache?.set(binding, instance);
  from.uses?.push(instance);
  return create(binding, scope, from, instance);
}

/** Where `from` shares the instances of a `scoped` or `request` binding. */
function cacheFor({ label, lifetime }: Binding, from: Frame): Map<Binding, Instance> {
  let first = from;
  for (let frame: Frame | undefined = from; frame; frame = frame.parent) {
    if (frame.binding?.lifetime === "singleton") {
      const advice = `singleton "${frame.binding.label}" would outlive this ${lifetime} wire. Make it ${lifetime} too.`;
      throw fault("ScopeMismatch", from, [label], advice);
    }
    first = frame;
  }
  if (lifetime === "request") return (first.requests ??= new Map());
  if (!from.scope.parent) {
    throw fault("ScopeRequired", from, [label], "it is scoped. Get it from createScope().");
  }
  return (from.scope.scoped ??= new Map());
}

function join(instance: Instance, creation: Frame, from: Frame): unknown {
  assertNoCycle(instance.binding, instance.scope, from);
  // With no promise yet, its creator is further down this very stack.
  if (!instance.value) throw circular(creation, [instance.binding.label]);
  (creation.joiners ??= []).push(from);
  (from.waiting ??= []).push(instance);
  return instance.value;
}

export function create(binding: Binding, scope: Scope, from: Frame, instance?: Instance): unknown {
  const frame = new Step(scope, from, binding);
  const { running, tick, watch } = runtime;
  if (instance) {
    instance.frame = frame;
    frame.uses = instance.uses;
  }
  let value: unknown;
  try {
    if (binding.active++) assertNoCycle(binding, scope, from);
    if (frame.depth > MAX_DEPTH) {
      throw fault("DepthExceeded", frame, [], `over ${MAX_DEPTH} wires deep. Shorten the chain.`);
    }
    runtime.running = frame;
    value = watch ? watch(frame, build) : build(frame);
    if (isThenable(value)) return fly(value, frame, from, instance ?? newInstance(binding, scope));
  } catch (error) {
    finish(frame, instance, false);
    throw error;
  } finally {
    runtime.running = running;
    // A creator that changed bindings did so before its instance could be seen by that change.
    if (instance && tick !== runtime.tick) scope.checkedAt = -1;
  }
  finish(frame, instance, true, value);
  return value;
}

/** Tracks a pending creation until it settles. */
function fly(value: PromiseLike<unknown>, frame: Frame, from: Frame, instance: Instance): unknown {
  const promise = Promise.resolve(value).then(
    (settled) => {
      finish(frame, instance, true, settled);
      return settled;
    },
    (error) => {
      finish(frame, instance, false);
      throw error;
    },
  );
  // Whoever started it may have thrown or given up by the time it fails.
  promise.catch(ignore);
  instance.frame = frame;
  instance.value = promise;
  hold(instance.scope, instance);
  (from.waiting ??= []).push(instance);
  return promise;
}

function finish(
  frame: Frame,
  instance: Instance | undefined,
  made: boolean,
  value?: unknown,
): void {
  (frame.binding as Binding).active--;
  frame.done = true;
  frame.parent = undefined;
  if (!instance) return;
  frame.joiners = instance.frame = undefined;
  instance.value = value;
  release(instance.scope, instance);
  if (made) keep(instance);
  else instance.shared = false;
}

/** Starts all imports, then calls the creator as soon as they are there. */
function build(frame: Frame): unknown {
  const binding = frame.binding as Binding;
  const { recipe } = binding;
  const { create, needs, names } = recipe;
  if (!recipe.takesImports) return create(frame);

  const links = linksOf(binding, frame.scope);
  const count = needs.length;
  const values = (names ? {} : []) as Record<string, unknown>;
  // Each of the first stores has a line of its own, so that it sees one name and stays fast.
  if (count > 0) values[names?.[0] ?? 0] = take(links?.[0], needs, 0, frame);
  if (count > 1) values[names?.[1] ?? 1] = take(links?.[1], needs, 1, frame);
  if (count > 2) values[names?.[2] ?? 2] = take(links?.[2], needs, 2, frame);
  for (let at = 3; at < count; at++)
    values[names?.[at] ?? at] = take(links?.[at], needs, at, frame);
  return frame.waiting ? buildLater(recipe, Object.values(values), frame) : create(values, frame);
}

function take(
  link: Binding | undefined,
  needs: readonly Need[],
  at: number,
  frame: Frame,
): unknown {
  if (link) return resolve(link, frame);
  const need = needs[at] as Need;
  return need.read ? need.read(frame) : lookup(need.type, frame);
}

async function buildLater(recipe: Recipe, pending: unknown[], frame: Frame): Promise<unknown> {
  const values = shapeLikeImports(recipe, await Promise.all(pending));
  return resume(frame, () => recipe.create(values, frame));
}

/** Goes on with a creation after a wait. */
export function resume<T>(frame: Frame, action: () => T): T {
  let asker: Frame | undefined = frame;
  while (asker?.binding?.lifetime === "transient") asker = asker.parent;
  // No one can receive a transient that was started by a `getSync`, which has thrown by now.
  if (asker?.sync) throw asyncOnly(asker);
  runtime.running = frame;
  try {
    return action();
  } finally {
    runtime.running = undefined;
  }
}
