import type { PlannedWire } from "@anywire/core/adapter";
import { type FactoryProvider, Scope } from "@nestjs/common";
import { type ContextId, REQUEST } from "@nestjs/core";
import type { NestAdapter } from "./adapter.js";
import type { NativeProviders } from "./native-providers.js";
import type { Wrapper } from "./nest.js";
import { CONTEXT_ID, type RequestScopes } from "./request-scopes.js";

/** Where one application's wires are looked up. */
export interface Engine {
  readonly adapter: NestAdapter;
  readonly natives: NativeProviders;
  readonly scopes: RequestScopes;
}

/** What decides the provider of a wire. */
export interface Circumstances {
  readonly isEager: boolean;
  readonly needsRequest: boolean;
  /** What injects the provider, at any depth. */
  consumers(): readonly Wrapper[];
}

/** How Nest gets a wire's value. The engine does the sharing; Nest only decides when to ask. */
export function providerOf(
  { wire, scope, externalKeys }: PlannedWire,
  { isEager, needsRequest, consumers }: Circumstances,
  { adapter, natives, scopes }: Engine,
): Omit<FactoryProvider, "provide"> {
  const inRoot = async (): Promise<unknown> => {
    // With these at hand, a creator can look its declared imports up synchronously.
    await natives.whenReady(externalKeys);
    return wire.getInstance(adapter);
  };
  const inRequest = (contextId: ContextId): Promise<unknown> =>
    wire.getInstance(scopes.of(contextId));

  // To Nest, transient means "ask when a consumer needs it".
  if (scope === "singleton")
    return { scope: isEager ? Scope.DEFAULT : Scope.TRANSIENT, useFactory: inRoot };
  if (scope === "scoped")
    return { scope: Scope.REQUEST, inject: [CONTEXT_ID], useFactory: inRequest };
  // Injecting REQUEST makes the consumer request-scoped.
  if (needsRequest)
    return { scope: Scope.TRANSIENT, inject: [CONTEXT_ID, REQUEST], useFactory: inRequest };

  let known: readonly Wrapper[] | undefined;
  // A durable provider outlives the request in which it is built, and so must what it injects.
  const mayBeKept = (contextId: ContextId): boolean =>
    !!contextId.getParent && (known ??= consumers()).some((it) => it.isDependencyTreeDurable());
  return {
    scope: Scope.TRANSIENT,
    inject: [CONTEXT_ID],
    useFactory: (contextId?: ContextId) =>
      contextId && !mayBeKept(contextId) ? inRequest(contextId) : inRoot(),
  };
}
