import "reflect-metadata";
import { createAwilixAdapter } from "@anywire/awilix";
import { TypeWireContainer } from "@anywire/core";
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
