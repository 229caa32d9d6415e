import type { NativeKey, WireScope } from "@anywire/core";
import {
  type ContainerPort,
  closeInPlace,
  contextOf,
  type NativeLookup,
  nativeChanged,
  type PlainKey,
  type Provide,
  wrapMethod,
} from "@anywire/core/adapter";
import { isActivated, noteActivation } from "../activation.js";
import { adoptPlacement, checkpoint, forgetPlacement } from "../adoption.js";
import { PLACEMENT, type Placed, type Placement } from "../placement.js";
import { type Query, queryOf } from "../query.js";
import { closeWiresFirst, shutDownUnlessWrapped } from "../shutdown.js";
import {
  type Closing,
  lineageOf,
  type Origin,
  SITE,
  type Site,
  type Sited,
  type Spot,
} from "../site.js";
import { Injection, importerOf, mayReadAncestors, remembered, showAncestry } from "./ancestry.js";
import { hook, parentOf, siteOfContext, siteOfService, UNBINDABLE, unhooked } from "./hooks.js";
import {
  acceptAll,
  type Binding7,
  type BindingService,
  baseClassOf,
  type Container7,
  type Context7,
  EMPTY,
  type PlanCache,
  type Services,
  servicesOf,
} from "./internals.js";
import { keyFor, LOOKUP, Probe } from "./probe.js";
import { type Lookup, Relay, type Shared } from "./relay.js";
import { constraintOf, WireBinding7, wireBindingOf } from "./wire-binding.js";

/** What a container and all its relatives have in common. The flags never turn false again. */
interface Family {
  readonly port: ContainerPort<object>;
  readonly Container: new (options?: object) => Container7;
  /** Whether the engine has registered a wire. Until then, plans are left as they are. */
  hasWires: boolean;
  hasRequestScope: boolean;
  readsAncestors: boolean;
}

/** On a snapshot's service, until it is restored: what takes the wires back to that moment. */
const REWIND: unique symbol = Symbol("rewind");
type Service = BindingService & Sited<Site7> & { [REWIND]?: () => void };

const BINDING_IDENTIFIER: symbol = Symbol.for("@inversifyjs/container/bindingIdentifier");

export function site7Of(container: Container7 & Sited<Site7>, port: ContainerPort<object>): Site7 {
  const services = servicesOf(container);
  hook(services);
  const family = {
    port,
    Container: baseClassOf(container),
    hasWires: false,
    hasRequestScope: false,
    readsAncestors: false,
  };
  const siteFor = (service: BindingService): Site7 => {
    const parent = parentOf(service);
    return siteOfService(service) ?? new Site7(service, parent && siteFor(parent), family);
  };
  const site = siteFor(services.bindingService);
  site.noteContainer(container, services);
  return (container[SITE] = site);
}

export class Site7 implements Site<Binding7> {
  readonly [SITE]: Site7 = this;
  readonly handle: object = this;
  container: Container7 | undefined = undefined;
  context: Context7 | undefined = undefined;
  shutdown: (() => Closing) | undefined = undefined;
  readonly countsConstrained = false;
  isShuttingDown = false;
  placements: Map<Placement, () => void> | undefined = undefined;
  private readonly family: Family;
  private services: Services | undefined = undefined;
  private cache: PlanCache | undefined = undefined;
  /** Whether a cached plan may rest on this container's bindings. */
  private isConsulted = true;
  /** Bindings whose scope and constraint, which are declared after them, have not been read yet. */
  private unread: Binding7[] = [];
  /** The lookup that the probe about to run belongs to. */
  private joining: Shared | undefined = undefined;
  private probes: WeakMap<object, Map<NativeKey, Probe>> | undefined = undefined;
  private roots: Map<NativeKey, Injection> | undefined = undefined;
  private isAutobinding: boolean | undefined = undefined;
  private rewindToStart: (() => void) | undefined = undefined;

  constructor(
    public service: Service,
    readonly parent: Site7 | undefined,
    family: Family,
  ) {
    this.family = parent?.family ?? family;
    this.use(service);
  }

  newChild(service: BindingService): Site7 {
    return new Site7(service, this, this.family);
  }

  private use(service: Service): void {
    this.service = service;
    service[SITE] = this;
    this.isConsulted = true;
    this.unread = [...this.keys()].flatMap((key) => this.bindingsOf(key));
  }

  // What the hooks report.

  noteContainer(container: Container7, services: Services): void {
    this.container = container;
    this.services = services;
    (services.activationService as Sited<Site7>)[SITE] = this;
    this.noteCache(services.planResultCacheService);
  }

  noteCache(cache: PlanCache): void {
    if (this.cache) return;
    this.cache = cache;
    const { invalidateServiceBinding } = cache;
    // Inversify would patch its plans with the binding itself, where they may need a relay.
    cache.invalidateServiceBinding = (change) =>
      this.family.hasWires ? cache.clearCache() : invalidateServiceBinding?.call(cache, change);
  }

  noteAddition(binding: Binding7): void {
    this.unread.push(binding);
    this.noteChange(binding.serviceIdentifier);
    adoptPlacement(this, binding);
  }

  noteRemoval(binding: Binding7): void {
    forgetPlacement(this, binding);
    this.noteChange(binding.serviceIdentifier);
  }

  noteChange(key: PlainKey): void {
    nativeChanged(this, key);
  }

  noteSnapshot(snapshot: Service): void {
    snapshot[SITE] = this;
    snapshot[REWIND] = this.shutdown ? checkpoint(this) : () => this.rewindToStart?.();
  }

  noteUse(service: Service): void {
    const rewind = service[SITE] ? service[REWIND] : this.rewindToStart;
    // On 7.6, a child goes on using the service that its parent had before a restore.
    if (!rewind) return;
    service[REWIND] = undefined;
    this.use(service);
    nativeChanged(this);
    rewind();
  }

  /** What the planner is given for this container's bindings of a key. */
  present(bindings: Binding7[] | undefined): Binding7[] | undefined {
    this.isConsulted = true;
    this.readNewBindings();
    const { hasWires, hasRequestScope, readsAncestors } = this.family;
    if (!bindings || !hasWires) return bindings;
    return bindings.map((each) => {
      const wire = wireBindingOf(each);
      const isRelayed = wire ? hasRequestScope || readsAncestors : each.scope === "Request";
      return isRelayed ? new Relay(wire ?? each, readsAncestors) : (wire ?? each);
    });
  }

  private readNewBindings(): void {
    this.parent?.readNewBindings();
    for (let binding = this.unread.pop(); binding; binding = this.unread.pop()) {
      if (wireBindingOf(binding)) continue;
      if (binding.scope === "Request") this.raise("hasRequestScope");
      if (mayReadAncestors(binding, this.family.Container)) {
        showAncestry(binding);
        this.raise("readsAncestors");
      }
      const needsEngine = this.placementOf(binding)?.blueprint.needsEngine;
      if (needsEngine && lineageOf(this).some(({ shutdown }) => shutdown))
        contextOf(this.family.port, this);
    }
  }

  private raise(flag: "hasWires" | "hasRequestScope" | "readsAncestors"): void {
    if (this.family[flag]) return;
    this.family[flag] = true;
    for (const site of lineageOf(this) as Site7[]) site.cache?.clearCache();
  }

  /** The keys that `unbindAll` deactivates, between two whose handlers close the wires. */
  withShutdownSigns(keys: Iterable<unknown>): Iterable<unknown> {
    if (!this.shutdown || this.isShuttingDown) return keys;
    const sign = (onDeactivation: () => Closing): PlainKey => {
      const cache = { isRight: true, value: undefined };
      const constant = { type: "ConstantValue", scope: "Singleton", cache, onDeactivation };
      return keyFor("shutdown", () => [constant as unknown as Binding7]);
    };
    return [sign(() => closeInPlace(this)), ...keys, sign(() => shutDownUnlessWrapped(this))];
  }

  get lookupBinding(): Binding7 {
    const value = (context: Context7): Lookup => {
      const shared = this.joining ?? {};
      this.joining = undefined;
      siteOfContext(context);
      return { site: this, shared };
    };
    return {
      id: LOOKUP,
      serviceIdentifier: LOOKUP,
      type: "DynamicValue",
      scope: "Request",
      cache: EMPTY,
      isSatisfiedBy: acceptAll,
      value,
    };
  }

  // What the port asks.

  connect(shutdown: () => Closing): void {
    this.shutdown = shutdown;
  }

  attach(): void {
    this.rewindToStart ??= checkpoint(this);
    const { container, services } = this;
    if (!container || !services) return;
    if (container.unbindSync) closeWiresFirst(this, container, "unbindAllSync", "unbindAll");
    else closeWiresFirst(this, container, "unbindAll", "unbindAllAsync");
    wrapMethod(container, "restore", (restore) => {
      const result = restore();
      this.noteContainer(container, services);
      if (services.bindingService !== this.service) this.noteUse(services.bindingService);
      return result;
    });
  }

  keys(): Iterable<PlainKey> {
    return unhooked(this.service).getNonParentBoundServices.call(
      this.service,
    ) as Iterable<PlainKey>;
  }

  bindingsOf(key: PlainKey): Binding7[] {
    return unhooked(this.service).getNonParentBindings.call(this.service, key) ?? [];
  }

  answers(binding: Binding7, query: Query, lookup?: Origin): boolean {
    if (binding.isSatisfiedBy === acceptAll) return true;
    return binding.isSatisfiedBy(
      Injection.of(query, importerOf(lookup?.origin?.(), (this.roots ??= new Map()))),
    );
  }

  isActivated(key: PlainKey): boolean {
    // The handler may be older than the hooks.
    if (this.services?.activationService.get(key)) noteActivation(key);
    return isActivated(key);
  }

  autobinds(): boolean {
    const Trial = Object.assign(class {}, { [UNBINDABLE]: true });
    return (this.isAutobinding ??= !!this.contextFor().get(Trial, { optional: true }));
  }

  providerOf(binding: Binding7): Provide<object> | undefined {
    return wireBindingOf(binding)?.provide;
  }

  placementOf({ type, factory, value }: Binding7): Placement | undefined {
    return ((type === "DynamicValue" ? value : factory) as Placed | undefined)?.[PLACEMENT];
  }

  targetOf(binding: Binding7): PlainKey | undefined {
    return binding.targetServiceIdentifier;
  }

  add(query: Query, provide: Provide<object>, scope: WireScope, spot?: Spot): () => void {
    const key = query.serviceIdentifier;
    const replaced = spot?.binding as Binding7 | undefined;
    const constraint = replaced?.isSatisfiedBy ?? constraintOf(query);
    const binding = new WireBinding7(key, provide, constraint, replaced?.moduleId);
    unhooked(this.service).set.call(this.service, binding);
    if (spot) this.bindingsOf(key).splice(spot.index, 0, this.bindingsOf(key).pop() as Binding7);
    this.raise("hasWires");
    if (scope === "request") this.raise("hasRequestScope");
    this.forgetPlans();
    return () => this.remove(binding);
  }

  private remove({ id }: Binding7): void {
    unhooked(this.service).removeById.call(this.service, id);
    this.forgetPlans();
  }

  private forgetPlans(): void {
    if (!this.isConsulted) return;
    this.isConsulted = false;
    (lineageOf(this) as Site7[]).find(({ cache }) => cache)?.cache?.clearCache();
  }

  unbind(binding: Binding7): void {
    const { container } = this;
    if (container && !wireBindingOf(binding)) {
      (container.unbindSync ?? container.unbind).call(container, {
        [BINDING_IDENTIFIER]: true,
        id: binding.id,
      });
    } else {
      this.remove(binding);
      this.noteRemoval(binding);
    }
  }

  resolve(key: NativeKey, lookup: NativeLookup, only?: Binding7): unknown {
    this.readNewBindings();
    const { hasRequestScope, readsAncestors } = this.family;
    const origin = hasRequestScope || readsAncestors ? lookup.origin?.() : undefined;
    const importer = readsAncestors ? importerOf(origin, (this.roots ??= new Map())) : undefined;
    const newProbe = (): Probe => new Probe(queryOf(key), importer, only);
    const probes = (this.probes ??= new WeakMap());
    // A probe of one binding is good for as long as that binding is.
    const owner = only ?? importer ?? this;
    if (!probes.has(owner)) probes.set(owner, new Map());
    const probe =
      only && importer
        ? newProbe()
        : remembered(probes.get(owner) as Map<NativeKey, Probe>, key, newProbe);
    return this.run(probe, origin?.lookup ?? {});
  }

  run(probe: Probe, shared: Shared): unknown {
    const context = this.contextFor();
    this.joining = shared;
    try {
      return probe.run(context);
    } finally {
      this.joining = undefined;
    }
  }

  contextFor(): Context7 {
    if (!this.context) {
      const binding = {
        type: "DynamicValue",
        scope: "Transient",
        isSatisfiedBy: acceptAll,
        value: siteOfContext,
      };
      const key = keyFor("context", () => [binding as unknown as Binding7]);
      this.family.Container.prototype.get.call(this.container, key);
    }
    return this.context as Context7;
  }

  createChild(): object {
    // On 7.6, a child does not autobind unless it is told to.
    return new this.family.Container({ parent: this.container, autobind: this.autobinds() });
  }
}
