import { AsyncLocalStorage } from "node:async_hooks";
import type { WireContainer } from "@anywire/core";
import { shared } from "./shared.js";

/** What running code is part of. A singleton's creator is in a frame that has neither. */
export interface Frame {
  readonly scope?: WireContainer | undefined;
  /** Absent while the scope is being closed for that work. */
  readonly work?: Caller;
}

/** A request or a job, as the code that it calls sees it. */
export interface Caller {
  readonly scope: WireContainer;
  readonly isRunning: boolean;
  /** The work that started this one, and may be waiting for it. */
  readonly outer: Caller | undefined;
}

const storage = shared("frames", () => new AsyncLocalStorage<Frame | undefined>());

export function currentFrame(): Frame | undefined {
  return storage.getStore();
}

/** The running work that the calling code is part of, innermost first. */
export function currentCallers(): Caller[] {
  const callers: Caller[] = [];
  for (let work = currentFrame()?.work; work?.isRunning; work = work.outer) callers.push(work);
  return callers;
}

/** Makes a frame the current one for `run` and all that it starts. */
export function inFrame<T>(frame: Frame, run: () => T): T {
  return storage.run(frame, run);
}

/** For a timer or a listener that outlives the work that happens to set it up. */
export function outsideFrames<T>(run: () => T): T {
  return currentFrame() ? storage.run(undefined, run) : run();
}
