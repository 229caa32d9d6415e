import type { NativeKey } from "../wire/types.js";
import { isUnderWay } from "./instance.js";
import type { Binding, Call, Frame, Instance, Scope } from "./model.js";
import { disposed, stateOf } from "./scope.js";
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
  const running = runningIn(scope);
  const parent = isLive(asker) ? asker : running?.scope === scope ? running : undefined;
  return {
    binding: undefined,
    scope,
    parent,
    depth: parent ? parent.depth : 0,
    uses: parent?.uses,
    waiting: undefined,
    mode,
  };
}

/** The creation whose creator is on the stack, in this scope or another of its tree. */
export function runningIn({ tree: { running } }: Scope): Instance | undefined {
  return running && "frame" in running ? running.frame() : running;
}

/** Whether lookups may still hang from a frame. A call's context is not kept beyond the call. */
export function isLive(frame: Frame | undefined): frame is Frame {
  return frame !== undefined && (!frame.binding || isUnderWay(frame));
}

/**
 * For a lookup in a scope that is not open: throws unless a creation under way needs the binding,
 * or a `lazy` import or native code does and `scope`, where it would be built, is still open.
 */
export function assertMayFinish(binding: Binding, scope: Scope, from: Frame): void {
  let isNeeded = onlyPassesOn(binding) || (!!from.parent && stateOf(scope) === "open");
  for (let frame: Frame | undefined = from; frame; frame = frame.parent) {
    if (frame.binding && !onlyPassesOn(frame.binding)) isNeeded = true;
  }
  if (!isNeeded || stateOf(scope) === "closed") throw disposed(binding.label);
}

/** A native key's step and a list's entry make nothing of their own. */
function onlyPassesOn({ recipe }: Binding): boolean {
  return !!(recipe.external || recipe.entryOf);
}
