import type { ResolutionContext, WireContainer } from "@anywire/core";
import { type Context, createContext } from "react";
import type { OwnedScope } from "./owned-scope.js";
import { Session } from "./session.js";
import { shared } from "./shared.js";

/** What one provider has for the components below it, besides its container. */
export interface Provision {
  readonly session: Session;
  /** The open scopes of the `WireScope`s below it, which end with it at the latest. */
  readonly scopes: Set<OwnedScope>;
}

/** One context for each copy of React, so that a library's copy of this package sees the app's provider. */
function sharedContext<T>(name: string, fallback: T): Context<T> {
  const contexts = shared(name, () => new WeakMap<object, Context<T>>());
  const context = contexts.get(createContext) ?? createContext(fallback);
  contexts.set(createContext, context);
  return context;
}

export const ContainerContext: Context<ResolutionContext | undefined> = sharedContext<
  ResolutionContext | undefined
>("contexts", undefined);

/** The number is the version of `Provision`. The fallback serves under another version's provider. */
export const ProvisionContext: Context<Provision> = sharedContext<Provision>("provisions.1", {
  session: new Session(),
  scopes: new Set(),
});

export function isContainer(context: ResolutionContext): context is WireContainer {
  return "createScope" in context;
}
