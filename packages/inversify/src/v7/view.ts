import type { NativeKey, WireScope } from "@anywire/core";
import {
  type ContainerPort,
  closeInPlace,
  type NativeLookup,
  nativeChanged,
  type PlainKey,
  type Provide,
  wrapMethod,
} from "@anywire/core/adapter";
import { isActivated, noteActivation } from "../activation.js";
import { adoptPlacement, checkpoint, forgetPlacement } from "../adoption.js";
import { PLACEMENT, type Placed, type Placement } from "../placement.js";
import type { Query } from "../query.js";
import { closeWiresFirst, shutDownUnlessWrapped } from "../shutdown.js";
import { type Closing, type Origin, SITE, type Site, type Sited, type Spot } from "../site.js";
import { Injection } from "./ancestry.js";
import { hook, onActivationAdded, parentOf, siteOfService, unhooked } from "./hooks.js";
import {
  acceptAll,
  type Binding7,
  type BindingService,
  baseClassOf,
  type Container7,
  type Services,
  servicesOf,
} from "./internals.js";
import { type Family, Plans } from "./plans.js";
import { keyFor } from "./probe.js";
import { Prober } from "./prober.js";
import { constraintOf, WireBinding7, wireBindingOf } from "./wire-binding.js";

/** On a snapshot's service, until it is restored: what takes the wires back to that moment. */
const REWIND: unique symbol = Symbol("rewind");
type Service = BindingService & Sited<Site7> & { [REWIND]?: () => void };

const BINDING_IDENTIFIER: symbol = Symbol.for("@inversifyjs/container/bindingIdentifier");

export function site7Of(container: Container7 & Sited<Site7>, port: ContainerPort<object>): Site7 {
  const services = servicesOf(container);
  hook(services);
  const siteFor = (service: BindingService): Site7 => {
    const known = siteOfService(service);
    if (known) return known;
    const parent = parentOf(service);
    if (parent) return siteFor(parent).newChild(service);
    return new Site7(service, undefined, { port, Container: baseClassOf(container) });
  };
  const site = siteFor(services.bindingService);
  site.noteContainer(container, services);
  return (container[SITE] = site);
}

/** A container of Inversify 7 or 8, known by its binding service. */
export class Site7 implements Site<Binding7> {
  readonly [SITE]: Site7 = this;
  readonly handle: object = this;
  readonly plans: Plans = new Plans(this);
  readonly prober: Prober = new Prober(this);
  readonly countsConstrained = false;
  container: Container7 | undefined = undefined;
  shutdown: (() => Closing) | undefined = undefined;
  isShuttingDown = false;
  placements: Map<Placement, () => void> | undefined = undefined;
  private services: Services | undefined = undefined;
  /** Goes back to before there were any wires. */
  private rewindToStart: (() => void) | undefined = undefined;

  constructor(
    public service: Service,
    readonly parent: Site7 | undefined,
    readonly family: Family,
  ) {
    this.use(service);
  }

  newChild(service: BindingService): Site7 {
    return new Site7(service, this, this.family);
  }

  private use(service: Service): void {
    this.service = service;
    service[SITE] = this;
    for (const key of this.keys()) {
      for (const binding of this.bindingsOf(key)) this.plans.noteNew(binding);
    }
  }

  // What the hooks report.

  noteContainer(container: Container7, services: Services): void {
    this.container = container;
    this.services = services;
    this.plans.noteCache(services.planResultCacheService);
    onActivationAdded(services.activationService, (key) => {
      nativeChanged(this, key);
      this.plans.forget();
    });
  }

  noteAddition(binding: Binding7): void {
    this.plans.noteNew(binding);
    nativeChanged(this, binding.serviceIdentifier);
    adoptPlacement(this, binding);
  }

  noteRemoval(binding: Binding7): void {
    forgetPlacement(this, binding);
    nativeChanged(this, binding.serviceIdentifier);
  }

  noteSnapshot(snapshot: Service): void {
    snapshot[SITE] = this;
    snapshot[REWIND] = this.shutdown ? checkpoint(this) : () => this.rewindToStart?.();
  }

  /** Another service is in use, as one is after `restore`. */
  noteUse(service: Service): void {
    const rewind = service[SITE] ? service[REWIND] : this.rewindToStart;
    // On 7.6, a child goes on using the service that its parent had before a restore.
    if (!rewind) return;
    service[REWIND] = undefined;
    this.use(service);
    rewind();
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
    const { service } = this;
    return unhooked(service).getNonParentBoundServices.call(service) as Iterable<PlainKey>;
  }

  bindingsOf(key: PlainKey): Binding7[] {
    return unhooked(this.service).getNonParentBindings.call(this.service, key) ?? [];
  }

  answers(binding: Binding7, query: Query, lookup?: Origin): boolean {
    if (binding.isSatisfiedBy === acceptAll) return true;
    return binding.isSatisfiedBy(Injection.of(query, this.prober.importerOf(lookup?.origin?.())));
  }

  isActivated(key: PlainKey): boolean {
    // The handler may be older than the hooks.
    if (this.services?.activationService.get(key)) noteActivation(key);
    return isActivated(key);
  }

  autobinds(): boolean {
    return this.prober.autobinds();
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
    this.plans.raise("hasWires");
    if (scope === "request") this.plans.raise("hasRequestScope");
    this.plans.forget();
    return () => this.remove(binding);
  }

  private remove({ id }: Binding7): void {
    unhooked(this.service).removeById.call(this.service, id);
    this.plans.forget();
  }

  unbind(binding: Binding7): void {
    const { container } = this;
    if (container && !wireBindingOf(binding)) {
      const identifier = { [BINDING_IDENTIFIER]: true, id: binding.id };
      (container.unbindSync ?? container.unbind).call(container, identifier);
    } else {
      this.remove(binding);
      this.noteRemoval(binding);
    }
  }

  resolve(key: NativeKey, lookup: NativeLookup, only?: Binding7): unknown {
    return this.prober.resolve(key, lookup, only);
  }

  contextFor(): object {
    return this.prober.context;
  }

  createChild(): object {
    // On 7.6, a child does not autobind unless it is told to.
    return new this.family.Container({ parent: this.container, autobind: this.autobinds() });
  }
}
