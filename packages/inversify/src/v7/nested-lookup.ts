import { labelOf, type PlainKey } from "@anywire/core/adapter";
import type { Query } from "../query.js";
import { isThenable } from "../thenable.js";
import {
  type Argument,
  acceptAll,
  argumentOf,
  type Binding7,
  type Cache7,
  type Context7,
  EMPTY,
} from "./internals.js";
import { keyFor } from "./special-keys.js";

class Pending {
  constructor(readonly promise: Promise<unknown>) {}
}

/**
 * A lookup that the engine makes in a container. `get` abandons a pending value, and `getAsync` hides
 * one that is ready. So this is a binding that injects what is wanted, as its last argument, and gives
 * that value, its promise or its error after running it once.
 */
export class NestedLookup implements Binding7 {
  readonly id = this;
  readonly type = "ResolvedValue";
  readonly scope = "Singleton";
  readonly isSatisfiedBy = acceptAll;
  readonly serviceIdentifier: PlainKey;
  readonly metadata: { readonly arguments: readonly Argument[] };

  /** Inversify's messages call it by `name`. */
  constructor(name: string, ...queries: Query[]) {
    this.serviceIdentifier = keyFor(name, () => [this]);
    this.metadata = { arguments: queries.map(argumentOf) };
  }

  factory(...values: unknown[]): unknown {
    return values[values.length - 1];
  }

  get cache(): Cache7 {
    return EMPTY;
  }

  /** A singleton's promise is put here just before Inversify returns what its `then` gives. */
  set cache({ value }: Cache7) {
    if (!isThenable(value)) return;
    const promise = Promise.prototype.then.call(value);
    // biome-ignore lint/suspicious/noThenProperty: the promise is this lookup's own
    Object.assign(value, { then: () => new Pending(promise) });
  }

  run(context: Context7): unknown {
    const result = context.get(this.serviceIdentifier);
    return result instanceof Pending ? result.promise : result;
  }
}

/** A query that one binding answers, whatever its constraint. */
export function queryForOnly(
  binding: Binding7,
  name: string = labelOf(binding.serviceIdentifier),
): Query {
  const unconstrained = new Proxy(binding, {
    get: (target, name) => (name === "isSatisfiedBy" ? acceptAll : Reflect.get(target, name)),
  });
  return { serviceIdentifier: keyFor(name, () => [unconstrained]) };
}
