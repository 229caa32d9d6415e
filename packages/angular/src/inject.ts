import { assertInInjectionContext, EnvironmentInjector, inject } from "@angular/core";
import {
  type TypeWire,
  TypeWireError,
  type WireCollection,
  type WireContainer,
} from "@anywire/core";
import { InjectorWires } from "./injector-wires.js";

/** The instance of a wire, or the members of a collection. Throws `AsyncOnlyBinding` if it is pending. */
export function injectWire<T>(wire: TypeWire<T>): T;
export function injectWire<T>(collection: WireCollection<T>): T[];
export function injectWire(wire: TypeWire<unknown> | WireCollection<unknown>): unknown {
  const wires = nearestWires(injectWire, "injectWire");
  if (typeof wire?.getInstanceSync !== "function") {
    const advice = "pass a wire. For a class or a token, use Angular's inject().";
    throw new TypeWireError("InvalidWire", ["injectWire"], advice);
  }
  return wires.run(() => wire.getInstanceSync(wires.container));
}

/** The container or scope of the nearest `provideWires`. */
export function injectContainer(): WireContainer {
  return nearestWires(injectContainer, "injectContainer").container;
}

export function nearestWires(caller: (...args: never[]) => unknown, name: string): InjectorWires {
  assertInInjectionContext(caller);
  const wires = inject(InjectorWires, { optional: true });
  if (!wires) {
    const advice =
      "there are no wires here. Add provideWires(wires) to the application's providers.";
    throw new TypeWireError("BindingNotFound", [name], advice);
  }
  // Angular asks a layout component before the route below it, and a scope can have only one parent.
  const ofRoute = inject(EnvironmentInjector, { optional: true })?.get(InjectorWires, null);
  if (ofRoute && !wires.isWithin(ofRoute)) {
    const advice =
      "the provideWires of a component above hides the route's own, or that of another environment injector. List the hidden wires in this component's providers instead.";
    throw new TypeWireError("InvalidWire", [name], advice);
  }
  return wires;
}
