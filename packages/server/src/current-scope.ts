import { type AnyApp, TypeWireError, type WireContainer } from "@anywire/core";
import { isolateSingletons } from "@anywire/core/adapter";
import { currentFrame, inFrame } from "@anywire/work";
import { checkedContainer } from "./arguments.js";

const OUTSIDE =
  "no scope is open here. Add scopeMiddleware(container) before the routes, wrap the handler in scopedHandler(), or run the work with runInScope(). In Nest, inject REQUEST_SCOPE.";
const IN_SINGLETON =
  'a singleton outlives every request, so its creator has no current scope. Call currentScope() in a method of the service, or give the wire scope: "scoped".';

/**
 * The scope of the request or job that the calling code is part of. In a callback that a shared
 * pool, queue or emitter calls, that can be another request: use `scopeOfRequest` there.
 */
export function currentScope(): WireContainer {
  const frame = currentFrame();
  if (frame?.scope) return frame.scope;
  const advice = frame && !frame.work ? IN_SINGLETON : OUTSIDE;
  throw new TypeWireError("ScopeRequired", ["currentScope"], advice);
}

/** Checks a container whose scopes will be current, and hides them from its singletons' creators. */
export function preparedContainer(caller: string, given: WireContainer | AnyApp): WireContainer {
  const container = checkedContainer(caller, given);
  isolateSingletons(container, createApart);
  return container;
}

/** A wire that is applied to the current scope itself lasts no longer than that, and may see it. */
function createApart(
  create: () => unknown,
  isOwnedBy: (scope: WireContainer) => boolean,
  wire?: { readonly label: string; readonly hasOutcome: boolean },
): unknown {
  const scope = currentFrame()?.scope;
  if (!scope || isOwnedBy(scope)) return create();
  if (wire?.hasOutcome) {
    console.error(
      `Anywire will not commit ${wire.label} with the request or job that uses it, because it is a singleton. Give its wire scope: "scoped".`,
    );
  }
  return inFrame({}, create);
}
