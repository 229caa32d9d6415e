import * as React from "react";
import type { Whereabouts } from "./react-internals.js";

/** With `<Activity>`, a hidden component's effects end too, except for insertion effects. */
const CAN_HIDE: boolean = "Activity" in React;

interface State {
  isInserted: boolean;
  isActive: boolean;
  action?: () => void;
}

/** Calls `action` after a real unmount: not StrictMode's trial, nor being hidden. Children go first. */
export function useUnmount(whereabouts: Whereabouts, action: () => void): void {
  const [state] = React.useState<State>({ isInserted: false, isActive: false });

  const follow = (flag: "isInserted" | "isActive") => (): (() => void) => {
    state[flag] = true;
    return () => {
      state[flag] = false;
      // A trial unmount is undone before this runs.
      queueMicrotask(() => {
        // React Native ends no insertion effect of a component that is removed while suspended.
        const mayBeHidden = CAN_HIDE && state.isInserted && !whereabouts.isRemoved();
        if (!state.isActive && !mayBeHidden) state.action?.();
      });
    };
  };
  React.useInsertionEffect(() => {
    state.action = action;
  });
  React.useInsertionEffect(follow("isInserted"), []);
  React.useEffect(follow("isActive"), []);
}
