import type { PlainKey } from "@anywire/core/adapter";
import {
  acceptAll,
  type Binding7,
  type BindingService,
  type Context7,
  EMPTY,
  type PlanCache,
} from "./internals.js";

// Keys that no container binds, and that the wrapped services answer. See `hooks.ts`.

/** A key with this method is answered by it. */
export const SERVE: unique symbol = Symbol.for("anywire.inversify.serve.1");
/** A key with this method is told of the cache that its plan goes into. */
export const PLANNED: unique symbol = Symbol.for("anywire.inversify.planned.1");
/** A class with this is bound by nothing, autobind included. */
export const UNBINDABLE: unique symbol = Symbol.for("anywire.inversify.unbindable.1");

export interface SpecialKey {
  [SERVE]?(service: BindingService): Binding7[] | undefined;
  [PLANNED]?(cache: PlanCache): void;
  [UNBINDABLE]?: true;
}

export function keyFor(name: string, serve: SpecialKey[typeof SERVE]): PlainKey {
  // A function, since Inversify's messages cannot print other objects.
  const key = Object.defineProperty(() => {}, "name", { value: name });
  return Object.assign(key, { [SERVE]: serve }) as unknown as PlainKey;
}

/** A key for what `value` makes of the context. In the request scope, that is once in a lookup. */
export function dynamicKey(value: (context: Context7) => unknown, scope: string): PlainKey {
  const serviceIdentifier = keyFor("context", () => [binding]);
  const binding: Binding7 = {
    id: serviceIdentifier,
    serviceIdentifier,
    type: "DynamicValue",
    scope,
    cache: EMPTY,
    isSatisfiedBy: acceptAll,
    value,
  };
  return serviceIdentifier;
}
