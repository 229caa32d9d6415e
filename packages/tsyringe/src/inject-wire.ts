import { type TypeWire, TypeWireError } from "@anywire/core";
import { injectionKeyOf, type WireParameterDecorator } from "@anywire/core/adapter";
import { type InjectionToken, inject } from "tsyringe";

/** `@inject` for a wire. A parameter that its value does not fit does not compile. */
export function injectWire<T>(wire: TypeWire<T>): WireParameterDecorator<T> {
  const decorate = inject(injectionKeyOf(wire) as InjectionToken);
  return (target, property, index) => {
    if (property !== undefined) {
      const advice = "tsyringe does not inject properties. Make it a constructor parameter.";
      throw new TypeWireError("InvalidWire", [String(property)], advice);
    }
    decorate(target, property, index);
  };
}
