import type { NativeKey } from "../wire/types.js";
import { isUnderWay } from "./instance.js";
import type { Binding, Call, Frame, Instance, Scope } from "./model.js";
import { disposed, find, stateOf } from "./scope.js";
import { refresh } from "./staleness.js";

/**
 * Starts a call, made through the context of `asker` if there is one. It is part of a lookup if
 * that creation is under way, or else if a creator of this scope is on the stack.
 */
export function startCall(
  scope: Scope,
  subject: NativeKey,
  mode: Call["mode"],
  asker?: Frame,
): Call {
  refresh(scope);
  if (stateOf(scope) === "closed") throw disposed(subject);
  const { running } = scope.tree;
  const parent = isLive(asker) ? asker : running?.scope === scope ? running : undefined;
  return {
    binding: undefined,
    scope,
    parent,
    depth: parent ? parent.depth : 0,
    uses: parent?.uses,
    waiting: undefined,
    mode,
    asker,
    requests: undefined,
    nativeRequest: undefined,
    nativeLookup: undefined,
  };
}

/** Whether lookups may still hang from a frame. A call's context is not kept beyond the call. */
export function isLive(frame: Frame | undefined): frame is Frame {
  return frame !== undefined && (!frame.binding || isUnderWay(frame));
}

/** The built singleton that a call for `id` would give, if it would have nothing to record. */
export function builtSingleton(scope: Scope, id: NativeKey): Instance | undefined {
  refresh(scope);
  const binding = find(scope, id);
  if (!binding?.isUncontested || scope.tree.running || stateOf(scope) !== "open") return;
  return binding.singleton?.state === "built" ? binding.singleton : undefined;
}

/**
 * For a lookup in a scope that is not open: throws unless a creation under way needs the binding,
 * or one of the scope's instances does and `scope`, where it would be built, is still open.
 */
export function assertMayFinish(binding: Binding, scope: Scope, from: Frame): void {
  let isNeeded = onlyPassesOn(binding) || (!!(from as Call).asker && stateOf(scope) === "open");
  for (let frame: Frame | undefined = from; frame; frame = frame.parent) {
    if (frame.binding && !onlyPassesOn(frame.binding)) isNeeded = true;
  }
  if (!isNeeded || stateOf(scope) === "closed") throw disposed(binding.label);
}

/** A native key's step and a list's entry make nothing of their own. */
function onlyPassesOn({ recipe }: Binding): boolean {
  return !!(recipe.external || recipe.entryOf);
}
