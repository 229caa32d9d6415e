import type { NativeLookup } from "@anywire/core/adapter";
import type { AwilixContainer } from "awilix";
import { followCache } from "./cache.js";
import { type Name, rootOf } from "./family.js";
import { type Lifetime, lifetimeOf } from "./resolver.js";

// Strict mode compares a service's lifetime with those on awilix's stack. A wire that another wire
// imported, or that went on after an `await`, is not on it, so a stand-in is put there.

const STAND_IN: unique symbol = Symbol.for("anywire.awilix.importer");

interface StandIn {
  lifetime: Lifetime;
  resolve(): unknown;
  readonly isLeakSafe: true;
}

const idle = (): undefined => undefined;

/** Resolves a name so that strict mode checks it against the wire that would keep it. */
export function resolveStrictly(
  container: AwilixContainer,
  name: Name,
  lookup: NativeLookup,
): unknown {
  const keeper = lookup
    .origin?.()
    .wires.findLast(({ scope }) => scope !== "transient" && scope !== "request");
  // A singleton outlives any wire, and is on the stack itself for what it needs.
  if (!keeper || (container.getRegistration(name) as StandIn | null)?.lifetime === "SINGLETON") {
    return container.resolve(name);
  }

  const root = rootOf(container);
  const standIn = standInOf(root);
  standIn.lifetime = lifetimeOf(keeper.scope ?? "singleton", container === root);
  // This name finds the stand-in's registration, equals no other, and reads as the wire afterwards.
  const label = keeper.type.symbol.description;
  let isFound = false;
  const alias = { [Symbol.toPrimitive]: () => (isFound ? label : STAND_IN), toString: () => label };
  standIn.resolve = () => {
    isFound = true;
    const value = container.resolve(name);
    followCache(root).family.hasWireToStore = true;
    return value;
  };
  try {
    return container.resolve(alias as never);
  } finally {
    standIn.lifetime = "TRANSIENT";
    standIn.resolve = idle;
  }
}

function standInOf(root: AwilixContainer): StandIn {
  followCache(root);
  if (!root.hasRegistration(STAND_IN)) {
    // With a `provide` it passes for a wire, whose value no cache stores.
    const standIn = { lifetime: "TRANSIENT", resolve: idle, isLeakSafe: true, provide: idle };
    root.register(STAND_IN, standIn as never);
  }
  return root.getRegistration(STAND_IN) as unknown as StandIn;
}
