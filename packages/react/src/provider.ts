import type { ResolutionContext, WireContainer } from "@anywire/core";
import {
  type Context,
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
} from "react";

const KEY: unique symbol = Symbol.for("anywire.react.contexts");

/** One context for each copy of React, so that a library's copy of this package sees the app's provider. */
function sharedContext(): Context<WireContainer | undefined> {
  const shared = globalThis as { [KEY]?: WeakMap<object, Context<WireContainer | undefined>> };
  const contexts = (shared[KEY] ??= new WeakMap());
  const context =
    contexts.get(createContext) ?? createContext<WireContainer | undefined>(undefined);
  contexts.set(createContext, context);
  return context;
}

const ContainerContext: Context<WireContainer | undefined> = sharedContext();

/** Provides the built-in container, an adapter or a scope to the components below. */
export function ResolutionContextProvider(props: {
  resolutionContext: ResolutionContext;
  children?: ReactNode;
}): ReactElement {
  const value = props.resolutionContext as WireContainer;
  if (!value?.createScope) {
    throw new Error(
      "<ResolutionContextProvider> needs a TypeWireContainer, an adapter or a scope as its resolutionContext.",
    );
  }
  return createElement(ContainerContext.Provider, { value }, props.children);
}

/** The nearest container or scope. */
export function useContainer(): WireContainer {
  const container = useContext(ContainerContext);
  if (!container) {
    throw new Error(
      "There is no container here. Add <ResolutionContextProvider resolutionContext={container}> above this component.",
    );
  }
  return container;
}
