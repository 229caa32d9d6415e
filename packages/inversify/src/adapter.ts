import type { BindingContext, ContainerOptions, ResolutionContext } from "@anywire/core";
import { ContainerAdapter, type ContainerPort, nativeScopeOf } from "@anywire/core/adapter";
import { port } from "./port.js";
import type { InversifyContainer } from "./view.js";

/** Wires in an Inversify container. */
export class InversifyAdapter<
  C extends InversifyContainer = InversifyContainer,
> extends ContainerAdapter<C> {
  constructor(container: C, options?: ContainerOptions) {
    super(port as unknown as ContainerPort<C>, container, options);
  }
}

/** An adapter over an Inversify 6, 7 or 8 container. */
export function createInversifyAdapter<C extends InversifyContainer>(
  container: C,
  options?: ContainerOptions,
): InversifyAdapter<C> {
  return new InversifyAdapter(container, options);
}

/** The container as something to look wires up in. */
export function adaptToResolutionContext(container: InversifyContainer): ResolutionContext {
  return new InversifyAdapter(container);
}

/** The container as something to apply wires to. */
export function adaptToBindingContext(container: InversifyContainer): BindingContext {
  return new InversifyAdapter(container);
}

/** Inversify's name for a scope; `undefined` if it has none. */
export function adoptScope(scope?: string): "Singleton" | "Transient" | "Request" | undefined {
  return nativeScopeOf(
    { singleton: "Singleton", transient: "Transient", request: "Request" } as const,
    scope,
  );
}
