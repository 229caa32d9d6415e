import type { BindingContext, ContainerOptions, ResolutionContext, TypeWire } from "@anywire/core";
import {
  ContainerAdapter,
  type ContainerPort,
  containerWireOf,
  nativeScopeOf,
} from "@anywire/core/adapter";
import type { AwilixContainer } from "awilix";
import { port } from "./port.js";

/** A container or scope of awilix 8 to 14. */
export interface AnyAwilixContainer {
  hasRegistration(name: string | symbol): boolean;
  createScope(): unknown;
}

/** Wires in an awilix container. */
export class AwilixAdapter<
  C extends AnyAwilixContainer = AwilixContainer,
> extends ContainerAdapter<C> {
  constructor(container: C, options?: ContainerOptions) {
    super(port as unknown as ContainerPort<C>, container, options);
  }
}

/** An adapter over an awilix container or scope. */
export function createAwilixAdapter<C extends AnyAwilixContainer>(
  container: C,
  options?: ContainerOptions,
): AwilixAdapter<C> {
  return new AwilixAdapter(container, options);
}

/** The container as something to look wires up in. */
export function adaptToResolutionContext(container: AnyAwilixContainer): ResolutionContext {
  return new AwilixAdapter(container);
}

/** The container as something to apply wires to. */
export function adaptToBindingContext(container: AnyAwilixContainer): BindingContext {
  return new AwilixAdapter(container);
}

/** awilix's lifetime for a scope; `undefined` if it has none. */
export function adoptScope(scope?: string): "SINGLETON" | "TRANSIENT" | "SCOPED" | undefined {
  return nativeScopeOf(
    { singleton: "SINGLETON", transient: "TRANSIENT", scoped: "SCOPED" } as const,
    scope,
  );
}

/** A wire for the container or scope that was asked, which is what a resolver is given. */
export function nativeContainer(): TypeWire<AwilixContainer>;
export function nativeContainer<C extends AnyAwilixContainer>(): TypeWire<C>;
export function nativeContainer<C>(): TypeWire<C> {
  return containerWireOf(port.kind);
}
