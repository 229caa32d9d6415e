import { type Creation, defineWire, labelOfToken } from "../wire/define.js";
import type { TypeWire } from "../wire/types.js";

/** A wire for a constant, so that it can be imported and replaced. Labelled `value` unless named. */
export function valueWireOf<T>(value: T, options?: { token?: string | symbol }): TypeWire<T> {
  const token = options?.token ?? "value";
  const label = labelOfToken(token, options ?? {}, ["token"]);
  return defineWire<T>(token, label, [], {} as Creation, {}).withValue(value);
}
