import type { PlainKey } from "@anywire/core/adapter";
import { noteActivation } from "../activation.js";
import { SITE, type Sited } from "../site.js";
import type {
  ActivationService,
  Binding7,
  BindingService,
  Context7,
  PlanCache,
  Services,
} from "./internals.js";
import type { Site7 } from "./site.js";

// Inversify 7 and 8 keep a container's state private, and tell a factory nothing of the child that
// was asked. So the first adapter wraps a few methods on the prototypes of their services. For a
// container that has no adapter, and is below none that has, they only pass the call on.

/** A key with this method is answered by it, and bound nowhere. */
export const SERVE: unique symbol = Symbol.for("anywire.inversify.serve.1");
/** A key with this method is told of the cache that its plan goes into. */
const PLANNED: unique symbol = Symbol.for("anywire.inversify.planned.1");
/** A class with this is bound by nothing, autobind included. */
export const UNBINDABLE: unique symbol = Symbol.for("anywire.inversify.unbindable.1");
const HOOKS: unique symbol = Symbol.for("anywire.inversify.hooks.1");
/** On a service that is below no adapter: how many adapters there were when that was found. */
const UNRELATED: unique symbol = Symbol.for("anywire.inversify.unrelated.1");

export interface SpecialKey {
  [SERVE]?(service: BindingService): Binding7[] | undefined;
  [PLANNED]?(cache: PlanCache): void;
  [UNBINDABLE]?: true;
}

/** Shared by every copy of this package. */
interface Hooks {
  readonly unhooked: Pick<
    BindingService,
    "getNonParentBindings" | "getNonParentBoundServices" | "set" | "removeById"
  >;
  adapters: number;
}

type Hooked = BindingService & Sited<Site7> & { [HOOKS]: Hooks; [UNRELATED]?: number };

export function unhooked(service: BindingService): Hooks["unhooked"] {
  return (service as Hooked)[HOOKS].unhooked;
}

/** Called for each container that is given an adapter. */
export function hook({
  bindingService,
  activationService,
  planResultCacheService,
}: Services): void {
  if (!(HOOKS in bindingService)) {
    hookBindings(Object.getPrototypeOf(bindingService));
    hookActivations(Object.getPrototypeOf(activationService));
    hookPlans(Object.getPrototypeOf(planResultCacheService));
  }
  (bindingService as Hooked)[HOOKS].adapters++;
}

function hookBindings(prototype: Hooked): void {
  const { getNonParentBindings, getNonParentBoundServices, set, removeById, clone } = prototype;
  const { removeAllByModuleId, removeAllByServiceId } = prototype;
  const unhooked = { getNonParentBindings, getNonParentBoundServices, set, removeById };

  const hooked: Partial<Hooked> & ThisType<Hooked> = {
    [HOOKS]: { unhooked, adapters: 0 },

    getNonParentBindings(key) {
      const serve = (key as SpecialKey | undefined)?.[SERVE];
      if (serve) return serve(this);
      const site = siteOfService(this);
      const bindings = getNonParentBindings.call(this, key);
      return site ? site.plans.present(bindings) : bindings;
    },
    getNonParentBoundServices() {
      const keys = getNonParentBoundServices.call(this);
      return knownSiteOf(this)?.withShutdownSigns(keys) ?? keys;
    },
    set(binding) {
      if ((binding.serviceIdentifier as SpecialKey | undefined)?.[UNBINDABLE]) return;
      const site = knownSiteOf(this);
      set.call(this, binding);
      site?.noteAddition(binding);
    },
    removeById(id) {
      removing(
        this,
        () => this.getById(id),
        () => removeById.call(this, id),
      );
    },
    removeAllByModuleId(id) {
      removing(
        this,
        () => this.getByModuleId(id),
        () => removeAllByModuleId.call(this, id),
      );
    },
    removeAllByServiceId(key) {
      removing(
        this,
        () => getNonParentBindings.call(this, key),
        () => removeAllByServiceId.call(this, key),
      );
    },
    clone() {
      const snapshot = clone.call(this);
      knownSiteOf(this)?.noteSnapshot(snapshot);
      return snapshot;
    },
  };
  for (const name of Reflect.ownKeys(hooked)) {
    const value = hooked[name as keyof Hooked];
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}

function removing(
  service: Hooked,
  find: () => Iterable<Binding7> | undefined,
  remove: () => void,
): void {
  const site = knownSiteOf(service);
  const removed = site ? [...(find() ?? [])] : [];
  remove();
  for (const binding of removed) site?.noteRemoval(binding);
}

/** Listeners are kept as this key's handlers, which a child inherits from its ancestors. */
const LISTENERS: unique symbol = Symbol.for("anywire.inversify.activations.1");
type Listener = (key: PlainKey) => void;

/** Calls `listener` when a key gets an activation handler, in this container or below it. */
export function onActivationAdded(service: ActivationService, listener: Listener): void {
  service.removeAllByServiceId(LISTENERS);
  service.add(listener, { serviceId: LISTENERS });
}

function hookActivations(prototype: ActivationService): void {
  const { add } = prototype;
  prototype.add = function (handler, relation): void {
    add.call(this, handler, relation);
    const key = relation.serviceId;
    if (key === LISTENERS) return;
    noteActivation(key);
    for (const listener of this.get(LISTENERS) ?? []) (listener as Listener)(key);
  };
}

function hookPlans(prototype: PlanCache): void {
  const { set } = prototype;
  prototype.set = function (options, plan): void {
    (options.serviceIdentifier as SpecialKey | undefined)?.[PLANNED]?.(this);
    set.call(this, options, plan);
  };
}

/** A snapshot's service is first used when it has been restored. */
function knownSiteOf(service: Hooked): Site7 | undefined {
  const site = service[SITE];
  if (site && site.service !== service) site.noteUse(service);
  return site;
}

/** A service's site, made now if an ancestor has one. */
export function siteOfService(service: BindingService): Site7 | undefined {
  const hooked = service as Hooked;
  const { adapters } = hooked[HOOKS];
  if (hooked[SITE] || hooked[UNRELATED] === adapters) return knownSiteOf(hooked);
  const parent = parentOf(service);
  const site = parent && siteOfService(parent)?.newChild(service);
  if (!site) hooked[UNRELATED] = adapters;
  return site;
}

export function parentOf(service: BindingService): BindingService | undefined {
  let parent: BindingService | undefined;
  const key: SpecialKey = {
    [SERVE](asked) {
      if (asked === service) return;
      parent = asked;
      return [];
    },
  };
  service.get(key);
  return parent;
}

/** The site of the container that a context belongs to, if it has or is below an adapter. */
export function siteOfContext(context: Context7 & Sited<Site7>): Site7 | undefined {
  if (context[SITE]) return context[SITE];
  let site: Site7 | undefined;
  const key: SpecialKey = {
    [SERVE](service) {
      site = siteOfService(service);
      return [];
    },
    [PLANNED]: (cache) => site?.plans.noteCache(cache),
  };
  context.get(key, { optional: true });
  if (site) site.prober.knownContext = context;
  return (context[SITE] = site);
}
