import type { WireContainer, Wiring } from "@anywire/core";
import {
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useReducer,
  useState,
  useSyncExternalStore,
} from "react";
import { ContainerContext, SessionContext } from "./contexts.js";
import { Locate, type Place } from "./place.js";
import { useContainer } from "./provider.js";
import { ScopeKeeper } from "./scope-keeper.js";
import { openServerScope } from "./server-scopes.js";
import { useUnmount } from "./use-unmount.js";
import { recordOf } from "./wiring-change.js";

/** A child scope for a subtree, in which `wires` override the parent's. Disposed on unmount. */
export function WireScope(props: { wires?: Wiring; children?: ReactNode }): ReactElement {
  const { children } = props;
  const wires = props.wires ?? [];
  refuseBlanks(wires);
  const parent = useContainer();
  const session = useContext(SessionContext);
  return createElement(Locate, {
    render: (place) =>
      place
        ? createElement(ClientScope, { place, parent, wires }, children)
        : provide(openServerScope(session, parent, wires), children),
  });
}

function refuseBlanks(wires: Wiring): void {
  if (![wires].flat().every(Boolean)) {
    throw new Error(
      "<WireScope> needs wires or groups. To leave one out, write wires={isOn ? [wire] : []}.",
    );
  }
}

function ClientScope(props: {
  place: Place;
  parent: WireContainer;
  wires: Wiring;
  children?: ReactNode;
}): ReactElement {
  const { place, parent, wires, children } = props;
  const session = useContext(SessionContext);
  const isHydrating = useIsHydrating();
  const [keeper] = useState(() => ScopeKeeper.at(session, place.path()));
  const opened =
    keeper.committedFor(parent, wires) ??
    keeper.attempt({
      parent,
      wiring: recordOf(wires),
      children,
      isHydrating,
      ancestors: place.ancestors(),
      updates: place.updates(),
    });
  const { holdsChildren } = opened;
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  useInsertionEffect(() => keeper.commit(opened), [opened]);
  useLayoutEffect(() => {
    // React can sit on a finished render, waiting for a stylesheet, for longer than the lease.
    if (holdsChildren || !keeper.isOpen(opened)) renderAgain();
  }, [keeper, opened, holdsChildren]);
  useEffect(() => keeper.closeReplaced(), [keeper, opened]);
  useUnmount(() => keeper.closeWhere(() => true));

  return provide(opened.scope, holdsChildren ? null : children);
}

function provide(scope: WireContainer, children: ReactNode): ReactElement {
  return createElement(ContainerContext.Provider, { value: scope }, children);
}

const subscribeToNothing = (): (() => void) => () => {};

/** The two snapshots are equal, so that hydrating causes no second render. */
function useIsHydrating(): boolean {
  let isHydrating = false;
  useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => (isHydrating = true),
  );
  return isHydrating;
}
