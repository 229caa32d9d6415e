import { type AnyTypeWire, externalWireOf, typeWireOf, type WireContainer } from "@anywire/core";

/** A binding made in the container's own way: a factory, run at each use, of the keys it injects. */
export interface NativeBinding {
  readonly key: string | symbol;
  readonly inject?: readonly (string | symbol)[];
  make(...injected: unknown[]): unknown;
}

/** What native code can do with a started container. */
export interface NativeReader<C> {
  /** Resolves a key as native code does. `container` may be a scope. */
  get(container: C, key: string | symbol): unknown;
  /** The container's own shutdown. */
  shutdown(container: C): Promise<unknown>;
}

/** What native code can do with a container that takes bindings at any time. */
export interface NativeDriver<C> extends NativeReader<C> {
  /** Binds natively, in place of what this container had under the key. */
  bind(container: C, binding: NativeBinding): void;
  /** Makes a child in the container's own way, and gives its adapter. */
  createChild(container: C): C;
}

/** Gives a fresh container that has the native bindings and then the wires. */
export type Start<C> = (
  wires: readonly AnyTypeWire[],
  natives: readonly NativeBinding[],
) => Promise<C>;

/** The built-in container's native side is its keys, which external wires supply and read. */
export const throughExternalWires: NativeDriver<WireContainer> = {
  bind(container, { key, inject = [], make }) {
    const imports = inject.map((each) => externalWireOf(each));
    const factory = typeWireOf({
      token: key,
      scope: "transient",
      imports,
      createWith: (values) => make(...values),
    });
    void factory.exposedAs(key).apply(container);
  },
  get: (container, key) => externalWireOf(key).getInstanceSync(container),
  shutdown: (container) => container.dispose(),
  createChild: (container) => container.createScope(),
};
