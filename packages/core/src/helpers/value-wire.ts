import { refuse } from "../errors.js";
import { type Creation, defineWire, labelOfToken, OPTIONS } from "../wire/define.js";
import type { TypeWire } from "../wire/types.js";

/** A wire for what a promise gives. */
export function valueWireOf<T>(
  value: PromiseLike<T>,
  options?: { token?: string | symbol },
): TypeWire<T>;
/** A wire for a constant, so that it can be imported and replaced. Labelled `value` unless named. */
export function valueWireOf<T>(value: T, options?: { token?: string | symbol }): TypeWire<T>;
export function valueWireOf<T>(value: T, options?: { token?: string | symbol }): TypeWire<T> {
  if (options && typeof options !== "object") refuse("valueWireOf", "name it with { token }.");
  const token = options?.token ?? "value";
  const label = labelOfToken(token, options ?? {}, ["token"]);
  const ignored = OPTIONS.find((name) => name !== "token" && name in (options ?? {}));
  if (ignored) refuse(label, `valueWireOf has no "${ignored}" option. Use typeWireOf.`);
  return defineWire<T>(token, label, [], {} as Creation, {}).withValue(value);
}
