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
import { isBound } from "../lookups.js";
import { checkpoint, forgetMark, makeKnown } from "../make-known.js";
import { type Query, queryOf } from "../query.js";
import { remembered } from "../remembered.js";
import { closeWiresFirst, shutDownUnlessWrapped } from "../shutdown.js";
import {
  baseClassOf,
  type Closing,
  type ContainerView,
  isUnderAdapter,
  MARK,
  type Marked,
  type Origin,
  type Spot,
  type ToWireMark,
  VIEW,
  type Viewed,
} from "../view.js";
import {
  hookedServicesOf,
  onActivationAdded,
  parentOf,
  unhooked,
  viewOfContext,
  viewOfService,
  type Watcher,
} from "./hooks.js";
import {
  acceptAll,
  type Binding7,
  type BindingService,
  type Container7,
  type Context7,
  identifierOf,
  namesOf,
  type Services,
} from "./internals.js";
import { NestedLookup, queryForOnly } from "./nested-lookup.js";
import { Plans } from "./plans.js";
import { Injection } from "./sharing/ancestry.js";
import { SharedLookups } from "./sharing/shared-lookups.js";
import { dynamicKey, keyFor, UNBINDABLE } from "./special-keys.js";
import { constraintOf, WireBinding7, wireBindingOf } from "./wire-binding.js";

/** What a container and all its relatives have in common. */
interface Family {
  readonly port: ContainerPort<object>;
  readonly Container: new (options?: object) => Container7;
  readonly sharing: SharedLookups;
  hasForeignPlans?: boolean;
  /** Inversify caches a plan for each, so they are kept: by the one binding that answers, if any. */
  readonly lookups: WeakMap<object, Map<NativeKey, NestedLookup>>;
}

/** On a snapshot's service, until it is restored: what takes the wires back to that moment. */
const REWIND: unique symbol = Symbol();
type Service = BindingService & Viewed<View7> & { [REWIND]?: () => void };

export function view7Of(container: Container7 & Viewed<View7>, port: ContainerPort<object>): View7 {
  const services = hookedServicesOf(container);
  const viewFor = (service: BindingService): View7 => {
    const known = viewOfService(service);
    if (known) return known as View7;
    const parent = parentOf(service);
    if (parent) return viewFor(parent).newChild(service);
    const Container = baseClassOf(container);
    const sharing = new SharedLookups(Container);
    return new View7(service, undefined, { port, Container, sharing, lookups: new WeakMap() });
  };
  const view = viewFor(services.bindingService);
  view.noteContainer(container, services);
  return (container[VIEW] = view);
}

/** A container of Inversify 7 or 8, known by its binding service. */
export class View7 implements ContainerView<Binding7>, Watcher {
  readonly [VIEW]: View7 = this;
  readonly handle: object = this;
  readonly plans: Plans;
  /** Set by the first lookup that reaches a wire, or else when it is first needed. */
  knownContext: Context7 | undefined;
  /** Bindings whose scope and constraint, which are declared after them, have not been read yet. */
  private readonly unread: Binding7[] = [];
  private isAutobinding: boolean | undefined;
  readonly countsConstrained = false;
  container: Container7 | undefined;
  shutdown: (() => Closing) | undefined;
  isShuttingDown = false;
  knownMarks: Map<ToWireMark, () => void> | undefined;
  private services: Services | undefined;
  /** Goes back to before there were any wires. */
  private rewindToStart: (() => void) | undefined;

  constructor(
    public service: Service,
    readonly parent: View7 | undefined,
    readonly family: Family,
  ) {
    this.plans = new Plans(parent?.plans, family);
    this.use(service);
  }

  newChild(service: BindingService): View7 {
    return new View7(service, this, this.family);
  }

  private use(service: Service): void {
    this.service = service;
    service[VIEW] = this;
    for (const key of this.keys()) {
      for (const binding of this.bindingsOf(key)) this.unread.push(binding);
    }
  }

  /** Brings what the family knows up to date with this container and its ancestors. */
  private readNewBindings(): void {
    const { sharing, port } = this.family;
    this.parent?.readNewBindings();
    for (let binding = this.unread.pop(); binding; binding = this.unread.pop()) {
      if (wireBindingOf(binding)) continue;
      if (sharing.noteBinding(binding)) this.plans.forgetAll();
      // The wires that it imports must be bound before they are planned.
      if (this.markOf(binding)?.blueprint.needsEngine && isUnderAdapter(this))
        contextOf(port, this);
    }
  }

  // What the hooks report.

  present(bindings: Binding7[] | undefined): Binding7[] | undefined {
    const { sharing } = this.family;
    this.plans.isConsulted = true;
    this.readNewBindings();
    if (!sharing.isNeeded && !bindings?.some(wireBindingOf)) return bindings;
    this.family.hasForeignPlans = true;
    return bindings?.map((it) => sharing.present(it));
  }

  noteContainer(container: Container7, services: Services): void {
    this.container = container;
    this.services = services;
    this.plans.noteCache(services.planResultCacheService);
    onActivationAdded(services.activationService, (key) => {
      nativeChanged(this, key);
      if (this.family.hasForeignPlans) this.plans.forget();
    });
  }

  noteAddition(binding: Binding7): void {
    this.unread.push(binding);
    nativeChanged(this, binding.serviceIdentifier);
    makeKnown(this, binding);
  }

  noteRemoval(binding: Binding7): void {
    forgetMark(this, binding);
    nativeChanged(this, binding.serviceIdentifier);
  }

  noteSnapshot(snapshot: Service): void {
    snapshot[VIEW] = this;
    snapshot[REWIND] = this.shutdown ? checkpoint(this) : () => this.rewindToStart?.();
  }

  /** Another service is in use, as one is after `restore`. */
  noteUse(service: Service): void {
    const rewind = service[VIEW] ? service[REWIND] : this.rewindToStart;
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
    closeWiresFirst(this, container, ...namesOf(container, "unbindAll"));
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
    // An optional injection of an alias is absent if its target is.
    const target = lookup && this.targetOf(binding);
    if (target) return isBound(this, { ...query, serviceIdentifier: target }, lookup);
    if (binding.isSatisfiedBy === acceptAll) return true;
    return binding.isSatisfiedBy(
      Injection.of(query, this.family.sharing.importerOf(lookup?.origin?.())),
    );
  }

  isActivated(key: PlainKey): boolean {
    // The handler may be older than the hooks.
    if (this.services?.activationService.get(key)) noteActivation(key);
    return isActivated(key);
  }

  autobinds(): boolean {
    return (this.isAutobinding ??= !!this.contextFor().get(
      Object.assign(class {}, { [UNBINDABLE]: true }),
      { optional: true },
    ));
  }

  providerOf(binding: Binding7): Provide<object> | undefined {
    return wireBindingOf(binding)?.provide;
  }

  markOf({ type, factory, value }: Binding7): ToWireMark | undefined {
    return ((type === "DynamicValue" ? value : factory) as Marked | undefined)?.[MARK];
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
    const { sharing } = this.family;
    if (binding.mayImport && sharing.note("hasImportingWire")) this.plans.forgetAll();
    if (scope === "request" && sharing.note("hasRequestWire")) this.plans.forgetAll();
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
      Reflect.get(container, namesOf(container, "unbind")[0]).call(
        container,
        identifierOf(binding),
      );
    } else {
      this.remove(binding);
      this.noteRemoval(binding);
    }
  }

  resolve(key: NativeKey, lookup: NativeLookup, only?: Binding7): unknown {
    const { sharing, lookups } = this.family;
    this.readNewBindings();
    this.family.hasForeignPlans = true;
    // A creator can reach a context that it does not declare.
    if (sharing.note("hasImportingWire")) this.plans.forgetAll();
    if (sharing.isNeeded) return sharing.resolve(this.contextFor(), key, lookup.origin?.(), only);
    const make = (): NestedLookup =>
      new NestedLookup("a wire", only ? queryForOnly(only) : queryOf(key));
    return remembered(
      remembered(lookups, only ?? this, () => new Map()),
      key,
      make,
    ).run(this.contextFor());
  }

  contextFor(): Context7 {
    if (!this.knownContext)
      this.family.Container.prototype.get.call(
        this.container,
        dynamicKey(viewOfContext, "Transient"),
      );
    return this.knownContext as Context7;
  }

  createChild(): object {
    // On 7.6, a child does not autobind unless it is told to.
    return new this.family.Container({ parent: this.container, autobind: this.autobinds() });
  }
}
