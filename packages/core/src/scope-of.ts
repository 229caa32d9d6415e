import type { Scope } from "./engine/model.js";
import { SCOPE } from "./engine/scope.js";
import { refresh } from "./engine/staleness.js";
import { refuseOtherVersion } from "./errors.js";
import { refuseContext } from "./wire/context.js";

/** The engine's scope behind a container, an adapter or a creator's context, brought up to date. */
export function scopeOf(context: object, caller: string): Scope {
  const scope = (context as { [SCOPE]?: () => Scope } | undefined)?.[SCOPE]?.();
  if (!scope) {
    // Every version's containers and contexts have both of these.
    const isOurs = "getSync" in Object(context) && "scope" in context;
    return isOurs ? refuseOtherVersion(caller) : refuseContext(caller);
  }
  refresh(scope);
  return scope;
}
