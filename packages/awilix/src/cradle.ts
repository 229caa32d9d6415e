import {
  type AnyTypeWire,
  type AnyTypeWireGroup,
  type InferWireType,
  TypeWireError,
  typeWireGroupOf,
} from "@anywire/core";

/** The cradle that a record of wires gives, for `createContainer<CradleOf<typeof wires>>()`. */
export type CradleOf<W extends Record<string, AnyTypeWire>> = {
  readonly [K in keyof W]: InferWireType<W[K]>;
};

/** A group that exposes each wire of a record under its name there. */
export function cradleWiresOf(wires: Readonly<Record<string, AnyTypeWire>>): AnyTypeWireGroup {
  return typeWireGroupOf(
    Object.entries(wires).map(([name, wire]) => {
      if (wire?.exposedAs) return wire.exposedAs(name);
      const advice = "it is not a wire. If it is undefined, look for a circular module import.";
      throw new TypeWireError("InvalidWire", [name], advice);
    }),
  );
}
