import { TypeWireError } from "../errors.js";
import { idOf, labelOf } from "../wire/recipe.js";
import type { AnyTypeSymbol, NativeKey } from "../wire/types.js";
import type { Binding, Instance, Scope, Tree } from "./model.js";

export function newTree(numberOfPathsToPrint?: number): Tree {
  return { numberOfPathsToPrint, failures: [] };
}

export function newScope(parent: Scope | undefined, tree: Tree): Scope {
  return {
    parent,
    tree,
    host: undefined,
    bindings: undefined,
    scoped: undefined,
    ready: undefined,
    held: undefined,
    changedAt: parent?.changedAt ?? 0,
    checkedAt: parent?.checkedAt ?? 0,
    closed: false,
  };
}

/** The nearest binding of an id or key. */
export function find(scope: Scope | undefined, id: NativeKey): Binding | undefined {
  for (; scope; scope = scope.parent) {
    const binding = scope.bindings?.get(id);
    if (binding) return binding;
  }
}

/** The key that decides a lookup of `id`, given the binding found under it. */
export function decidingKey(id: NativeKey, binding: Binding | undefined): NativeKey {
  return binding?.keys.includes(id) ? id : (binding?.keys[0] ?? id);
}

/** Whether a lookup that finds this binding ends there. A host may rebind a key unseen. */
export function hasLastWord(scope: Scope, binding: Binding): boolean {
  return (
    !binding.keys.length || (!scope.host && find(scope, binding.keys[0] as NativeKey) === binding)
  );
}

export function hasKey(scope: Scope, key: NativeKey, implicit?: boolean): boolean {
  return scope.host?.answers(key) ? scope.host.has(key, implicit) : !!find(scope, key);
}

export function isBound(scope: Scope, type: AnyTypeSymbol): boolean {
  const binding = find(scope, idOf(type));
  return binding?.keys.length === 0 || hasKey(scope, decidingKey(idOf(type), binding), true);
}

export function accepts(scope: Scope, key: NativeKey): boolean {
  return scope.host ? scope.host.accepts(key) : typeof key !== "object";
}

export function assertOpen(scope: Scope | undefined, subject: NativeKey): void {
  for (; scope; scope = scope.parent) {
    if (scope.closed) {
      throw new TypeWireError(
        "Disposed",
        [labelOf(subject)],
        "the container is disposed. Use a new one.",
      );
    }
  }
}

/** A parent holds a child only while the child holds something, so idle scopes are collected. */
export function hold(scope: Scope, item: Instance | Scope): void {
  (scope.held ??= new Set()).add(item);
  if (scope.parent) hold(scope.parent, scope);
}

export function release(scope: Scope | undefined, item: Instance | Scope): void {
  if (scope?.held?.delete(item) && !scope.held.size) release(scope.parent, scope);
}

/** The instances held in and below a scope: its own first, each scope's oldest first. */
export function heldIn(scope: Scope): Instance[] {
  const items = [...(scope.held ?? [])];
  return [
    ...items.filter((item) => "uses" in item),
    ...items.flatMap((item) => ("uses" in item ? [] : heldIn(item))),
  ];
}
