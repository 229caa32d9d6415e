import { refuse } from "../errors.js";
import { typeWireOf, type WireOptions } from "../wire/define.js";
import type { ImportedValues, TypeWire, WireImports } from "../wire/types.js";
import { assertNoLoneScope } from "./lone-scope.js";

/** A wire for `fn` with its first parameter filled in by the imports. Labelled by its name. */
export function functionWireOf<I extends WireImports, A extends unknown[], R>(
  fn: (values: NoInfer<ImportedValues<I>>, ...args: A) => R,
  imports: I,
  options?: Partial<WireOptions<(...args: A) => R>>,
): TypeWire<(...args: A) => R> {
  if (typeof fn !== "function") refuse("functionWireOf", "pass a function, then its imports.");
  assertNoLoneScope(fn.name, options);
  return typeWireOf<(...args: A) => R, I>({
    ...options,
    token: options?.token ?? (fn.name || "function"),
    imports,
    createWith:
      (values: ImportedValues<I>) =>
      (...args) =>
        fn(values, ...args),
  });
}
