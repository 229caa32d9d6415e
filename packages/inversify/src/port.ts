import type { NativeKey } from "@anywire/core";
import { type ContainerPort, type KeyPort, labelOf, type PortedKey } from "@anywire/core/adapter";
import { KIND, refuse } from "./blueprint.js";
import { declareInjections } from "./inject-wire.js";
import { isBound, markedWiresUnder, providerFor } from "./lookups.js";
import { makeAllKnown } from "./make-known.js";
import { isConstrained, type Query, queryOf } from "./query.js";
import { type Container6, isVersion6 } from "./v6/internals.js";
import { view6Of } from "./v6/view.js";
import type { Container7 } from "./v7/internals.js";
import { view7Of } from "./v7/view.js";
import {
  type ContainerView,
  type InversifyContainer,
  type NativeBinding,
  nearestBindings,
  VIEW,
  type Viewed,
} from "./view.js";

/** The view of a container. A view of 7 or 8 is its own. */
export function viewOf(container: Viewed<ContainerView>): ContainerView {
  if (container[VIEW]) return container[VIEW];
  declareInjections();
  return isVersion6(container)
    ? view6Of(container as Container6, port)
    : view7Of(container as Container7, port);
}

/** How plain, named and tagged keys are registered and read. */
export const keyPort: KeyPort<object, NativeKey> = {
  register(container, key, provide, scope) {
    const view = viewOf(container);
    const query = queryOf(key);
    const siblings = view.bindingsOf(query.serviceIdentifier);
    if (!siblings.length) return view.add(query, provide, scope);
    const replaced = isConstrained(query) ? constrainedLike(view, query, key) : [...siblings];
    const index = replaced[0] ? siblings.indexOf(replaced[0]) : siblings.length;
    for (const binding of replaced) view.unbind(binding);
    return view.add(query, provide, scope, { index });
  },

  has(container, key, implicit, lookup) {
    const view = viewOf(container);
    const query = queryOf(key);
    const isKnown = nearestBindings(view, query.serviceIdentifier).length > 0;
    if (!isKnown)
      return !!implicit && typeof query.serviceIdentifier === "function" && view.autobinds();
    // Outside a lookup, a plain key is taken if it has any binding.
    const meansAny = !lookup && !isConstrained(query) && (!implicit || view.countsConstrained);
    return meansAny || isBound(view, query, lookup);
  },

  get: (container, key, lookup) => viewOf(container).resolve(key, lookup),
  providerOf: (container, key) => providerFor(viewOf(container), queryOf(key)),
  placedWires: (container, key) => markedWiresUnder(viewOf(container), queryOf(key)),
};

/** A view's own bindings that a constrained key replaces. Those that serve other injections stay. */
function constrainedLike(view: ContainerView, query: Query, key: NativeKey): NativeBinding[] {
  const { serviceIdentifier } = query;
  const rivals = view.bindingsOf(serviceIdentifier).filter((each) => view.answers(each, query));
  if (rivals.some((each) => view.answers(each, { serviceIdentifier, name: Symbol() }))) {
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
    return typeof plain !== "object" && viewOf(container).isActivated(plain);
  },
  ownKeys: (container) => viewOf(container).keys(),
  createChild: (container) => viewOf(container).createChild(),
  parentOf: (container) => viewOf(container).parent?.handle,
  aliasOf: (container) => viewOf(container).handle,
  connect: (container, shutdown) => viewOf(container).connect(shutdown),

  attach(container) {
    const view = viewOf(container);
    view.attach();
    makeAllKnown(view);
  },
};
