import type { ResolutionContext, WireContainer } from "@anywire/core";
import { type Context, createContext } from "react";
import { Session } from "./session.js";

/** One context for each copy of React, so that a library's copy of this package sees the app's provider. */
function sharedContext<T>(name: string, fallback: T): Context<T> {
  const shared = globalThis as Record<symbol, WeakMap<object, Context<T>> | undefined>;
  const contexts = (shared[Symbol.for(name)] ??= new WeakMap());
  const context = contexts.get(createContext) ?? createContext(fallback);
  contexts.set(createContext, context);
  return context;
}

export const ContainerContext: Context<ResolutionContext | undefined> = sharedContext<
  ResolutionContext | undefined
>("anywire.react.contexts", undefined);

/** The number is the version of `Session`. The fallback serves under another version's provider. */
export const SessionContext: Context<Session> = sharedContext(
  "anywire.react.sessions.1",
  new Session(),
);

export function isContainer(context: ResolutionContext): context is WireContainer {
  return "createScope" in context;
}
