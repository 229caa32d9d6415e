import type { TypeWire } from "@anywire/core";
import {
  injectionKeyOf,
  type WireParameterDecorator,
  type WirePropertyDecorator,
} from "@anywire/core/adapter";
import { Inject } from "@nestjs/common";

/** `@Inject` for a wire. A parameter or property that its value does not fit does not compile. */
export function InjectWire<T>(
  wire: TypeWire<T>,
): WireParameterDecorator<T> & WirePropertyDecorator<T> {
  return Inject(injectionKeyOf(wire)) as WireParameterDecorator<T> & WirePropertyDecorator<T>;
}
