import { typeWireOf } from "@anywire/core";
import { expect } from "vitest";

/** A wire whose value shows its token and what it was given. */
export const wire = (token, options = {}) =>
  typeWireOf({ token, createWith: (imports) => ({ token, imports }), ...options });

/** Matches an error with this reason. */
export const reason = (name) => expect.objectContaining({ reason: name });
