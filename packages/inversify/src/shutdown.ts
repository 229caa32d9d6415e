import { closeInPlace, inTurn, wrapMethod } from "@anywire/core/adapter";
import type { Closing, ContainerView } from "./view.js";

/**
 * Makes `unbindAll` close the wires before Inversify deactivates its own bindings, and keep them
 * readable until it has. The names are those of the synchronous and the asynchronous form.
 */
export function closeWiresFirst(
  view: ContainerView,
  container: object,
  now: string,
  awaited: string,
): void {
  const close = (): Closing => closeInPlace(view.handle);
  const begin = (unbindAll: () => unknown): unknown => {
    view.isShuttingDown = true;
    return unbindAll();
  };
  wrapMethod(container, now, (unbindAll) => {
    refuseToWait(close());
    try {
      return begin(unbindAll);
    } finally {
      refuseToWait(finish(view));
    }
  });
  wrapMethod(container, awaited, async (unbindAll) =>
    inTurn(close, () =>
      inTurn(
        () => begin(unbindAll),
        () => finish(view),
      ),
    ),
  );

  function refuseToWait(closing: Closing): void {
    if (!closing) return;
    closing.catch(() => {});
    throw new Error(`A wire closes asynchronously. Await ${awaited}() instead.`);
  }
}

function finish(view: ContainerView): Closing {
  view.isShuttingDown = false;
  return view.shutdown?.();
}

/** For an `unbindAll` that went round the wrapped methods, or whose container has none. */
export function shutDownUnlessWrapped(view: ContainerView): Closing {
  return view.isShuttingDown ? undefined : view.shutdown?.();
}
