import {
  type AnyTypeSymbol,
  type AnyTypeWire,
  type AnyTypeWireGroup,
  TypeWireError,
} from "@anywire/core";
import { ContainerAdapter, type ContainerPort } from "@anywire/core/adapter";
import { port, type Registry } from "./port.js";

/** The wires of a Nest application. Inject it to look wires up or to open a scope. */
export class NestAdapter extends ContainerAdapter<object> {
  /** @internal */
  declare isDisposed?: boolean;
  /** @internal Unset in a scope, which is not made by the constructor. */
  declare readonly isRoot?: boolean;

  /** @internal */
  constructor(registry: Registry) {
    super(port as unknown as ContainerPort<object>, registry);
    this.isRoot = true;
  }

  override async bind(wire: AnyTypeWire | AnyTypeWireGroup): Promise<void> {
    this.refuseIfSealed("apply");
    return super.bind(wire);
  }

  override async unbind(type: AnyTypeSymbol): Promise<void> {
    this.refuseIfSealed("unbind");
    return super.unbind(type);
  }

  override dispose(options?: { readonly signal?: AbortSignal }): Promise<void> {
    this.isDisposed = true;
    return super.dispose(options);
  }

  /** @internal */
  bindUnsealed(wire: AnyTypeWire | AnyTypeWireGroup): Promise<void> {
    return super.bind(wire);
  }

  /** @internal */
  unbindUnsealed(type: AnyTypeSymbol): Promise<void> {
    return super.unbind(type);
  }

  private refuseIfSealed(action: string): void {
    // Once it is disposed, the engine's own refusal is the true one.
    if (!this.isRoot || this.isDisposed) return;
    const advice =
      "Nest takes no bindings after start-up. Pass the wire to forRoot(), forFeature() or createScope().";
    throw new TypeWireError("InvalidWire", [action], advice);
  }
}
