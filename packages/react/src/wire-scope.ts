import type { WireContainer, Wiring } from "@anywire/core";
import {
  createElement,
  type ReactElement,
  type ReactNode,
  Suspense,
  useContext,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useReducer,
  useState,
} from "react";
import { ContainerContext, ProvisionContext } from "./contexts.js";
import { noteCommit } from "./data-difference.js";
import { useContainer } from "./provider.js";
import { Locate, type Whereabouts } from "./react-internals.js";
import { ScopeKeeper } from "./scope-keeper.js";
import { openServerScope } from "./server-scopes.js";
import { useIsOnServer } from "./use-is-on-server.js";
import { useUnmount } from "./use-unmount.js";

interface ScopeProps {
  whereabouts: Whereabouts;
  parent: WireContainer;
  wires: Wiring;
  deps: readonly unknown[] | undefined;
  children?: ReactNode;
}

/**
 * A child scope for a subtree, in which `wires` override the parent's. It is replaced when one of
 * `deps` changes or, without `deps`, when the wires do. Disposed on unmount.
 */
export function WireScope(props: {
  wires?: Wiring;
  deps?: readonly unknown[];
  children?: ReactNode;
}): ReactElement {
  const { children } = props;
  const [wires, deps] = [props.wires ?? [], props.deps ?? undefined];
  if (![wires].flat().every(Boolean)) {
    throw new Error(
      "<WireScope> needs wires or groups. To leave one out, write wires={isOn ? [wire] : []}.",
    );
  }
  if (deps !== undefined && !Array.isArray(deps))
    throw new Error("<WireScope> needs an array as its deps, as in deps={[id]}.");
  const parent = useContainer();
  return createElement(Locate, {
    render: (whereabouts) =>
      createElement(AnyScope, { whereabouts, parent, wires, deps }, children),
  });
}

function AnyScope(props: ScopeProps): ReactElement {
  const provision = useContext(ProvisionContext);
  if (!useIsOnServer(props.whereabouts)) return createElement(ClientScope, props);
  return provide(openServerScope(provision, props.parent, props.wires), props.children);
}

function ClientScope({ whereabouts, parent, wires, deps, children }: ScopeProps): ReactElement {
  const provision = useContext(ProvisionContext);
  const [{ keeper, lineage }] = useState(() => {
    const position = whereabouts.position();
    const keeper = ScopeKeeper.at(provision.session, parent, position);
    return { keeper, lineage: position?.lineage ?? [] };
  });
  const opened = keeper.scopeFor(
    { parent, wires, deps: deps && [...deps], lineage },
    whereabouts,
    provision,
  );
  const holdsChildren = keeper.holdsChildren(opened);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  useInsertionEffect(noteCommit);
  useInsertionEffect(() => keeper.commit(opened), [opened]);
  useLayoutEffect(() => {
    // React can sit on a finished render, waiting for a stylesheet, until its scope has expired.
    if (holdsChildren || !opened.owned.isOpen) renderAgain();
  }, [opened, holdsChildren]);
  useLayoutEffect(() => keeper.flicker.noteShown(), [keeper]);
  useEffect(() => {
    keeper.hasEffects = true;
    keeper.closeSuperseded();
    return () => {
      keeper.hasEffects = false;
    };
  }, [keeper, opened]);
  useUnmount(whereabouts, () => keeper.close());

  const content = holdsChildren ? null : children;
  // Behind a boundary of their own, loading children hide nothing above them, so no effect runs again.
  return provide(
    opened.owned.scope,
    keeper.flicker.isLooping ? createElement(Suspense, { fallback: null }, content) : content,
  );
}

function provide(scope: WireContainer, children: ReactNode): ReactElement {
  return createElement(ContainerContext.Provider, { value: scope }, children);
}
