import type { BindingContext, ContainerOptions, ResolutionContext } from "@anywire/core";
import { ContainerAdapter, nativeScopeOf } from "@anywire/core/adapter";
import { type DependencyContainer, Lifecycle } from "tsyringe";
import { port } from "./port.js";

/** Wires in a tsyringe container. */
export class TsyringeAdapter extends ContainerAdapter<DependencyContainer> {
  constructor(container: DependencyContainer, options?: ContainerOptions) {
    super(port, container, options);
  }
}

/** An adapter over a tsyringe container: the global one or a child. */
export function createTsyringeAdapter(
  container: DependencyContainer,
  options?: ContainerOptions,
): TsyringeAdapter {
  return new TsyringeAdapter(container, options);
}

/** The container as something to look wires up in. */
export function adaptToResolutionContext(container: DependencyContainer): ResolutionContext {
  return new TsyringeAdapter(container);
}

/** The container as something to apply wires to. */
export function adaptToBindingContext(container: DependencyContainer): BindingContext {
  return new TsyringeAdapter(container);
}

/** tsyringe's lifecycle for a scope; `undefined` for an unknown one. */
export function adoptScope(scope?: string): Lifecycle | undefined {
  const { Singleton, Transient, ResolutionScoped, ContainerScoped } = Lifecycle;
  return nativeScopeOf(
    {
      singleton: Singleton,
      transient: Transient,
      request: ResolutionScoped,
      scoped: ContainerScoped,
    },
    scope,
  );
}
