import { refuse } from "../errors.js";
import { scopeOf } from "../scope-of.js";
import type { AnyApp, WireContainer } from "../wire/types.js";

/** Refuses any later change to a container's wires. Its scopes may still override them. */
export function lock(container: WireContainer | AnyApp): void {
  scopeOf(container, "lock").refuseChange = (label) =>
    refuse(label, "the container is locked. Make the change before lock(), or in createScope().");
}
