import "reflect-metadata";
import {
  type DependencyContainer,
  type FactoryFunction,
  container as global,
  instanceCachingFactory,
  instancePerContainerCachingFactory,
} from "tsyringe";
import { branch, defineAll, leaf, type Service, type Subject } from "../shapes.js";

export const newContainer = (): DependencyContainer => global.createChildContainer();

export const tsyringe: Subject = (specs) => {
  const container = newContainer();
  const keys = defineAll<string>(specs, ({ name, lifetime }, imports) => {
    const make: FactoryFunction<Service> = imports
      ? (from) =>
          branch(from.resolve(imports[0]), from.resolve(imports[1]), from.resolve(imports[2]))
      : leaf;
    const caching =
      lifetime === "scoped" ? instancePerContainerCachingFactory : instanceCachingFactory;
    container.register(name, { useFactory: lifetime === "transient" ? make : caching(make) });
    return name;
  });
  const [, one, two, three] = keys as [string, string, string, string];
  return {
    get: (at) => container.resolve(keys[at] as string),
    async request() {
      const child = container.createChildContainer();
      const services: Service[] = [child.resolve(one), child.resolve(two), child.resolve(three)];
      await child.dispose();
      return services;
    },
  };
};
