import { Application, type Values, type Wires, wiringOf } from "../app/application.js";
import { TypeWireContainer } from "../container.js";
import { typeWireGroupOf } from "../wire/group.js";
import type { AnyTypeWire } from "../wire/types.js";
import type { AppOf } from "./app-types.js";

/**
 * An application on the built-in container: its wires, a value for each key that they import, and
 * wires that override. It does not compile unless they fit together.
 */
export const appOf = ((wires: Wires, externals?: Values, overrides?: Wires): Application => {
  const group = typeWireGroupOf(wiringOf("appOf", wires, externals, overrides) as AnyTypeWire[]);
  // `apply` reports by its promise. A trial in a scope throws here, where the caller can see it.
  new TypeWireContainer().createScope(group);
  const container = new TypeWireContainer();
  void group.apply(container);
  return new Application(container);
}) as unknown as AppOf;
