import { type NativeKey, type QualifiedKey, TypeWireError } from "@anywire/core";
import { type PlainKey, type PortedKey, qualifiedKeyOf } from "@anywire/core/adapter";
import { isBound } from "./inversify7.js";
import type { AnyContainer, Query } from "./majors.js";
import { majorOf, port } from "./port.js";

type Tag = string | number | symbol;

/** The key of the binding that `@inject(key) @named(name)` injects. */
export function named<T = unknown>(key: PlainKey & NativeKey<T>, name: Tag): QualifiedKey<T> {
  return qualifiedKeyOf(key, ["named", name], (label) =>
    constrainedKey(
      `${label} named ${String(name)}`,
      { serviceIdentifier: key, name },
      "named",
      name,
    ),
  );
}

/** The key of the binding that `@inject(key) @tagged(tag, value)` injects. */
export function tagged<T = unknown>(
  key: PlainKey & NativeKey<T>,
  tag: Tag,
  value: unknown,
): QualifiedKey<T> {
  const query: Query = { serviceIdentifier: key, tags: [{ key: tag, value }] };
  return qualifiedKeyOf(key, ["tagged", tag, value], (label) =>
    constrainedKey(`${label} tagged ${String(tag)}=${String(value)}`, query, tag, value),
  );
}

function constrainedKey<T>(
  label: string,
  query: Query,
  tag: Tag,
  value: unknown,
): PortedKey<AnyContainer, T> {
  const { serviceIdentifier: key, name } = query;
  const constraint = name === undefined ? { tag: { key: tag, value } } : { name };
  const has = (container: AnyContainer): boolean =>
    container.isBoundTagged?.(key, tag, value) ?? isBound(container, key, constraint);
  // Inversify 6 cannot ask one container about a constraint, but can ask its parent.
  const hasHere = (container: AnyContainer): boolean =>
    container.isCurrentBound(key, constraint) &&
    (!container.isBoundTagged || (has(container) && !(container.parent && has(container.parent))));

  return {
    kind: port.kind,
    name: label,
    has,
    get: (container, id, lookup) => majorOf(container).get(container, id, query, lookup),
    register(container, _key, provide) {
      if (hasHere(container)) {
        const advice =
          "Inversify cannot remove one of a key's bindings. Delete the native one that answers to it.";
        throw new TypeWireError("InvalidWire", [label], advice);
      }
      return majorOf(container).add(container, key, provide, (binding) => {
        if (binding.whenTargetTagged) binding.whenTargetTagged(tag, value);
        else if (name === undefined) binding.whenTagged(tag, value);
        else binding.whenNamed(name);
      });
    },
  };
}
