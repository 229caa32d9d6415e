import { externalWireOf, typeWireOf } from "@anywire/core";
import { expect, test } from "vitest";
import { CONTAINERS } from "./support/containers.js";

// The factory asks the native container for the wire's key. awilix refuses that by itself, as a cycle.
const FACTORIES = {
  Inversify: (native) => native.bind("factory").toFactory((context) => () => context.get("node")),
  tsyringe: (native) =>
    native.register("factory", { useFactory: (from) => () => from.resolve("node") }),
};

test.each(Object.entries(FACTORIES))(
  "a transient builds a tree of itself through a factory of %s",
  async (name, bindFactory) => {
    let left = 3;
    const node = typeWireOf({
      token: "Node",
      scope: "transient",
      imports: [externalWireOf("factory")],
      createWith: ([create]) => [--left ? create() : "leaf"],
    }).exposedAs("node");
    const adapter = CONTAINERS[name]();
    bindFactory(adapter.container);
    await node.apply(adapter);
    expect(node.getInstanceSync(adapter)).toEqual([[["leaf"]]]);
    left = Infinity;
    await expect(node.getInstance(adapter)).rejects.toMatchObject({ reason: "CircularDependency" });
  },
);
