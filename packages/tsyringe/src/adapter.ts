import type { BindingContext, ContainerOptions, ResolutionContext, TypeWire } from "@anywire/core";
import { ContainerAdapter, containerWireOf, nativeScopeOf } from "@anywire/core/adapter";
import type { DependencyContainer, Lifecycle } from "tsyringe";
import { LIFECYCLES } from "./internals.js";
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
  return nativeScopeOf(LIFECYCLES, scope);
}

/** A wire for the container that was asked, which is what `useFactory` is given. */
export function nativeContainer(): TypeWire<DependencyContainer> {
  return containerWireOf(port.kind);
}
