import { TypeWireContainer, type WireContainer } from "@anywire/core";
import type { Subject } from "./shapes.js";
import { namedCreators, positionalCreators } from "./subjects/own-creators.js";
import { distinctlyNamed, exposed, plain, wiresIn, withOwnCreators } from "./subjects/wires.js";

// Loaded on demand, so that a process holds only the subject that it measures.

type Create = () => WireContainer;

export const CONTAINERS: Record<string, () => Promise<Create>> = {
  "built-in": async () => () => new TypeWireContainer(),
  async Inversify() {
    const [{ Container }, { createInversifyAdapter }] = [
      await import("inversify"),
      await import("@anywire/inversify"),
    ];
    return () => createInversifyAdapter(new Container());
  },
  async tsyringe() {
    const { newContainer } = await import("./subjects/tsyringe.js");
    const { createTsyringeAdapter } = await import("@anywire/tsyringe");
    return () => createTsyringeAdapter(newContainer());
  },
  async awilix() {
    const [{ createContainer }, { createAwilixAdapter }] = [
      await import("awilix"),
      await import("@anywire/awilix"),
    ];
    return () => createAwilixAdapter(createContainer());
  },
};

export const PEERS: Record<string, () => Promise<Subject>> = {
  Inversify: async () => (await import("./subjects/inversify.js")).inversify(true),
  "Inversify, JIT": async () => (await import("./subjects/inversify.js")).inversify(false),
  tsyringe: async () => (await import("./subjects/tsyringe.js")).tsyringe,
  awilix: async () => (await import("./subjects/awilix.js")).awilix,
  "typed-inject": async () => (await import("./subjects/typed-inject.js")).typedInject,
  brandi: async () => (await import("./subjects/brandi.js")).brandi,
};

export const LIMIT: string = "Closures by hand";
export const wiresOn = (container: string, variant = "Wires"): string => `${variant}, ${container}`;

const VARIANTS = {
  Wires: () => plain,
  "Wires with keys": () => exposed,
  "Wires with distinct names": () => distinctlyNamed,
  "Wires with own creators": async () => withOwnCreators(await namedCreators()),
};

export const SUBJECTS: Record<string, () => Promise<Subject>> = {
  ...PEERS,
  "Inversify with own creators": async () =>
    (await import("./subjects/inversify.js")).inversify(true, await positionalCreators()),
  [LIMIT]: async () => (await import("./subjects/closures.js")).closures,
  ...Object.fromEntries(
    Object.entries(VARIANTS).flatMap(([variant, define]) =>
      Object.entries(CONTAINERS).map(([name, load]) => [
        wiresOn(name, variant),
        async () => wiresIn(await load(), await define()),
      ]),
    ),
  ),
};
