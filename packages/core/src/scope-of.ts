import type { Scope } from "./engine/model.js";
import { refresh } from "./engine/staleness.js";
import { refuse } from "./errors.js";

/** The engine's scope behind a container, an adapter or a creator's context, brought up to date. */
export function scopeOf(context: object, caller: string): Scope {
  const scope = (context as { scope?: Scope } | undefined)?.scope;
  if (!scope?.tree) refuse(caller, "pass a TypeWireContainer, an adapter or one of their scopes.");
  refresh(scope);
  return scope;
}

/** A scope and its ancestors, the root first. */
export function lineageOf(scope: Scope): Scope[] {
  return scope.parent ? [...lineageOf(scope.parent), scope] : [scope];
}
