import "reflect-metadata";
import { createAwilixAdapter } from "@anywire/awilix";
import { TypeWireContainer } from "@anywire/core";
import { compile } from "@anywire/core/compile";
import { createInversifyAdapter } from "@anywire/inversify";
import { createTsyringeAdapter } from "@anywire/tsyringe";
import { createContainer } from "awilix";
import { Container } from "inversify";
import { container as globalContainer } from "tsyringe";

export const CONTAINERS = {
  "built-in": () => new TypeWireContainer(),
  Inversify: () => createInversifyAdapter(new Container()),
  tsyringe: () => createTsyringeAdapter(globalContainer.createChildContainer()),
  awilix: () => createAwilixAdapter(createContainer({ strict: true })),
};

function compiled(container) {
  if (!compile(container)) throw new Error("This process may not generate code.");
  return container;
}

/** The built-in container and one adapter, each running generated code. */
export const COMPILED = {
  "compiled built-in": () => compiled(CONTAINERS["built-in"]()),
  "compiled tsyringe": () => compiled(CONTAINERS.tsyringe()),
};
