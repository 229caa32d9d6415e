import { keep } from "../kept.js";
import type { Injection } from "../read/classes.js";
import type { Imports } from "./imports.js";

/** The import that stands for an injection. `spell` gives the code for its key, names and tags. */
export function importOf<Key>(
  imports: Imports,
  injection: Injection<Key>,
  spell: (operand: Key) => string,
  type?: string,
): string {
  const { isWire, isMultiple, isChained, isOptional, isRequired, qualifiers } = injection;
  if (isWire && qualifiers.length) {
    keep("It has @injectWire with a name or tag. Write the wire by hand.");
  }
  const key = qualifiers.reduce(
    (inner, parts) =>
      `${imports.helper(parts.length > 1 ? "tagged" : "named")}(${inner}, ${parts.map(spell).join(", ")})`,
    spell(injection.key),
  );
  const typeArgument = type ? `<${type}>` : "";
  if (isMultiple) {
    const option = (isChained && "chained") || (isRequired && "required");
    return `${imports.helper("allOf")}${typeArgument}(${key}${option ? `, { ${option}: true }` : ""})`;
  }
  const wire = isWire ? key : `${imports.helper("externalWireOf")}${typeArgument}(${key})`;
  return isOptional ? `${imports.helper("optional")}(${wire})` : wire;
}
