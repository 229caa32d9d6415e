import { type NativeKey, type QualifiedKey, TypeWireError } from "@anywire/core";
import { type PlainKey, type PortedKey, qualifiedKeyOf } from "@anywire/core/adapter";
import { isBound } from "./inversify7.js";
import type { AnyContainer, Query } from "./majors.js";
import { majorOf, port } from "./port.js";

type Tag = string | number | symbol;

/** One of a key's bindings, in the terms of each major. */
interface Constraint {
  readonly query: Query;
  /** The tag by which Inversify 6 is asked whether it is bound. */
  readonly tag: readonly [Tag, unknown];
  /** The options by which 7 and 8 are asked. */
  readonly options?: object;
  apply(binding: AnyContainer): void;
}

/** The key of the binding that `@inject(key) @named(name)` injects. */
export function named<T = unknown>(key: PlainKey & NativeKey<T>, name: Tag): QualifiedKey<T> {
  return constrainedKey(["named", name], `named ${String(name)}`, {
    query: { serviceIdentifier: key, name },
    tag: ["named", name],
    options: { name },
    apply: (binding) => (binding.whenNamed ?? binding.whenTargetNamed).call(binding, name),
  });
}

/** The key of the binding that `@inject(key) @tagged(tag, value)` injects. */
export function tagged<T = unknown>(
  key: PlainKey & NativeKey<T>,
  tag: Tag,
  value: unknown,
): QualifiedKey<T> {
  return constrainedKey(["tagged", tag, value], `tagged ${String(tag)}=${String(value)}`, {
    query: { serviceIdentifier: key, tags: [{ key: tag, value }] },
    tag: [tag, value],
    options: { tag: { key: tag, value } },
    apply: (binding) => (binding.whenTagged ?? binding.whenTargetTagged).call(binding, tag, value),
  });
}

/** The key of the binding that a plain `@inject(key)` injects, beside named or tagged ones. */
export function unnamed<T = unknown>(key: PlainKey & NativeKey<T>): QualifiedKey<T> {
  return constrainedKey(["unnamed"], "unnamed", {
    query: { serviceIdentifier: key },
    // One of Inversify's own tags, with which a target still counts as untagged.
    tag: ["optional", true],
    apply: (binding) => (binding.whenDefault ?? binding.whenTargetIsDefault).call(binding),
  });
}

function constrainedKey<T>(
  qualifiers: readonly unknown[],
  suffix: string,
  { query, tag, options, apply }: Constraint,
): PortedKey<AnyContainer, T> {
  const key = query.serviceIdentifier;
  const has = (container: AnyContainer): boolean =>
    container.isBoundTagged?.(key, ...tag) ?? isBound(container, key, options);
  // Inversify 6 cannot ask one container about a constraint, but can ask its parent.
  const hasHere = (container: AnyContainer): boolean =>
    container.isCurrentBound(key, options) &&
    (!container.isBoundTagged || (has(container) && !(container.parent && has(container.parent))));

  return qualifiedKeyOf(
    key,
    qualifiers,
    (label): PortedKey<AnyContainer, T> => ({
      kind: port.kind,
      name: `${label} ${suffix}`,
      has,
      get: (container, id, lookup) => majorOf(container).get(container, id, query, lookup),
      register(container, _key, provide) {
        if (!hasHere(container)) return majorOf(container).add(container, key, provide, apply);
        const advice =
          "Inversify cannot remove one of a key's bindings. Delete the native one that answers to it.";
        throw new TypeWireError("InvalidWire", [`${label} ${suffix}`], advice);
      },
    }),
  );
}
