import { type ContainerPort, cycleThrough } from "@anywire/core/adapter";
import type { AwilixContainer } from "awilix";

type Name = string | symbol;
type Port = ContainerPort<AwilixContainer>;

const SHUTDOWN: symbol = Symbol.for("anywire.shutdown");

/** Each call of awilix's `register` lists its argument's keys twice, so one call does for all. */
const registerAll: Required<Port>["registerAll"] = (container, registrations) => {
  // `register(name, resolver)` would make V8 a hidden class for each wire's symbol.
  const named = Object.create(null);
  for (const [key, resolve, scope] of registrations) {
    // Any lifetime but transient would have awilix cache the value. Strict mode is told instead
    // what may be kept: a scoped wire too, since a singleton asks the root and gets ScopeRequired.
    named[key as Name] = { resolve, isLeakSafe: scope === "singleton" || scope === "scoped" };
  }
  container.register(named);
};

export const port: Port = {
  kind: "awilix",
  isContainer: (value) => value.hasRegistration,
  // awilix ignores a class as a name, and answers these two by itself.
  accepts: (key) => typeof key !== "function" && key !== "constructor" && key !== "toJSON",

  registerAll,

  register(container, key, provide, scope) {
    registerAll(container, [[key, provide, scope]]);
    return () => {
      // There is no removal, but a falsy registration is passed over.
      if (container.getRegistration(key as Name)?.resolve === provide) {
        container.register(key as Name, false as never);
      }
    };
  },

  // This also goes round awilix's stack of names, which lets a scope's wire and its parent's share a key.
  providerOf: (container, key) => container.getRegistration(key as Name)?.resolve,

  get(container, key) {
    try {
      // For a few unregistered names, such as `then`, awilix gives a value instead of an error.
      if (!container.hasRegistration(key as Name)) throw key;
      return container.resolve(key as Name);
    } catch (error) {
      const loop = /^AwilixResolutionError.*Cyclic dep.*Resolution path: (.*)/s.exec(String(error));
      if (!loop?.[1]) throw error;
      throw cycleThrough(loop[1].replace(/Symbol\((.*?)\)/g, "$1").split(" -> "));
    }
  },

  has: (container, key) => container.hasRegistration(key as Name),
  createChild: (container) => container.createScope(),

  parentOf(container) {
    // A scope's parent is only on record under a symbol of awilix's own.
    const family = Object.getOwnPropertySymbols(container).find(
      (it) => it.description === "familyTree",
    );
    return (container as unknown as Record<symbol, AwilixContainer[]>)[family as symbol]?.[1];
  },

  connect(container, dispose) {
    // Throws if the container is disposed for good, as it is from awilix 14 on.
    container.resolve(SHUTDOWN, { allowUnregistered: true });
    container.cache.set(SHUTDOWN, { resolver: { dispose } as never, value: undefined });
  },
};
