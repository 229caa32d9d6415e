import { createContainer, type Resolver } from "awilix";
import { branch, defineAll, leaf, type Service, type Subject } from "../shapes.js";

const LIFETIMES = { singleton: "SINGLETON", transient: "TRANSIENT", scoped: "SCOPED" } as const;

/** Plain resolvers, which skip both the cradle's proxy and the parsing of parameter names. */
export const awilix: Subject = (specs) => {
  const container = createContainer();
  const keys = defineAll<string>(specs, ({ name, lifetime }, imports) => {
    const resolve: Resolver<Service>["resolve"] = imports
      ? (from) =>
          branch(from.resolve(imports[0]), from.resolve(imports[1]), from.resolve(imports[2]))
      : leaf;
    container.register(name, { resolve, lifetime: LIFETIMES[lifetime] });
    return name;
  });
  const [, one, two, three] = keys as [string, string, string, string];
  return {
    get: (at) => container.resolve(keys[at] as string),
    async request() {
      const scope = container.createScope();
      const services: Service[] = [scope.resolve(one), scope.resolve(two), scope.resolve(three)];
      await scope.dispose();
      return services;
    },
  };
};
