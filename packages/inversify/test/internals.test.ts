import { createInversifyAdapter } from "@anywire/inversify";
import { Container } from "inversify";
import { test } from "vitest";
import { expectRefusalWithout } from "../../core/test/support/hiding.js";
import { major } from "./major.js";

// Inversify is checked until it passes once, so nothing in this file lets it pass.

const under = (holder, names) => names.split(" ").map((name) => `${holder}.${name}`);

/** What a plug-in is given. */
function servicesOf(container) {
  const given = {};
  container.register(
    class {
      [Symbol.for("@inversifyjs/plugin/isPlugin")] = true;
      constructor(_, services) {
        given.services = services;
      }
      load() {}
    },
  );
  return given.services;
}

const PATHS =
  major === 6
    ? [
        ...under(
          "container",
          "_bindingDictionary _activations _metadataReader _get _planAndResolve _deactivateSingletons",
        ),
        ...under("container._bindingDictionary", "getMap add remove removeByCondition clone"),
      ]
    : [
        "container.register",
        ...under("services", "bindingService activationService planResultCacheService"),
        ...under(
          "services.bindingService",
          "get getNonParentBindings getNonParentBoundServices getById getByModuleId set removeById removeAllByModuleId removeAllByServiceId clone",
        ),
        ...under("services.activationService", "add get removeAllByServiceId"),
        ...under("services.planResultCacheService", "set clearCache"),
      ];

test.each(PATHS)("an Inversify without %s is refused", (path) => {
  const container = new Container();
  const root = { container, services: major > 6 && servicesOf(container) };
  expectRefusalWithout(root, path, () => createInversifyAdapter(container), "Inversify 6");
});
