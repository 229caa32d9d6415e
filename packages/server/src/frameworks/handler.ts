import type { Exchange } from "@anywire/work";

/**
 * Calls a handler, and counts it as running until its promise has settled, if it gives one. The
 * result is passed on as a new promise, so that a rejection that no one handles is still reported.
 */
export function followHandler(
  exchange: Exchange,
  call: () => unknown,
  hasPassedOn?: () => boolean,
): unknown {
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    exchange.fail();
    throw error;
  }
  if (!(result instanceof Promise)) return result;
  const leave = exchange.enter();
  return result.then(
    (value) => {
      if (!hasPassedOn?.()) exchange.hasReturned = true;
      leave();
      return value;
    },
    (error) => {
      exchange.fail();
      // Only a framework has error handlers, which may still use the scope.
      if (!hasPassedOn) exchange.hasReturned = true;
      leave();
      throw error;
    },
  );
}
