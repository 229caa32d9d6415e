import type { TypeWire } from "@anywire/core";
import {
  injectionKeyOf,
  type WireParameterDecorator,
  type WirePropertyDecorator,
} from "@anywire/core/adapter";
import { inject } from "inversify";

/** `@inject` for a wire. A parameter or property that its value does not fit does not compile. */
export function injectWire<T>(
  wire: TypeWire<T>,
): WireParameterDecorator<T> & WirePropertyDecorator<T> {
  return inject(injectionKeyOf(wire)) as WireParameterDecorator<T> & WirePropertyDecorator<T>;
}
