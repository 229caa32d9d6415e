import { refuseOtherVersion } from "../errors.js";
import { ignore } from "../thenable.js";
import type { NativeKey } from "../wire/types.js";

/**
 * The `optional` of version 0.1 reads `context.scope` to learn what is bound. This is what it gets:
 * the likeness of an empty scope of that version, whose host knows the answer.
 */
export function scopeForReleasedOptional(
  has: (key: NativeKey, implicit?: boolean) => boolean,
): object {
  return {
    tree: {},
    changedAt: 0,
    host: { relocate: ignore, answers: () => true, has },
    bindings: { get: ignore, values: () => refuseOtherVersion("collectionOf") },
  };
}
