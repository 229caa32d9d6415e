import "reflect-metadata";
import { createAwilixAdapter } from "@anywire/awilix";
import { TypeWireContainer } from "@anywire/core";
import { createInversifyAdapter } from "@anywire/inversify";
import { createTsyringeAdapter } from "@anywire/tsyringe";
import { createContainer } from "awilix";
import { Container } from "inversify";
import { Container as Container6 } from "inversify6";
import { Container as Container7 } from "inversify7";
import { container as globalContainer } from "tsyringe";

export const CONTAINERS = {
  "built-in": () => new TypeWireContainer(),
  "Inversify 6": () => createInversifyAdapter(new Container6()),
  "Inversify 7": () => createInversifyAdapter(new Container7()),
  "Inversify 8": () => createInversifyAdapter(new Container()),
  tsyringe: () => createTsyringeAdapter(globalContainer.createChildContainer()),
  awilix: () => createAwilixAdapter(createContainer()),
};
