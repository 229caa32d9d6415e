import { TypeWireError, type WireScope } from "@anywire/core";
import { builtInstanceOf, type Provide } from "@anywire/core/adapter";
import type { AwilixContainer } from "awilix";
import { type Family, followCache, type WireResolver } from "./cache.js";
import type { Name } from "./internals.js";

export type Lifetime = "SINGLETON" | "SCOPED" | "TRANSIENT";

/** The lifetime that a wire has in awilix's terms, where only the root has singletons. */
export function lifetimeOf(scope: WireScope, isInRoot: boolean): Lifetime {
  if (scope === "singleton" && isInRoot) return "SINGLETON";
  return scope === "singleton" || scope === "scoped" ? "SCOPED" : "TRANSIENT";
}

/** What a wire is registered as. */
export class Resolver implements WireResolver {
  declare readonly name: Name;
  /** A scoped wire is too, since a singleton asks the root for it and gets `ScopeRequired`. */
  declare readonly isLeakSafe: boolean;
  readonly #provide: Provide<AwilixContainer>;
  readonly #lifetime: Lifetime;
  readonly #family: Family;

  constructor(name: Name, provide: Provide<AwilixContainer>, lifetime: Lifetime, family: Family) {
    this.name = name;
    this.#provide = provide;
    this.isLeakSafe = lifetime !== "TRANSIENT";
    this.#lifetime = lifetime;
    this.#family = family;
  }

  /** An accessor, so that `{ ...registration, resolve }` is an override and passes for no wire. */
  get provide(): Provide<AwilixContainer> {
    return this.#provide;
  }

  /**
   * Strict mode would refuse the transient imports of a wire that it saw being built with a longer
   * lifetime. So that is shown only for a shutdown, or for a singleton that the root has built.
   */
  get lifetime(): Lifetime {
    const { root, disposals, wires: changeUnderWay } = this.#family;
    if (root.options.strict) {
      if (changeUnderWay) return "TRANSIENT";
      const mayShow =
        disposals || (this.#lifetime === "SINGLETON" && builtInstanceOf(this.#provide, root));
      if (!mayShow) return "TRANSIENT";
    }
    if (this.isLeakSafe) this.#family.resolving = this;
    return this.#lifetime;
  }

  resolve(asked: AwilixContainer): unknown {
    this.#family.resolving = undefined;
    // awilix is about to store the result.
    const storing = this.isLeakSafe && followCache(asked).family;
    try {
      const value = this.#provide(asked);
      if (storing) storing.hasWireToStore = true;
      return value;
    } catch (error) {
      if (error instanceof TypeWireError && error.reason === "AsyncOnlyBinding") {
        noteRefusal(asked, error);
      }
      throw error;
    }
  }
}

/** For when native code is refused a pending wire: keeps the rejections that follow out of caches. */
function noteRefusal(asked: AwilixContainer, error: unknown): void {
  const { family } = followCache(asked);
  family.refusal = { error, begunSince: new Set() };
  Promise.resolve().then(() => {
    family.refusal = undefined;
  });

  // A factory that read the wire after an `await` is in a cache already.
  for (const { cache } of new Set([asked, family.root])) {
    for (const [name, { value }] of cache) {
      if (!(value instanceof Promise)) continue;
      value.catch((reason) => {
        if (reason === error && cache.get(name)?.value === value) cache.delete(name);
      });
    }
  }
}
