import type { Wiring } from "@anywire/core";
import { compareWiring } from "@anywire/core/adapter";
import {
  createElement,
  type ReactElement,
  type ReactNode,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useReducer,
} from "react";
import { ResolutionContextProvider, useContainer } from "./provider.js";
import { useKeeper } from "./use-keeper.js";
import { useUnmount } from "./use-unmount.js";

/** A child scope for a subtree, in which `wires` override the parent's. Disposed on unmount. */
export function WireScope({
  wires = [],
  children,
}: {
  wires?: Wiring;
  children?: ReactNode;
}): ReactElement {
  const parent = useContainer();
  const [keeper, isServerMarkup] = useKeeper(parent);
  const opened = keeper.scopeFor(parent, wires);
  // The children wait one commit, before paint. Were one to suspend in the very first render, React
  // would throw this component away with it, and no one could dispose what the child had built.
  const [commits, renderAgain] = useReducer((count: number) => count + 1, isServerMarkup ? 1 : 0);
  const isOutdated = compareWiring(opened.wires, wires) !== "same";

  useInsertionEffect(() => keeper.commit(opened), [opened]);
  useEffect(() => keeper.release(opened), [keeper, opened]);
  useUnmount(() => keeper.release());

  return createElement(
    ResolutionContextProvider,
    { resolutionContext: opened.scope },
    commits ? children : null,
    (!commits || isOutdated) && createElement(OnCommit, { action: renderAgain }),
  );
}

function OnCommit({ action }: { action: () => void }): null {
  useLayoutEffect(action);
  return null;
}
