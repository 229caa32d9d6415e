import { closeInPlace, inTurn, wrapMethod } from "@anywire/core/adapter";
import type { Closing, Site } from "./site.js";

/**
 * Makes `unbindAll` close the wires before Inversify deactivates its own bindings, and keep them
 * readable until it has. The names are those of the synchronous and the asynchronous form.
 */
export function closeWiresFirst(site: Site, container: object, now: string, awaited: string): void {
  const close = (): Closing => closeInPlace(site.handle);
  const begin = (unbindAll: () => unknown): unknown => {
    site.isShuttingDown = true;
    return unbindAll();
  };
  wrapMethod(container, now, (unbindAll) => {
    refuseToWait(close());
    try {
      return begin(unbindAll);
    } finally {
      refuseToWait(finish(site));
    }
  });
  wrapMethod(container, awaited, async (unbindAll) =>
    inTurn(close, () =>
      inTurn(
        () => begin(unbindAll),
        () => finish(site),
      ),
    ),
  );

  function refuseToWait(closing: Closing): void {
    if (!closing) return;
    closing.catch(() => {});
    throw new Error(`A wire closes asynchronously. Await ${awaited}() instead.`);
  }
}

function finish(site: Site): Closing {
  site.isShuttingDown = false;
  return site.shutdown?.();
}

/** For an `unbindAll` that went round the wrapped methods, or whose container has none. */
export function shutDownUnlessWrapped(site: Site): Closing {
  return site.isShuttingDown ? undefined : site.shutdown?.();
}
