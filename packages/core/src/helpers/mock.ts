import { refuse } from "../errors.js";
import { labelOf } from "../wire/recipe.js";
import type { TypeWire } from "../wire/types.js";
import { wireDataOf } from "../wire/wire-data.js";

/** A wire of the same type whose value has only the members given. Using another one throws. */
export function mockOf<T extends object>(
  wire: TypeWire<T>,
  partial: NoInfer<Partial<T>>,
): TypeWire<T> {
  const label = labelOf(wireDataOf(wire, "mockOf").type.symbol);
  if (Object(partial) !== partial)
    refuse(label, "give mockOf an object of the members to stand in.");
  const mock = new Proxy(partial, {
    get(target, member, receiver) {
      // `await`, JSON and printing look for these on any value.
      const isProbe = typeof member === "symbol" || member === "then" || member === "toJSON";
      if (!isProbe && !(member in target)) {
        refuse(label, `its mock has no "${member}". Add that member to mockOf().`);
      }
      return Reflect.get(target, member, receiver);
    },
  });
  return wire.withValue(mock as T);
}
