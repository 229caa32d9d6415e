import type { WireContainer } from "@anywire/core";

/** Disposes a scope with no caller to tell of a failure. */
export function closeScope(scope: WireContainer): void {
  scope.dispose().catch((error) => console.error("A <WireScope> failed to close:", error));
}
