import type { PlainKey, Provide } from "@anywire/core/adapter";
import { type DependencyContainer, delay, Lifecycle } from "tsyringe";

/** What tsyringe 4 has no public method for: finding a parent or a registration, and removing one. */
export interface Internals {
  readonly parent?: DependencyContainer;
  getRegistration(key: PlainKey): { provider: { provide?: Provide<DependencyContainer> } } | null;
  readonly _registry: {
    getAll(key: PlainKey): { provider: unknown }[];
    setAll(key: PlainKey, registrations: unknown[]): void;
  };
}

export function internalsOf(container: DependencyContainer): Internals {
  return container as unknown as Internals;
}

/** Resolution-scoped: one object per native lookup, holding the container that was asked. */
export const LOOKUP: symbol = Symbol.for("anywire.lookup");

const OPTIONS = { lifecycle: Lifecycle.Transient };

/** Makes a key's registrations `others` and then a wire. Returns what removes the wire alone. */
export function registerAfter(
  others: readonly unknown[],
  container: DependencyContainer,
  key: PlainKey,
  provide: Provide<DependencyContainer>,
): () => void {
  // A factory starts a new resolution. A delayed class is the one provider that can both resolve
  // within the current one and give any value.
  const createProxy = (resolve: (key: never) => unknown): unknown => {
    const lookup = resolve(LOOKUP as never) as { container: DependencyContainer };
    return provide(lookup.container, lookup);
  };
  const useClass = delay(Object as never);
  useClass.createProxy = createProxy;
  const provider = { useClass, provide };
  const registry = internalsOf(container)._registry;
  registry.setAll(key, [...others, { provider, options: OPTIONS }]);
  return () => {
    registry.setAll(
      key,
      registry.getAll(key).filter((registration) => registration.provider !== provider),
    );
  };
}
