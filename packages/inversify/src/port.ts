import type { NativeKey } from "@anywire/core";
import { type ContainerPort, type KeyPort, labelOf, type PortedKey } from "@anywire/core/adapter";
import { adoptPlacements } from "./adoption.js";
import { declareInjections } from "./inject-wire.js";
import { isBound, placedUnder, providerFor } from "./lookups.js";
import { KIND, refuse } from "./placement.js";
import { isConstrained, type Query, queryOf } from "./query.js";
import {
  type InversifyContainer,
  type NativeBinding,
  nearestBindings,
  SITE,
  type Site,
  type Sited,
} from "./site.js";
import type { Container6 } from "./v6/internals.js";
import { site6Of } from "./v6/site.js";
import type { Container7 } from "./v7/internals.js";
import { site7Of } from "./v7/site.js";

/** The site of a container. A site of 7 or 8 is its own. */
export function siteOf(container: Sited<Site>): Site {
  if (container[SITE]) return container[SITE];
  declareInjections();
  return "createChild" in container
    ? site6Of(container as Container6, port)
    : site7Of(container as Container7, port);
}

/** How plain, named and tagged keys are registered and read. */
export const keyPort: KeyPort<object, NativeKey> = {
  register(container, key, provide, scope) {
    const site = siteOf(container);
    const query = queryOf(key);
    const siblings = site.bindingsOf(query.serviceIdentifier);
    if (!siblings.length) return site.add(query, provide, scope);
    const replaced = isConstrained(query) ? constrainedLike(site, query, key) : [...siblings];
    const index = replaced[0] ? siblings.indexOf(replaced[0]) : siblings.length;
    for (const binding of replaced) site.unbind(binding);
    return site.add(query, provide, scope, { index });
  },

  has(container, key, implicit, lookup) {
    const site = siteOf(container);
    const query = queryOf(key);
    const isKnown = nearestBindings(site, query.serviceIdentifier).length > 0;
    if (!isKnown)
      return !!implicit && typeof query.serviceIdentifier === "function" && site.autobinds();
    // Outside a lookup, a plain key is taken if it has any binding.
    const meansAny = !lookup && !isConstrained(query) && (!implicit || site.countsConstrained);
    return meansAny || isBound(site, query, lookup);
  },

  get: (container, key, lookup) => siteOf(container).resolve(key, lookup),
  providerOf: (container, key) => providerFor(siteOf(container), queryOf(key)),
  placedWires: (container, key) => placedUnder(siteOf(container), queryOf(key)),
};

/** A site's own bindings that a constrained key replaces. Those that serve other injections stay. */
function constrainedLike(site: Site, query: Query, key: NativeKey): NativeBinding[] {
  const { serviceIdentifier } = query;
  const rivals = site.bindingsOf(serviceIdentifier).filter((each) => site.answers(each, query));
  if (rivals.some((each) => site.answers(each, { serviceIdentifier, name: Symbol() }))) {
    refuse(labelOf(key), "a binding with no name or tag answers to it too. Constrain that one.");
  }
  return rivals;
}

export const port: ContainerPort<object> = {
  kind: KIND,
  awaitsPromises: true,
  announcesChanges: true,
  ownsRequestScope: true,
  isEmptiedByShutdown: true,
  // Inversify 6 reports a RangeError from a native factory as a cycle.
  rewraps: /^Error: It looks like there is a circular/,
  isContainer: (value) => (value as InversifyContainer).isCurrentBound,
  register: keyPort.register,
  has: keyPort.has,
  get: keyPort.get,
  providerOf: keyPort.providerOf,
  placedWires: keyPort.placedWires,
  intercepts(container, key) {
    const plain = (key as Partial<PortedKey<object>>).within ?? key;
    return typeof plain !== "object" && siteOf(container).isActivated(plain);
  },
  ownKeys: (container) => siteOf(container).keys(),
  createChild: (container) => siteOf(container).createChild(),
  parentOf: (container) => siteOf(container).parent?.handle,
  aliasOf: (container) => siteOf(container).handle,
  connect: (container, shutdown) => siteOf(container).connect(shutdown),

  attach(container) {
    const site = siteOf(container);
    site.attach();
    adoptPlacements(site);
  },
};
