import { refuse } from "../errors.js";
import { scopeOf } from "../scope-of.js";
import type { AnyApp, WireContainer } from "../wire/types.js";

/** Refuses any later `apply`, `unbind` or unloading of wires. Scopes and native code may still override them. */
export function lock(container: WireContainer | AnyApp): void {
  scopeOf(container, "lock").refuseChange = (label) =>
    refuse(label, "the container is locked. Make the change before lock(), or in createScope().");
}
