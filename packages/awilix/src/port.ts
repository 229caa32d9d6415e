import {
  type ContainerPort,
  cycleThrough,
  expectSilentChanges,
  nativeChanged,
  type PlainKey,
  type Registration,
  wrapMethod,
} from "@anywire/core/adapter";
import type { AwilixContainer } from "awilix";
import { followCache, type WireResolver } from "./cache.js";
import { cycleIn, type Name, ownNamesOf, parentOf } from "./internals.js";
import { lifetimeOf, Resolver } from "./resolver.js";
import { connect, followShutdown } from "./shutdown.js";
import { resolveStrictly } from "./strict.js";

/** Each call of awilix's `register` lists its argument's keys twice, so one call does for all. */
function registerAll(
  container: AwilixContainer,
  registrations: readonly Registration<AwilixContainer>[],
): void {
  const { family } = followCache(container);
  const isRoot = !parentOf(container);
  // `register(name, resolver)` would make V8 a hidden class for each name.
  const named = Object.create(null);
  for (const [key, provide, scope, isOwnSymbol] of registrations) {
    // A wire's own symbol follows its key, which a scope may override, so that scope's cache is asked.
    const lifetime = lifetimeOf(scope, isRoot && !isOwnSymbol);
    named[key as Name] = new Resolver(key as Name, provide, lifetime, family);
  }
  family.wires = named;
  try {
    container.register(named);
  } finally {
    family.wires = undefined;
  }
}

function unregister(container: AwilixContainer, key: PlainKey, provide: unknown): void {
  // There is no removal, but a falsy registration is passed over.
  if (providerOf(container, key) === provide) container.register(key as Name, false as never);
}

function providerOf(container: AwilixContainer, key: unknown): WireResolver["provide"] | undefined {
  return (container.getRegistration(key as Name) as Partial<WireResolver> | null)?.provide;
}

/**
 * Each container has a `register` of its own, so only its text tells it from a test's spy. Where the
 * text is hidden it is taken for a spy, which only makes lookups slower.
 */
function hasOwnRegister({ register }: AwilixContainer): boolean {
  return Function.prototype.toString.call(register).includes("getOwnPropertySymbols");
}

function announceChanges(container: AwilixContainer): void {
  const { family } = followCache(container);
  // Restoring a spy that is older than the wrapper removes the wrapper too.
  if (!hasOwnRegister(container)) expectSilentChanges(container);
  wrapMethod(container, "register", (register, names: Name | object) => {
    try {
      return register();
    } finally {
      // Strict mode reads the lifetime of what is registered, and looks in no cache afterwards.
      family.resolving = undefined;
      if (typeof names !== "object") nativeChanged(container, names);
      else if (names && names !== family.wires) {
        for (const name of Reflect.ownKeys(names)) nativeChanged(container, name);
      }
    }
  });
}

export const port: ContainerPort<AwilixContainer> = {
  kind: "awilix",
  announcesChanges: true,
  isContainer: (value) => value.hasRegistration,
  // awilix ignores a class as a name, and answers these two by itself.
  accepts: (key) => typeof key !== "function" && key !== "constructor" && key !== "toJSON",

  registerAll,
  unregister,
  register(container, key, provide, scope) {
    registerAll(container, [[key, provide, scope]]);
    return () => unregister(container, key, provide);
  },

  // This also goes round awilix's stack of names, which lets a scope's wire and its parent's share a key.
  providerOf,
  ownKeys: ownNamesOf,

  get(container, key, lookup) {
    const name = key as Name;
    const { family } = followCache(container);
    const { refusal } = family;
    try {
      // For a few unregistered names, such as `then`, awilix gives a value instead of an error.
      if (!container.hasRegistration(name)) throw key;
      return container.options.strict
        ? resolveStrictly(container, name, lookup)
        : container.resolve(name);
    } catch (error) {
      const cycle = cycleIn(error);
      throw cycle ? cycleThrough(cycle) : error;
    } finally {
      // The engine deals with a refusal in here, so it has not spoilt what is being built outside.
      family.refusal = refusal;
    }
  },

  has: (container, key) => container.hasRegistration(key as Name),
  createChild: (container) => container.createScope(),
  parentOf,
  connect,

  attach(container) {
    announceChanges(container);
    followShutdown(container);
  },
};
