import "reflect-metadata";
import { createAwilixAdapter } from "@anywire/awilix";
import { TypeWireContainer, type WireContainer } from "@anywire/core";
import { createInversifyAdapter } from "@anywire/inversify";
import { createTsyringeAdapter } from "@anywire/tsyringe";
import { createContainer } from "awilix";
import { Container } from "inversify";
import { container as globalContainer, instanceCachingFactory } from "tsyringe";
import { layered, SHAPES, type Shape, serviceOf } from "./shapes.js";

/** Makes a container and fills it. */
type Build = (count: number, shape: Shape) => [container: unknown, results: unknown[]];

function wiresIn(create: () => WireContainer): Build {
  return (count, shape) => {
    const container = create();
    return [container, SHAPES[shape](container, count)];
  };
}

function factoryOf([a, b, c]: string[]): (from: { resolve(key: string): unknown }) => object {
  return a && b && c
    ? (from) => serviceOf(from.resolve(a), from.resolve(b), from.resolve(c))
    : () => serviceOf();
}

/** Those that are not wires have only the shape "Three imports each". */
export const BUILDERS = {
  "Wires, built-in": wiresIn(() => new TypeWireContainer()),
  "Wires, Inversify": wiresIn(() => createInversifyAdapter(new Container())),
  "Wires, tsyringe": wiresIn(() => createTsyringeAdapter(globalContainer.createChildContainer())),
  "Wires, awilix": wiresIn(() => createAwilixAdapter(createContainer())),

  tsyringe(count) {
    const container = globalContainer.createChildContainer();
    const keys = layered<string>(count, (name, imports) => {
      container.register(name, { useFactory: instanceCachingFactory(factoryOf(imports)) });
      return name;
    });
    return [container, keys.map((key) => container.resolve(key))];
  },

  awilix(count) {
    const container = createContainer();
    const keys = layered<string>(count, (name, imports) => {
      container.register(name, { resolve: factoryOf(imports), lifetime: "SINGLETON" });
      return name;
    });
    return [container, keys.map((key) => container.resolve(key))];
  },

  "By hand"(count) {
    const creators = layered<() => object>(count, (_name, [a, b, c]) => {
      let instance: object | undefined;
      return () => (instance ??= serviceOf(a?.(), b?.(), c?.()));
    });
    return [creators, creators.map((create) => create())];
  },
} satisfies Record<string, Build>;

export type Builder = keyof typeof BUILDERS;
