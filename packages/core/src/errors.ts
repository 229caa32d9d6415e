/** Why a definition, an `apply` or a lookup failed. */
export type TypeWireErrorReason =
  | "BindingNotFound"
  | "AsyncOnlyBinding"
  | "CircularDependency"
  | "ScopeMismatch"
  | "ScopeRequired"
  | "Disposed"
  | "InvalidWire"
  | "DepthExceeded";

// Registered, so that every copy of the library recognises the errors of every other.
const BRAND: symbol = Symbol.for("anywire.error");

/** A fault in the wiring. A creator's own error is never wrapped in one. */
export class TypeWireError extends Error {
  /** A stable code to branch on. */
  declare readonly reason: TypeWireErrorReason;
  /** Labels, from the wire asked for to the one at fault. */
  declare readonly path: readonly string[];
  /** For `AsyncOnlyBinding`: whether the same call works once `get` has settled. */
  declare readonly retriable: boolean;

  constructor(
    reason: TypeWireErrorReason,
    path: readonly string[],
    advice: string,
    numberOfPathsToPrint: number = path.length,
    retriable: boolean = false,
  ) {
    const hidden = Math.max(path.length - numberOfPathsToPrint, 0);
    super(`${reason} at ${hidden ? "... -> " : ""}${path.slice(hidden).join(" -> ")}: ${advice}`);
    Object.assign(this, { name: "TypeWireError", reason, path, retriable, [BRAND]: true });
  }

  static override [Symbol.hasInstance](value: unknown): value is TypeWireError {
    return BRAND in Object(value);
  }
}

/** Refuses a bad definition or argument. */
export function refuse(label: string, advice: string): never {
  throw new TypeWireError("InvalidWire", [label], advice);
}
