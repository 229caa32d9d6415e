import { type AnyApp, TypeWireError, type WireContainer } from "@anywire/core";
import { isApp } from "@anywire/core/adapter";

export function refuse(caller: string, advice: string): never {
  throw new TypeWireError("InvalidWire", [caller], advice);
}

/** A container as it is, or an application's. */
export function checkedContainer(caller: string, given: WireContainer | AnyApp): WireContainer {
  const container = isApp(given) ? given.container : given;
  if ("evict" in Object(container))
    refuse(caller, "for a pool, call pool.use or pass pool.by(keyOf).");
  if ("headers" in Object(container))
    refuse(caller, `call it with the container, as in ${caller}(container).`);
  if (container instanceof Promise) refuse(caller, "this is a promise. Await app.start() first.");
  // An awilix container has a `createScope` too.
  if (typeof container?.createScope !== "function" || typeof container.getSync !== "function") {
    refuse(
      caller,
      "pass an application, a TypeWireContainer or an adapter first, not a native container.",
    );
  }
  return container;
}

export function checkFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== "function") refuse(caller, `pass a function as ${name}.`);
}
