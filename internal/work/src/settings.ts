import { TypeWireError } from "@anywire/core";

/** How requests and jobs are run. */
export interface Settings {
  readonly giveUpAfter: number;
  isSuccess(status: number, request: unknown): boolean;
  /** Reports what no caller can be told of. */
  log(message: string, ...error: unknown[]): void;
}

/** Node takes a longer delay for one of a millisecond. */
export const LONGEST_TIMER: number = 2 ** 31 - 1;

const DEFAULTS: Settings = {
  giveUpAfter: 300_000,
  isSuccess: (status) => status < 400,
  log: (...parts) => console.error(...parts),
};

/** Checks a caller's options, and fills in the defaults. */
export function settingsOf(
  caller: string,
  options?: { giveUpAfter?: number; isSuccess?(status: number, request: never): boolean },
): Settings {
  // Programs pass these functions to `map` or to an emitter, which add arguments of their own.
  if (typeof options !== "object" || !options) return DEFAULTS;
  const { giveUpAfter = DEFAULTS.giveUpAfter, isSuccess = DEFAULTS.isSuccess } = options;
  if (typeof isSuccess !== "function") {
    throw new TypeWireError("InvalidWire", [caller], "pass a function as isSuccess.");
  }
  return {
    giveUpAfter: checkedDuration(caller, "giveUpAfter", giveUpAfter),
    isSuccess: isSuccess as Settings["isSuccess"],
    log: DEFAULTS.log,
  };
}

/** `base`, with what `later` sets to other than the default. */
export function overridden(base: Settings, later: Settings): Settings {
  const own = Object.entries(later).filter(([name, it]) => it !== DEFAULTS[name as keyof Settings]);
  return { ...base, ...Object.fromEntries(own) };
}

export function checkedDuration(caller: string, name: string, duration: unknown): number {
  if (typeof duration === "number" && duration >= 0) return duration;
  const advice = `give ${name} as a number of milliseconds, 0 or more.`;
  throw new TypeWireError("InvalidWire", [caller], advice);
}
