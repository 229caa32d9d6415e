import type { WireData } from "../wire/recipe.js";
import { bindAll } from "./binding.js";
import { type Disposal, settleChange } from "./disposal.js";
import type { Failure, Scope } from "./model.js";
import { assertOpen, lateFailuresOf } from "./scope.js";
import { refresh } from "./staleness.js";

/** Binds wires in a scope that may be in use, and disposes what they replace. */
export function apply(scope: Scope, wires: readonly WireData[], failures?: Failure[]): Disposal {
  if (scope.state !== "open") scope.host?.reopen();
  // Applying must stay cheap between replacements, so only a hosted scope catches up first.
  if (scope.host) refresh(scope);
  assertOpen(scope, "apply");
  try {
    if (!bindAll(scope, wires)) return;
  } catch (error) {
    // The wires before the one that was refused are bound.
    settleChange(scope, lateFailuresOf(scope));
    throw error;
  }
  return settleChange(scope, failures);
}
