import { refuse } from "../errors.js";
import type { WireData } from "./recipe.js";

/** The engine's view of an argument that must be a wire. */
export function wireDataOf(wire: unknown, caller: string): WireData {
  return (wire as WireData | undefined)?.recipe
    ? (wire as WireData)
    : refuse(
        caller,
        "expected a wire. If it is undefined, a circular module import is the usual cause.",
      );
}
