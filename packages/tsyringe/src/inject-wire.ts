import { type TypeWire, TypeWireError } from "@anywire/core";
import { injectionKeyOf, type WireParameterDecorator } from "@anywire/core/adapter";

/** Where tsyringe's `@inject` leaves each parameter's key. Writing there spares loading tsyringe. */
const KEYS = "injectionTokens";

interface Metadata {
  getOwnMetadata(name: string, target: unknown): object | undefined;
  defineMetadata(name: string, value: object, target: unknown): void;
}

/** `@inject` for a wire. A parameter that its value does not fit does not compile. */
export function injectWire<T>(wire: TypeWire<T>): WireParameterDecorator<T> {
  const key = injectionKeyOf(wire);
  return (target, property, index) => {
    if (property !== undefined) {
      const advice = "tsyringe does not inject properties. Make it a constructor parameter.";
      throw new TypeWireError("InvalidWire", [String(property)], advice);
    }
    const metadata = Reflect as Partial<Metadata>;
    if (!metadata.getOwnMetadata || !metadata.defineMetadata) {
      const advice = 'tsyringe needs a Reflect polyfill. Import "reflect-metadata" first.';
      throw new TypeWireError("InvalidWire", ["injectWire"], advice);
    }
    metadata.defineMetadata(
      KEYS,
      { ...metadata.getOwnMetadata(KEYS, target), [index]: key },
      target,
    );
  };
}
