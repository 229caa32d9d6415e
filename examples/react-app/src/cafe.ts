import { createAwilixAdapter } from "@anywire/awilix";
import {
  observe,
  TypeWireContainer,
  typeWireGroupOf,
  type WireContainer,
  type WireEvent,
} from "@anywire/core";
import { createInversifyAdapter } from "@anywire/inversify";
import { createTsyringeAdapter } from "@anywire/tsyringe";
import { Store, specialWire, tabWire } from "@example/cafe";
import { createContainer } from "awilix";
import { Container } from "inversify";
import { container as globalContainer } from "tsyringe";

const CONTAINERS = {
  "Built-in": (): WireContainer => new TypeWireContainer(),
  Inversify: (): WireContainer => createInversifyAdapter(new Container()),
  tsyringe: (): WireContainer => createTsyringeAdapter(globalContainer.createChildContainer()),
  awilix: (): WireContainer => createAwilixAdapter(createContainer()),
};

export type ContainerName = keyof typeof CONTAINERS;
export const CONTAINER_NAMES = Object.keys(CONTAINERS) as ContainerName[];

/** The café's wires in one container, and what has happened to them. */
export interface Cafe {
  readonly name: ContainerName;
  readonly container: WireContainer;
  readonly events: Store<readonly (WireEvent & { id: number })[]>;
  close(): Promise<void>;
}

export function openCafe(name: ContainerName): Cafe {
  const container = CONTAINERS[name]();
  void typeWireGroupOf([tabWire, specialWire]).apply(container);
  const events: Cafe["events"] = new Store<ReturnType<Cafe["events"]["get"]>>([]);
  // A wire may be built during a render, which must not update another component.
  const stop = observe(container, (event) =>
    queueMicrotask(() => events.set([{ ...event, id: events.get().length }, ...events.get()])),
  );
  return { name, container, events, close: () => container.dispose().finally(stop) };
}
