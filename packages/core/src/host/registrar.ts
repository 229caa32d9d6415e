import { contest } from "../engine/binding.js";
import type { Binding } from "../engine/model.js";
import { find } from "../engine/scope.js";
import { ignore } from "../thenable.js";
import type { NativeKey } from "../wire/types.js";
import type { ContainerPort, KeyPort, PlainKey, PortedKey, Provide, Registration } from "./port.js";

export type Port = ContainerPort<object>;

/** The key that `placeWire` was given. It tells which of a binding's keys need no registering. */
export type Place = PortedKey<object> & { covers?(binding: Binding, key: NativeKey): boolean };

/** The part of a host that puts wires into its native container, and takes them out. */
export abstract class Registrar {
  /** Absent in a scope from `createScope` until native code is reached. */
  declare container: object | undefined;
  /** How to remove the registration of each native key. */
  declare removers: Map<NativeKey, () => void>;
  /** Whether the container is being changed by this host, which needs no telling. */
  declare isRegistering: boolean | undefined;
  /** Registrations saved up for the port's `registerAll`. */
  declare unregistered: Registration<object>[] | undefined;
  declare readonly port: Port;

  constructor(port: Port) {
    this.port = port;
  }

  /** What the container is to call for a binding's key or, with no key, for its type's symbol. */
  protected abstract providerFor(binding: Binding, key?: NativeKey): Provide<object>;

  portFor(key: NativeKey): KeyPort<object, NativeKey> {
    return (typeof key === "object" && key.kind ? key : this.port) as KeyPort<object, NativeKey>;
  }

  accepts(key: NativeKey): boolean {
    return typeof key === "object"
      ? key.kind
        ? key.kind === this.port.kind
        : !!this.port.takesTokens
      : (this.port.accepts?.(key) ?? true);
  }

  answers(key: NativeKey): boolean {
    return this.accepts(key) && !!(this.portFor(key) as PortedKey<object>).get;
  }

  register(binding: Binding, mayWait?: boolean): void {
    const { keys, boundAs } = binding;
    const { symbol } = binding.wire.type;
    const place = keys[0] as Place | undefined;
    // A native `unbind` has disposed this instance, so a wire that is applied again needs a new one.
    if (binding.singleton?.extras?.dispose) binding.singleton = undefined;
    this.change((container) => {
      if (this.port.intercepts?.(container, symbol)) contest(binding);
      for (const key of boundAs === "stand-in" ? [] : keys) {
        // An entry of a multi-binding is left where it is, which keeps its place among its siblings.
        if (!this.accepts(key) || (!this.answers(key) && this.removers.has(key))) continue;
        if (place?.covers?.(binding, key)) continue;
        if (this.port.intercepts?.(container, key as PlainKey)) contest(binding);
        this.registerKey(binding, key, mayWait);
        const { within } = key as PortedKey<object>;
        // Which of a key's bindings answers is for the container to say, each time.
        if (within) [binding, find(binding.owner, within)].forEach(contest);
      }
      if (!keys.includes(symbol) && !place?.covers?.(binding, symbol))
        this.registerSymbol(binding, mayWait);
    });
  }

  private registerKey(binding: Binding, key: NativeKey, mayWait?: boolean): void {
    const { port } = this;
    const container = this.container as object;
    const provider = this.providerFor(binding, key);
    if (mayWait && port.registerAll && port.unregister && typeof key !== "object") {
      (this.unregistered ??= []).push([key, provider, binding.lifetime]);
      this.removers.set(key, () => port.unregister?.(container, key, provider));
      return;
    }
    // The key may be the own symbol of a wire that is waiting.
    if (typeof key !== "string") this.commit();
    this.removers.get(key)?.();
    this.removers.set(key, this.portFor(key).register(container, key, provider, binding.lifetime));
  }

  /** Registers a wire under its type's symbol. */
  registerSymbol(binding: Binding, mayWait?: boolean): void {
    const { lifetime, boundAs } = binding;
    const { symbol } = binding.wire.type;
    const provider = this.providerFor(binding);
    if (mayWait && this.port.registerAll) {
      (this.unregistered ??= []).push([symbol, provider, lifetime, true]);
      return;
    }
    const remove = this.port.register(this.container as object, symbol, provider, lifetime);
    if (boundAs === "placed") this.removers.set(symbol, remove);
  }

  commit(): void {
    const { unregistered } = this;
    this.unregistered = undefined;
    if (unregistered) this.change((container) => this.port.registerAll?.(container, unregistered));
  }

  unregister(key: NativeKey, nativeToo: boolean): void {
    this.change((container) => {
      this.removers.get(key)?.();
      this.removers.delete(key);
      // Registering takes the place of whatever is there; removing that leaves nothing.
      if (nativeToo && this.answers(key)) {
        this.portFor(key).register(container, key, ignore, "transient")();
      }
    });
  }

  private change(action: (container: object) => void): void {
    if (!this.container) return;
    const { isRegistering } = this;
    this.isRegistering = true;
    try {
      action(this.container);
    } finally {
      this.isRegistering = isRegistering;
    }
  }
}
