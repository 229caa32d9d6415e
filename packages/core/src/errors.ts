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

  /** An error with this very message, and an empty path. */
  constructor(reason: TypeWireErrorReason, message: string);
  /** An error whose message is made of its reason, its path and some advice. */
  constructor(
    reason: TypeWireErrorReason,
    path: readonly string[],
    advice: string,
    numberOfPathsToPrint?: number,
    retriable?: boolean,
  );
  constructor(
    reason: TypeWireErrorReason,
    pathOrMessage: readonly string[] | string,
    advice?: string,
    numberOfPathsToPrint: number = 0,
    retriable: boolean = false,
  ) {
    const isMessage = typeof pathOrMessage === "string";
    const path = isMessage ? [] : pathOrMessage;
    const shown = path.slice(-numberOfPathsToPrint);
    if (shown.length < path.length) shown.unshift("...");
    super(isMessage ? pathOrMessage : `${reason} at ${shown.join(" -> ")}: ${advice}`);
    Object.assign(this, { name: "TypeWireError", reason, path, retriable, [BRAND]: true });
  }

  static override [Symbol.hasInstance](value: unknown): value is TypeWireError {
    try {
      return BRAND in Object(value);
    } catch {
      // A creator may throw anything, even a proxy that refuses to be looked at.
      return false;
    }
  }
}

/** Refuses a bad definition or argument. */
export function refuse(label: string, advice: string): never {
  throw new TypeWireError("InvalidWire", [label], advice);
}

export function refuseOtherVersion(label: string): never {
  refuse(label, "it is from another version of Anywire than the container. Install one version.");
}

/** Anything thrown, as text. */
export function textOf(error: unknown): string {
  try {
    return String(error);
  } catch {
    return typeof error;
  }
}
