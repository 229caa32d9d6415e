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
  declare isSealed?: boolean;

  /** @internal */
  constructor(registry: Registry) {
    super(port as unknown as ContainerPort<object>, registry);
  }

  override async bind(wire: AnyTypeWire | AnyTypeWireGroup): Promise<void> {
    this.refuseIfSealed("apply");
    return super.bind(wire);
  }

  override async unbind(type: AnyTypeSymbol): Promise<void> {
    this.refuseIfSealed("unbind");
    return super.unbind(type);
  }

  override dispose(): Promise<void> {
    // From here on the engine's own refusal, `Disposed`, is the true one.
    this.isSealed = false;
    return super.dispose();
  }

  private refuseIfSealed(action: string): void {
    if (!this.isSealed) return;
    const advice =
      "Nest takes no bindings after start-up. Pass the wire to forRoot(), forFeature() or createScope().";
    throw new TypeWireError("InvalidWire", [action], advice);
  }
}
