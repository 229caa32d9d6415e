import "@angular/compiler";
import { createEnvironmentInjector, Injector, runInInjectionContext } from "@angular/core";
import { injectContainer, provideWires } from "@anywire/angular";
import { runConformance } from "@anywire/conformance";
import { test } from "vitest";

// An injector takes no providers once it is made, so the cases about native code use external wires.
runConformance(test, () =>
  runInInjectionContext(
    createEnvironmentInjector(provideWires([]), Injector.NULL),
    injectContainer,
  ),
);
