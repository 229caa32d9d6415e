import type { ServerResponse } from "node:http";

/** Whether nothing that is written to a response can reach its client any more. */
export function isGone(response: ServerResponse): boolean {
  return !!(response.closed || response.destroyed || response.req?.socket?.destroyed);
}

/** Calls `listener` once a response has been sent or cut off, and its own listeners have run. */
export function whenOver(response: ServerResponse, listener: () => void): void {
  const socket = response.req?.socket;
  if (response.closed || response.writableFinished || socket?.destroyed) {
    setImmediate(listener);
    return;
  }
  // A pipelined response that is still waiting for its turn is not told of a lost connection.
  const waitsOn = response.socket ? undefined : socket;
  let isOver = false;
  const end = (): void => {
    if (isOver) return;
    isOver = true;
    waitsOn?.off?.("close", onClose);
    listener();
  };
  const onClose = (): void => queueMicrotask(end);
  response.on("close", onClose);
  waitsOn?.on?.("close", onClose);
  // Behind a Lambda wrapper, a response has no connection and never closes.
  response.on("finish", () => setImmediate(end));
}
