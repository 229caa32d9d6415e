import { refuse } from "./errors.js";
import { assertSpelling } from "./spelling.js";
import type { Deadline } from "./wire/types.js";

/** A deadline's signal. A deadline that was misread as none would show only when something hangs. */
export function signalIn(deadline: Deadline | undefined, caller: string): AbortSignal | undefined {
  // As a listener, `dispose` is handed whatever the event carries, such as "SIGTERM".
  const options = Object(deadline);
  assertSpelling(caller, options, ["signal"]);
  const { signal } = options;
  if (signal ? !signal.addEventListener : "aborted" in options || "timeout" in options) {
    refuse(caller, "give a deadline as { signal: AbortSignal.timeout(ms) }.");
  }
  return signal;
}
