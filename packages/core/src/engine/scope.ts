import { TypeWireError } from "../errors.js";
import { idOf, labelOf, type TypeData } from "../wire/recipe.js";
import type { NativeKey } from "../wire/types.js";
import type {
  Binding,
  Claim,
  Failure,
  Frame,
  Held,
  Instance,
  Interceptor,
  Scope,
  Tree,
} from "./model.js";

/**
 * The key of the function that gives the scope behind a container or a context. The number is the
 * version of `model.ts`. Loggers and reactive proxies look into objects, but not into functions.
 */
export const SCOPE: unique symbol = Symbol.for("anywire.scope.4");

/** Wires past this many share slots, and some of them are then found by their symbols. */
const SLOTS: number = 512;

export function newTree(): Tree {
  return {
    bySerial: new Array(SLOTS),
    revision: 0,
    running: undefined,
  };
}

export function newScope(parent: Scope | undefined, tree: Tree): Scope {
  return {
    parent,
    tree,
    host: undefined,
    state: "open",
    bindings: undefined,
    hints: undefined,
    isOverridden: false,
    scoped: undefined,
    held: undefined,
    intercept: undefined,
    changedAt: 0,
    checkedAt: tree.revision,
  };
}

/** Enters a binding into its scope, under its id and these keys. */
export function enter(binding: Binding, keys: readonly NativeKey[]): void {
  const { owner } = binding;
  const bindings = (owner.bindings ??= new Map()).set(binding.id, binding);
  for (const key of keys) bindings.set(key, binding);
  owner.hints = undefined;
  if (!owner.parent) owner.tree.bySerial[slotOf(binding.wire.type)] = binding;
}

/** A scope and its ancestors, the root first. */
export function lineageOf(scope: Scope): Scope[] {
  return scope.parent ? [...lineageOf(scope.parent), scope] : [scope];
}

export function rootOf(scope: Scope): Scope {
  return lineageOf(scope)[0] as Scope;
}

/** Where a failure of disposal goes if it has no caller. */
export function lateFailuresOf(scope: Scope): Failure[] {
  return (rootOf(scope).failures ??= []);
}

export function interceptorOf(scope: Scope): Interceptor | undefined {
  while (scope.intercept === undefined && scope.parent !== undefined) scope = scope.parent;
  return scope.intercept;
}

/** The bindings in a scope and its ancestors, the root's first. */
export function bindingsIn(scope: Scope | undefined): Binding[] {
  return scope ? [...bindingsIn(scope.parent), ...new Set(scope.bindings?.values())] : [];
}

/** The nearest binding of an id or key. */
export function find(scope: Scope | undefined, id: NativeKey): Binding | undefined {
  for (; scope; scope = scope.parent) {
    const binding = scope.bindings?.get(id);
    if (binding) return binding;
  }
}

export function slotOf(type: TypeData): number {
  return (type?.serial ?? 0) & (SLOTS - 1);
}

/** The nearest binding of a type. One in the root that is uncontested is the nearest everywhere. */
export function findType(scope: Scope, type: TypeData): Binding | undefined {
  const known = scope.tree.bySerial[slotOf(type)];
  if (known !== undefined && known.wire.type === type && known.isUncontested === true) return known;
  return find(scope, idOf(type));
}

/** The key that decides a lookup of `id`, given the binding found under it. */
export function decidingKey(id: NativeKey, binding: Binding | undefined): NativeKey {
  return binding?.keys.includes(id) ? id : (binding?.keys[0] ?? id);
}

export function hasKey(scope: Scope, key: NativeKey, implicit?: boolean, from?: Frame): boolean {
  return scope.host?.answers(key) ? scope.host.has(key, implicit, from) : !!find(scope, key);
}

/** Whether a lookup of `id` would find something. */
export function isBound(scope: Scope, id: NativeKey, from?: Frame): boolean {
  const found = find(scope, id);
  if (found?.isUncontested) return true;
  const nativeKey = scope.host?.keyToAsk(id, found);
  return nativeKey ? hasKey(scope, nativeKey, true, from) : !!find(scope, decidingKey(id, found));
}

export function accepts(scope: Scope, key: NativeKey): boolean {
  return scope.host ? scope.host.accepts(key) : typeof key !== "object";
}

/** A scope closes with its ancestors, which do not know of it and cannot tell it. */
export function stateOf(scope: Scope): Scope["state"] {
  while (scope.state === "open" && scope.parent !== undefined) scope = scope.parent;
  return scope.state;
}

export function disposed(subject: NativeKey): TypeWireError {
  return new TypeWireError(
    "Disposed",
    [labelOf(subject)],
    "the container or scope is disposed. Use a new one.",
  );
}

export function assertOpen(scope: Scope, subject: NativeKey): void {
  if (stateOf(scope) !== "open") throw disposed(subject);
}

/** A parent holds a child only while the child holds something, so idle scopes are collected. */
export function hold(scope: Scope, item: Held): void {
  (scope.held ??= new Set()).add(item);
  if (scope.parent) hold(scope.parent, scope);
}

export function release(scope: Scope | undefined, item: Held): void {
  if (scope?.held?.delete(item) && !scope.held.size) release(scope.parent, scope);
}

/** The instances that a scope itself holds, oldest first. */
export function heldBy(scope: Scope): Instance[] {
  return [...(scope.held ?? [])].filter((item) => "binding" in item);
}

/** All that is held in and below a scope, a parent's before its children's. */
function allHeldIn({ held }: Scope, all: Held[] = []): Held[] {
  for (const item of held ?? []) all.push(item);
  for (const item of held ?? []) if ("held" in item) allHeldIn(item, all);
  return all;
}

export function heldIn(scope: Scope): Instance[] {
  return allHeldIn(scope).filter((item) => "binding" in item);
}

export function claimsIn(scope: Scope): Claim[] {
  return allHeldIn(scope).filter((item) => "notify" in item);
}
