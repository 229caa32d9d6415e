import type { NativeKey, WireScope } from "@anywire/core";
import {
  type ContainerPort,
  type NativeLookup,
  nativeChanged,
  type PlainKey,
  type Provide,
  wrapMethod,
} from "@anywire/core/adapter";
import { isActivated, noteActivation } from "../activation.js";
import { checkpoint, forgetAllMarks, forgetMark } from "../make-known.js";
import { type Query, queryOf } from "../query.js";
import { closeWiresFirst, shutDownUnlessWrapped } from "../shutdown.js";
import { whenSettled } from "../thenable.js";
import {
  type Closing,
  type ContainerView,
  MARK,
  type Marked,
  type Origin,
  type Spot,
  type ToWireMark,
  VIEW,
  type Viewed,
} from "../view.js";
import { lookUp } from "./dynamic-value.js";
import { inject } from "./inject.js";
import { type Binding6, type Container6, checkInternals, type Dictionary } from "./internals.js";
import { importerOf, propertyOf, requestFor } from "./requests.js";
import { acceptAll, constraintOf, WireBinding6 } from "./wire-binding.js";

type Bindings = Dictionary<Binding6> & { [REWIND]?: () => void };

/** On a snapshot's bindings: what takes the wires back to that moment. */
const REWIND: unique symbol = Symbol();
/** The key of a constant whose deactivation is the sign of an `unbindAll`. */
const SHUTDOWN: unique symbol = Symbol("anywire.shutdown");

export function view6Of(container: Container6 & Viewed<View6>, port: ContainerPort<object>): View6 {
  return (container[VIEW] ??= new View6(container, port));
}

export class View6 implements ContainerView<Binding6> {
  shutdown: (() => Closing) | undefined = undefined;
  readonly countsConstrained = true;
  isShuttingDown = false;
  isTakingSnapshot = false;
  private hasShutDown = false;
  knownMarks: Map<ToWireMark, () => void> | undefined = undefined;
  /** Goes back to before there were any wires. */
  private rewindToStart: (() => void) | undefined = undefined;

  constructor(
    readonly container: Container6,
    readonly port: ContainerPort<object>,
  ) {
    checkInternals(container);
    this.watch(container._bindingDictionary);
    onAssignment(container, "_bindingDictionary", (bindings) => this.follow(bindings));
    onAssignment(container, "parent", () => nativeChanged(container));
    for (const key of container._activations.getMap().keys()) noteActivation(key);
    wrapMethod(container, "onActivation", (onActivation, key: PlainKey) => {
      noteActivation(key);
      nativeChanged(container, key);
      return onActivation();
    });
  }

  get handle(): object {
    return this.container;
  }

  get parent(): View6 | undefined {
    const { parent } = this.container;
    return parent ? view6Of(parent, this.port) : undefined;
  }

  attach(): void {
    this.rewindToStart = checkpoint(this);
    closeWiresFirst(this, this.container, "unbindAll", "unbindAllAsync");
  }

  /** Every way of binding and unbinding, a module's included, ends in these methods. */
  private watch(bindings: Bindings): void {
    const { add, remove, removeByCondition, clone } = bindings;
    bindings.add = (key, binding: Binding6 & Viewed<ContainerView>) => {
      add.call(bindings, key, binding);
      binding[VIEW] = this;
      nativeChanged(this.container, key);
    };
    bindings.remove = (key) => {
      const removed = this.bindingsOf(key);
      remove.call(bindings, key);
      this.noteRemoval(removed);
    };
    bindings.removeByCondition = (condition) =>
      this.noteRemoval(removeByCondition.call(bindings, condition));
    bindings.clone = () => {
      this.isTakingSnapshot = true;
      const snapshot: Bindings = clone.call(bindings);
      this.isTakingSnapshot = false;
      if (this.shutdown) snapshot[REWIND] = checkpoint(this);
      return snapshot;
    };
  }

  private noteRemoval<L extends readonly Binding6[]>(removed: L): L {
    for (const binding of removed) {
      forgetMark(this, binding);
      nativeChanged(this.container, binding.serviceIdentifier);
    }
    return removed;
  }

  /** `restore` and `unbindAll` each give the container another set of bindings. */
  private follow(bindings: Bindings): void {
    this.watch(bindings);
    const isEmptied = !bindings[REWIND] && !bindings.getMap().size;
    if (isEmptied && this.hasShutDown) forgetAllMarks(this);
    else (bindings[REWIND] ?? this.rewindToStart)?.();
    this.hasShutDown = false;
  }

  /** The constant lets an `unbindAll` be heard that a subclass calls on `super`. */
  connect(shutdown: () => Closing): void {
    this.shutdown = shutdown;
    const onDeactivation = (): Closing => {
      this.hasShutDown = true;
      return shutDownUnlessWrapped(this);
    };
    const idle = {
      serviceIdentifier: SHUTDOWN,
      type: "ConstantValue",
      constraint: () => false,
      cache: true,
      clone: () => idle,
    };
    const sign = {
      ...idle,
      activated: true,
      onDeactivation,
      clone: () => (this.isTakingSnapshot ? sign : idle),
    };
    this.map.set(SHUTDOWN, [sign as unknown as Binding6]);
  }

  private get map(): Map<PlainKey, Binding6[]> {
    return this.container._bindingDictionary.getMap();
  }

  keys(): Iterable<PlainKey> {
    return this.map.keys();
  }

  bindingsOf(key: PlainKey): readonly Binding6[] {
    return this.map.get(key) ?? [];
  }

  answers(binding: Binding6, query: Query, lookup?: Origin): boolean {
    if (binding.constraint === acceptAll) return true;
    const request = requestFor(this.container, query, importerOf(this.container, lookup));
    return binding.constraint({ ...request, bindings: [binding] });
  }

  isActivated(key: PlainKey): boolean {
    return isActivated(key);
  }

  autobinds(): boolean {
    return !!this.container.options.autoBindInjectable;
  }

  providerOf(binding: Binding6): Provide<object> | undefined {
    return (binding as Partial<WireBinding6>).provide;
  }

  markOf(binding: Binding6): ToWireMark | undefined {
    return (binding.dynamicValue as Marked | null)?.[MARK];
  }

  targetOf(binding: Binding6): PlainKey | undefined {
    return (binding.dynamicValue as { target?: PlainKey } | null)?.target;
  }

  add(query: Query, provide: Provide<object>, _scope: WireScope, spot?: Spot): () => void {
    const key = query.serviceIdentifier;
    const replaced = spot?.binding as Binding6 | undefined;
    const constraint = replaced?.constraint ?? constraintOf(query);
    const binding = new WireBinding6(this, key, provide, constraint);
    binding.moduleId = replaced?.moduleId;
    const siblings = this.bindingsOf(key);
    this.map.set(key, siblings.toSpliced(spot?.index ?? siblings.length, 0, binding));
    return () => this.remove(binding);
  }

  private remove(binding: Binding6): void {
    const key = binding.serviceIdentifier;
    const others = this.bindingsOf(key).filter((each) => each !== binding);
    if (others.length) this.map.set(key, others);
    else this.map.delete(key);
  }

  unbind(binding: Binding6): void {
    if (!this.providerOf(binding)) this.container._deactivateSingletons([binding]);
    this.remove(binding);
    this.noteRemoval([binding]);
  }

  resolve(key: NativeKey, lookup: NativeLookup, only?: Binding6): unknown {
    const query = { ...queryOf(key), property: propertyOf(key, lookup) };
    const importer = importerOf(this.container, lookup);
    if (!importer && !only) return lookUp(this.container, query);
    const values = inject(
      this.container,
      [{ ...query, optional: query.isMultiple }],
      importer,
      only,
    );
    return whenSettled(values, (settled) => (settled as unknown[])[0]);
  }

  contextFor(lookup: NativeLookup): object {
    const { container } = this;
    const currentRequest = importerOf(container, lookup);
    return { container, currentRequest, plan: currentRequest?.parentContext.plan };
  }

  createChild(): object {
    return this.container.createChild();
  }
}

function onAssignment<O extends object, K extends keyof O>(
  object: O,
  name: K,
  listener: (value: O[K]) => void,
): void {
  let value = object[name];
  Object.defineProperty(object, name, {
    configurable: true,
    enumerable: true,
    get: () => value,
    set(next: O[K]) {
      value = next;
      listener(next);
    },
  });
}
