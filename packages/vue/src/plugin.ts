import type { AnyApp, WireContainer } from "@anywire/core";
import { isApp, isolateSingletons } from "@anywire/core/adapter";
import { effectScope, type Plugin } from "vue";
import { createSingleton, PROVISION, refuse } from "./provision.js";

/** For `app.use`: gives the components an application, a container or a scope, and never closes it. */
export function wirePlugin(given: WireContainer | AnyApp): Plugin {
  const container = isApp(given) ? given.container : given;
  if (typeof container?.createScope !== "function" || typeof container.getSync !== "function") {
    refuse("wirePlugin", "pass an application, a TypeWireContainer or an adapter.");
  }
  isolateSingletons(container, createSingleton, "vue");
  return {
    install: (app) => void app.provide(PROVISION, { container, effects: effectScope(true) }),
  };
}
