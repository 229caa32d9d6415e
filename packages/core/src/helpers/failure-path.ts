import { origins } from "../engine/failure-path.js";
import { TypeWireError } from "../errors.js";

/**
 * The labels from the wire asked for to the one whose creator threw this error, or a wiring error's
 * `path`. It is `undefined` for what no creator threw, and for a thrown value that is no object.
 */
export function failurePathOf(error: unknown): string[] | undefined {
  const path = error instanceof TypeWireError ? error.path : origins().get(error as object)?.path;
  return path && [...path];
}
