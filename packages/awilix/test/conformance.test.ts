import { createAwilixAdapter } from "@anywire/awilix";
import { runConformance } from "@anywire/conformance";
import { asFunction, createContainer } from "awilix";
import { describe, test } from "vitest";

describe.each([{}, { strict: true }, { injectionMode: "CLASSIC" }])("with %o", (options) => {
  runConformance(test, () => createAwilixAdapter(createContainer(options)), {
    bind({ container }, { key, inject = [], make }) {
      const factory = (cradle) => make(...inject.map((name) => cradle[name]));
      // The cases let singletons keep these transients, which strict mode must be told.
      container.register(key, asFunction(factory, { isLeakSafe: true }).proxy());
    },
    get: ({ container }, key) => container.resolve(key),
    shutdown: ({ container }) => container.dispose(),
    createChild: ({ container }) => createAwilixAdapter(container.createScope()),
  });
});
