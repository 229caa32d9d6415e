import type { PlainKey } from "@anywire/core/adapter";
import { noteActivation } from "../activation.js";
import { VIEW, type Viewed } from "../view.js";
import {
  type ActivationService,
  type Binding7,
  type BindingService,
  type Container7,
  type Context7,
  checkInternals,
  type PlanCache,
  type Services,
  servicesOf,
} from "./internals.js";
import type { Plans } from "./plans.js";
import { PLANNED, SERVE, type SpecialKey, UNBINDABLE } from "./special-keys.js";

// Inversify 7 and 8 keep a container's state private, and tell a factory nothing of the child that
// was asked. So the first adapter wraps a few methods on the prototypes of their services. For a
// container that has no adapter, and is below none that has, they only pass the call on.

const HOOKS: unique symbol = Symbol.for("anywire.inversify.hooks.2");
/** On a service that is below no adapter: how many adapters there were when that was found. */
const UNRELATED: unique symbol = Symbol.for("anywire.inversify.unrelated.1");

/** What the hooks report to: the view of a container that has an adapter, or is below one. */
export interface Watcher {
  readonly service: BindingService;
  readonly plans: Plans;
  knownContext: Context7 | undefined;
  newChild(service: BindingService): Watcher;
  /** What the planner is given for the container's bindings of a key. */
  present(bindings: Binding7[] | undefined): Binding7[] | undefined;
  withShutdownSigns(keys: Iterable<unknown>): Iterable<unknown>;
  noteAddition(binding: Binding7): void;
  noteRemoval(binding: Binding7): void;
  noteSnapshot(snapshot: BindingService): void;
  noteUse(service: BindingService): void;
}

/** Shared by every copy of this package. */
interface Hooks {
  readonly unhooked: Pick<
    BindingService,
    "getNonParentBindings" | "getNonParentBoundServices" | "set" | "removeById"
  >;
  adapters: number;
}

type Hooked = BindingService & Viewed<Watcher> & { [HOOKS]: Hooks; [UNRELATED]?: number };

export function unhooked(service: BindingService): Hooks["unhooked"] {
  return (service as Hooked)[HOOKS].unhooked;
}

/** Called for each container that is given an adapter. */
export function hookedServicesOf(container: Container7): Services {
  const services = servicesOf(container);
  if (!(HOOKS in Object(services?.bindingService))) {
    checkInternals(container, services);
    hookBindings(Object.getPrototypeOf(services.bindingService));
    hookActivations(Object.getPrototypeOf(services.activationService));
    hookPlans(Object.getPrototypeOf(services.planResultCacheService));
  }
  (services.bindingService as Hooked)[HOOKS].adapters++;
  return services;
}

function hookBindings(prototype: Hooked): void {
  const { getNonParentBindings, getNonParentBoundServices, set, removeById, clone } = prototype;
  const unhooked = { getNonParentBindings, getNonParentBoundServices, set, removeById };

  const hooked: Partial<Hooked> & ThisType<Hooked> = {
    [HOOKS]: { unhooked, adapters: 0 },

    getNonParentBindings(key) {
      const serve = (key as SpecialKey | undefined)?.[SERVE];
      if (serve) return serve(this);
      const view = viewOfService(this);
      const bindings = getNonParentBindings.call(this, key);
      return view ? view.present(bindings) : bindings;
    },
    getNonParentBoundServices() {
      const keys = getNonParentBoundServices.call(this);
      return knownViewOf(this)?.withShutdownSigns(keys) ?? keys;
    },
    set(binding) {
      if ((binding.serviceIdentifier as SpecialKey | undefined)?.[UNBINDABLE]) return;
      const view = knownViewOf(this);
      set.call(this, binding);
      view?.noteAddition(binding);
    },
    removeById: reporting(removeById, prototype.getById),
    removeAllByModuleId: reporting(prototype.removeAllByModuleId, prototype.getByModuleId),
    removeAllByServiceId: reporting(prototype.removeAllByServiceId, getNonParentBindings),
    clone() {
      const snapshot = clone.call(this);
      knownViewOf(this)?.noteSnapshot(snapshot);
      return snapshot;
    },
  };
  for (const name of Reflect.ownKeys(hooked)) {
    const value = hooked[name as keyof Hooked];
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}

/** A method that removes bindings, and tells the view of those that `find` gave for its argument. */
function reporting(
  remove: (id: unknown) => void,
  find: (id: unknown) => Iterable<Binding7> | undefined,
): (this: Hooked, id: unknown) => void {
  return function (id) {
    const view = knownViewOf(this);
    const removed = view ? [...(find.call(this, id) ?? [])] : [];
    remove.call(this, id);
    for (const binding of removed) view?.noteRemoval(binding);
  };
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
function knownViewOf(service: Hooked): Watcher | undefined {
  const view = service[VIEW];
  if (view && view.service !== service) view.noteUse(service);
  return view;
}

/** A service's view, made now if an ancestor has one. */
export function viewOfService(service: BindingService): Watcher | undefined {
  const hooked = service as Hooked;
  const { adapters } = hooked[HOOKS];
  if (hooked[VIEW] || hooked[UNRELATED] === adapters) return knownViewOf(hooked);
  const parent = parentOf(service);
  const view = parent && viewOfService(parent)?.newChild(service);
  if (!view) hooked[UNRELATED] = adapters;
  return view;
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

/** The view of the container that a context belongs to, if it has or is below an adapter. */
export function viewOfContext(context: Context7 & Viewed<Watcher>): Watcher | undefined {
  if (context[VIEW]) return context[VIEW];
  let view: Watcher | undefined;
  const key: SpecialKey = {
    [SERVE](service) {
      view = viewOfService(service);
      return [];
    },
    [PLANNED]: (cache) => view?.plans.noteCache(cache),
  };
  context.get(key, { optional: true });
  if (view) view.knownContext = context;
  return (context[VIEW] = view);
}
