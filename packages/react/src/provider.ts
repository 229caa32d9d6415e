import type { AnyApp, ResolutionContext, WireContainer } from "@anywire/core";
import { containerOf } from "@anywire/core/adapter";
import { createElement, type ReactElement, type ReactNode, useContext, useState } from "react";
import { ContainerContext, isContainer, type Provision, ProvisionContext } from "./contexts.js";
import { closeAll } from "./owned-scope.js";
import { Locate, type Whereabouts } from "./react-internals.js";
import { reopenIfClosed } from "./server-scopes.js";
import { Session, sessionOf } from "./session.js";
import { useIsOnServer } from "./use-is-on-server.js";
import { useUnmount } from "./use-unmount.js";

/** A creator's context must stand for the same container in every render, discarded or not. */
const provided = new WeakMap<ResolutionContext, ResolutionContext>();

/** Provides an application, a container, an adapter, a scope or a creator's context to the components below. */
export function ResolutionContextProvider(props: {
  resolutionContext: ResolutionContext | AnyApp;
  children?: ReactNode;
}): ReactElement {
  const given = props.resolutionContext as ResolutionContext;
  if (typeof given?.get !== "function" || typeof given.getSync !== "function") {
    throw new Error(
      "<ResolutionContextProvider> needs a TypeWireContainer, an adapter, a scope or a creator's context as its resolutionContext.",
    );
  }
  const context = provided.get(given) ?? containerOf(given) ?? given;
  provided.set(given, context);
  return createElement(Locate, {
    render: (whereabouts) => createElement(Provider, { context, whereabouts }, props.children),
  });
}

function Provider(props: {
  context: ResolutionContext;
  whereabouts: Whereabouts;
  children?: ReactNode;
}): ReactElement {
  const { context, whereabouts } = props;
  const isOnServer = useIsOnServer(whereabouts);
  const [provision] = useState<Provision>(() => ({
    // A server renders a provider once for each request.
    session: isOnServer ? new Session() : sessionOf(whereabouts.position()?.root, context),
    scopes: new Set(),
  }));
  useUnmount(whereabouts, () => closeAll(provision.scopes));
  return createElement(
    ProvisionContext.Provider,
    { value: provision },
    createElement(ContainerContext.Provider, { value: context }, props.children),
  );
}

/** What the nearest provider or `WireScope` gives. */
export function useResolutionContext(): ResolutionContext {
  const context = useContext(ContainerContext);
  if (!context) {
    throw new Error(
      "There is no container here. Add <ResolutionContextProvider resolutionContext={container}> above this component.",
    );
  }
  return reopenIfClosed(context);
}

/** The nearest container or scope. */
export function useContainer(): WireContainer {
  const context = useResolutionContext();
  if (!isContainer(context)) {
    throw new Error(
      "useContainer and <WireScope> need a container, but the nearest <ResolutionContextProvider> has a context with only get and getSync. Give it a TypeWireContainer, an adapter or a scope.",
    );
  }
  return context;
}
