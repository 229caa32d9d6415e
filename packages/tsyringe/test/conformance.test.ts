import "reflect-metadata";
import { runConformance } from "@anywire/conformance";
import { createTsyringeAdapter } from "@anywire/tsyringe";
import { container as global, inject, injectable } from "tsyringe";
import { test } from "vitest";

runConformance(test, () => createTsyringeAdapter(global.createChildContainer()), {
  bind({ container }, { key, inject: keys = [], make }) {
    // Through a constructor, where tsyringe wraps errors.
    class Injected {
      constructor(...values) {
        this.values = values;
      }
    }
    for (const [at, each] of keys.entries()) inject(each)(Injected, undefined, at);
    injectable()(Injected);
    container.register(key, { useFactory: (asked) => make(...asked.resolve(Injected).values) });
  },
  get: ({ container }, key) => container.resolve(key),
  shutdown: async ({ container }) => container.dispose(),
  createChild: ({ container }) => createTsyringeAdapter(container.createChildContainer()),
});
