import { labelOf, type PlainKey } from "@anywire/core/adapter";
import type { Query } from "../query.js";
import { isThenable } from "../thenable.js";
import { Injection, STANDS_FOR } from "./ancestry.js";
import { SERVE, type SpecialKey, siteOfService } from "./hooks.js";
import {
  type Argument,
  acceptAll,
  type Binding7,
  type Cache7,
  type Context7,
  EMPTY,
} from "./internals.js";

// `get` abandons a pending value, and `getAsync` hides one that is ready. A probe is a binding
// that injects one query, and gives its value, its promise or its error after running it once.

/** A key that stands for one binding, which no container holds. */
export function keyFor(
  name: string,
  serve: SpecialKey[typeof SERVE],
  standsFor?: Injection | null,
): PlainKey {
  // A function, since Inversify's messages cannot print other objects.
  const key = Object.defineProperty(() => {}, "name", { value: name });
  return Object.assign(key, { [SERVE]: serve, [STANDS_FOR]: standsFor }) as unknown as PlainKey;
}

/** Injects the `Lookup`: one object for the whole of a native lookup. */
export const LOOKUP: PlainKey = /* @__PURE__ */ keyFor("lookup", (service) => [
  siteOfService(service)?.prober.lookupBinding as Binding7,
]);

export function argumentOf(query: Query): Argument {
  return {
    kind: query.isMultiple ? 0 : 1,
    value: query.serviceIdentifier,
    name: query.name,
    tags: Injection.of(query).tags,
    optional: !!query.optional,
    chained: !!query.chained,
  };
}

export const LOOKUP_ARGUMENT: Argument = /* @__PURE__ */ argumentOf({ serviceIdentifier: LOOKUP });

class Pending {
  constructor(readonly promise: Promise<unknown>) {}
}

export class Probe implements Binding7 {
  readonly id = this;
  readonly type = "ResolvedValue";
  readonly scope = "Singleton";
  readonly isSatisfiedBy = acceptAll;
  readonly serviceIdentifier: PlainKey;
  readonly metadata: { readonly arguments: readonly Argument[] };

  /** With `only`, that binding answers. `asked` is then the injection that it answers. */
  constructor(query: Query, importer: Injection | undefined, only?: Binding7, asked?: Injection) {
    const name = importer ? labelOf(importer.serviceIdentifier as PlainKey) : "a wire";
    this.serviceIdentifier = keyFor(name, () => [this], importer ?? null);
    const target = only
      ? { serviceIdentifier: keyOfOnly(only, asked ?? Injection.of(query, importer)) }
      : query;
    // The lookup comes first, to be joined before anything else runs.
    this.metadata = { arguments: [LOOKUP_ARGUMENT, argumentOf(target)] };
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
    // biome-ignore lint/suspicious/noThenProperty: the promise is this probe's own
    Object.assign(value, { then: () => new Pending(promise) });
  }

  run(context: Context7): unknown {
    const result = context.get(this.serviceIdentifier);
    return result instanceof Pending ? result.promise : result;
  }
}

function keyOfOnly(binding: Binding7, injection: Injection): PlainKey {
  const unconstrained = new Proxy(binding, {
    get: (target, name) => (name === "isSatisfiedBy" ? acceptAll : Reflect.get(target, name)),
  });
  return keyFor(labelOf(binding.serviceIdentifier), () => [unconstrained], injection);
}
