import { TypeWireError, type WireContainer } from "@anywire/core";

export function refuse(caller: string, advice: string): never {
  throw new TypeWireError("InvalidWire", [caller], advice);
}

export function checkContainer(caller: string, container: WireContainer): void {
  if ("evict" in Object(container))
    refuse(caller, "for a pool, call pool.use or pass pool.by(keyOf).");
  if ("headers" in Object(container))
    refuse(caller, `call it with the container, as in ${caller}(container).`);
  // An awilix container has a `createScope` too.
  if (typeof container?.createScope !== "function" || typeof container.getSync !== "function") {
    refuse(caller, "pass a TypeWireContainer or an adapter first, not a native container.");
  }
}

export function checkFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== "function") refuse(caller, `pass a function as ${name}.`);
}
