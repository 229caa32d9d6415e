import { refuse } from "../errors.js";
import { typeWireOf, type WireOptions } from "../wire/define.js";
import type { TypeWire, WireImport } from "../wire/types.js";

/** A wire for `new Class(...)`, with one import for each argument. Labelled by the class's name. */
export function classWireOf<T, A extends unknown[]>(
  Class: new (...args: A) => T,
  wires: NoInfer<Readonly<{ [K in keyof A]: WireImport<A[K]> }>>,
  options?: Partial<WireOptions<T>>,
): TypeWire<T> {
  if (typeof Class !== "function" || !Array.isArray(wires)) {
    refuse("classWireOf", "pass a class and an array of wires, one for each argument.");
  }
  return typeWireOf({
    ...options,
    token: options?.token ?? (Class.name || "class"),
    imports: wires as WireImport[],
    createWith: (values) => new Class(...(values as A)),
  });
}
