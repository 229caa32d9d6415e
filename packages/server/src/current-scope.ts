import { AsyncLocalStorage } from "node:async_hooks";
import { TypeWireError, type WireContainer } from "@anywire/core";
import { isolateSingletons } from "@anywire/core/adapter";
import { checkContainer } from "./arguments.js";
import { shared } from "./shared.js";

const storage = shared("scope", () => new AsyncLocalStorage<WireContainer | "singleton">());

const OUTSIDE =
  "no scope is open here. Add scopeMiddleware(container) before the routes, wrap the handler in scopedHandler(), or run the work with runInScope().";
const IN_SINGLETON =
  'a singleton outlives every request, so its creator has no current scope. Call currentScope() in a method of the service, or give the wire scope: "scoped".';

/** The scope of the request or job that the calling code is part of. */
export function currentScope(): WireContainer {
  const scope = storage.getStore();
  if (typeof scope === "object") return scope;
  throw new TypeWireError("ScopeRequired", ["currentScope"], scope ? IN_SINGLETON : OUTSIDE);
}

/** Checks a container whose scopes will be current, and hides them from its singletons' creators. */
export function adopt(caller: string, container: WireContainer): void {
  checkContainer(caller, container);
  isolateSingletons(container, createApart);
}

/** A wire that is applied to the current scope itself lasts no longer than that, and may see it. */
function createApart(create: () => unknown, isOwnedBy: (scope: WireContainer) => boolean): unknown {
  const scope = storage.getStore();
  const isHidden = typeof scope === "object" && !isOwnedBy(scope);
  return isHidden ? storage.run("singleton", create) : create();
}

/** Makes a scope the current one for `run` and all that it starts. */
export function within<T>(scope: WireContainer, run: () => T): T {
  return storage.run(scope, run);
}

/** Disposes a scope for which no caller can be given a failure. */
export function closeAndLog(scope: WireContainer): Promise<void> {
  return within(scope, () => scope.dispose()).catch((error) =>
    console.error("Anywire could not close a scope:", error),
  );
}
