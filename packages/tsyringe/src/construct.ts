import { TypeWireError } from "@anywire/core";
import type { Provide } from "@anywire/core/adapter";
import type { DependencyContainer } from "tsyringe";
import {
  checkInternals,
  type Internals,
  internalsOf,
  lineOf,
  type Resolution,
} from "./internals.js";

// No provider of tsyringe's can stand for a wire: a factory is not told of the resolution that it
// is part of, and a class cannot give any value. So a wire is registered as a class that is no
// function, and `construct` is taught to call it. That has to be on the prototype, because a child
// that the adapter has never seen may be the one that asks.

/** Holds the `provide` of a wire's stand-in class. Registered, for other copies of the adapter. */
export const PROVIDE: unique symbol = Symbol.for("anywire.tsyringe.provide");
const PROXIES: unique symbol = Symbol.for("anywire.tsyringe.proxies");

export interface WireClass {
  readonly [PROVIDE]?: Provide<DependencyContainer>;
}

type Constructing = Pick<Internals, "construct"> & { [PROXIES]?: WeakSet<object> };

/** Lets every container of this copy of tsyringe resolve wires. Others are built as before. */
export function teachWires(container: DependencyContainer): void {
  let base = internalsOf(container) as Constructing;
  if (base[PROXIES]) return;
  checkInternals(container);
  while (Object.getPrototypeOf(base).construct) base = Object.getPrototypeOf(base);
  const { construct } = base;
  const proxies = new WeakSet<object>();
  base[PROXIES] = proxies;
  base.construct = function (this: DependencyContainer, target: WireClass, resolution: Resolution) {
    if (typeof target === "function") return construct.call(this, target, resolution);
    const provide = target[PROVIDE];
    if (provide) return constructWire(this, provide, resolution);
    const proxy = construct.call(this, target, resolution);
    proxies.add(proxy as object);
    return proxy;
  };
}

/** Whether `delay` made this value. Reading any of its properties would build what it stands for. */
export function isDelayed(container: DependencyContainer, value: unknown): boolean {
  return !!(internalsOf(container) as Constructing)[PROXIES]?.has(value as object);
}

function constructWire(
  container: DependencyContainer,
  provide: Provide<DependencyContainer>,
  resolution: Resolution,
): unknown {
  try {
    return provide(container, resolution, resolution);
  } catch (error) {
    if (error instanceof TypeWireError && error.reason === "AsyncOnlyBinding") {
      // The factory's promise may not have been stored yet.
      Promise.resolve().then(() => forgetRefusal(container, error));
    }
    throw error;
  }
}

/**
 * For when native code has been refused a pending wire. An asynchronous factory turns that into a
 * rejection, which a singleton alias of it must not keep.
 */
function forgetRefusal(container: DependencyContainer, refusal: Error): void {
  const registrations = lineOf(container).flatMap((each) =>
    [...internalsOf(each)._registry._registryMap.values()].flat(),
  );
  for (const registration of registrations) {
    const { instance } = registration;
    if (isDelayed(container, instance) || !(instance instanceof Promise)) continue;
    instance.catch((error) => {
      // A constructor on the way puts the message into an error of its own.
      const isRefusal = error instanceof Error && error.message.includes(refusal.message);
      if (isRefusal && registration.instance === instance) registration.instance = undefined;
    });
  }
}
