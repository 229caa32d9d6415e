import { unbind } from "../engine/binding.js";
import { close } from "../engine/disposal.js";
import type { Binding, Frame, Host, Scope } from "../engine/model.js";
import { resolve } from "../engine/resolve.js";
import { runtime } from "../engine/runtime.js";
import { find, hold, newScope, newTree, release } from "../engine/scope.js";
import { ignore } from "../thenable.js";
import type { AnyTypeSymbol, NativeKey } from "../wire/types.js";
import { ask, provide } from "./crossing.js";
import type { ContainerPort, KeyPort, PlainKey, PortedKey, Provide, Registration } from "./port.js";

type Port = ContainerPort<object>;

/** Where a container keeps its link. A WeakMap would make each request's scope outlive a collection. */
export const LINK: unique symbol = Symbol.for("anywire.link.1");
export type Linked = { [LINK]?: Link };

/** The link of a container, made on first sight. */
export function linkOf(port: Port, container: Linked): Link {
  if (container[LINK]) return container[LINK];
  const link =
    (port.aliasOf?.(container) as Linked | undefined)?.[LINK] ??
    new Link(port, newScope(undefined, newTree()));
  link.attach(container);
  // Scopes below this container find their new parent at the next tick.
  runtime.tick++;
  return link;
}

/** Answers for one of a binding's keys or, with none given, for its type's symbol. */
function providerOf(owner: Link, type: AnyTypeSymbol, key?: NativeKey): Provide<object> {
  return (asked, lookup) =>
    provide(
      linkOf(owner.port, asked),
      key ?? type.symbol,
      key ? find(owner.scope, key) : undefined,
      type,
      lookup,
    );
}

/** Ties one scope to its native container. */
export class Link implements Host {
  /** Absent in a scope from `createScope` until native code is reached. */
  declare container: Linked | undefined;
  /** How to remove the registration of each native key. */
  declare removers: Map<NativeKey, () => void>;
  /** The step that stands in paths for each native key asked for. */
  declare steps: Map<NativeKey, Binding> | undefined;
  /** Whether the application still uses the container, so that `apply` may open the scope again. */
  declare reusable: boolean | undefined;
  /** Registrations saved up for the port's `registerAll`. */
  declare unregistered: Registration<object>[] | undefined;
  declare readonly port: Port;
  declare readonly scope: Scope;

  constructor(port: Port, scope: Scope) {
    this.port = port;
    this.scope = scope;
    scope.host = this;
  }

  /** The native container, made now if need be. */
  native(): object {
    if (!this.container) {
      this.attach(this.port.createChild(((this.scope.parent as Scope).host as Link).native()));
      for (const binding of new Set(this.scope.bindings?.values())) this.register(binding);
    }
    return this.container as object;
  }

  attach(container: object): void {
    this.container = container;
    this.removers = new Map();
    this.connect();
    this.port.attach?.(container);
  }

  connect(): void {
    const container = this.container as Linked;
    this.port.connect(container, () => {
      this.reusable = true;
      return close(this.scope);
    });
    const alias: Linked = this.port.aliasOf?.(container) ?? container;
    container[LINK] = alias[LINK] = this;
  }

  portFor(key: NativeKey): KeyPort<object, NativeKey> {
    return (typeof key === "object" ? key : this.port) as KeyPort<object, NativeKey>;
  }

  accepts(key: NativeKey): boolean {
    return typeof key === "object"
      ? key.kind === this.port.kind
      : (this.port.accepts?.(key) ?? true);
  }

  answers(key: NativeKey): boolean {
    return this.accepts(key) && !!(this.portFor(key) as PortedKey<object>).get;
  }

  has(key: NativeKey, implicit?: boolean): boolean {
    this.commit();
    return this.container
      ? this.portFor(key).has(this.container, key, implicit)
      : this.scope.bindings?.has(key) ||
          ((this.scope.parent as Scope).host as Host).has(key, implicit);
  }

  ask(key: NativeKey, from: Frame): unknown {
    const binding = this.wireUnder(key);
    return binding ? resolve(binding, from) : ask(this, key, from);
  }

  /** The binding that the container would answer with, if that can be told without asking it. */
  wireUnder(key: NativeKey): Binding | undefined {
    if (!this.container)
      return (
        this.scope.bindings?.get(key) ?? ((this.scope.parent as Scope).host as Link).wireUnder(key)
      );
    const provider = (this.portFor(key) as Port).providerOf?.(this.container, key as PlainKey);
    return find((provider as { owner?: Scope } | undefined)?.owner, key);
  }

  register({ keys, origin, wire: { type }, lifetime }: Binding, mayWait?: boolean): void {
    if (!this.container) return;
    for (const key of origin === "stand-in" ? [] : keys) {
      // An entry of a multi-binding is left where it is, which keeps its place among its siblings.
      if (!this.accepts(key) || (!this.answers(key) && this.removers.has(key))) continue;
      this.commit();
      this.removers.get(key)?.();
      const provider = Object.assign(providerOf(this, type, key), { owner: this.scope });
      this.removers.set(key, this.portFor(key).register(this.container, key, provider, lifetime));
    }
    if (keys.includes(type.symbol)) return;
    const provider = providerOf(this, type);
    if (mayWait && this.port.registerAll) {
      (this.unregistered ??= []).push([type.symbol, provider, lifetime]);
    } else this.port.register(this.container, type.symbol, provider, lifetime);
  }

  /** Also called before a key is read or written, since a key may be another wire's symbol. */
  commit(): void {
    if (this.unregistered) this.port.registerAll?.(this.container as object, this.unregistered);
    this.unregistered = undefined;
  }

  unregister(key: NativeKey, nativeToo: boolean): void {
    if (!this.container) return;
    this.removers.get(key)?.();
    this.removers.delete(key);
    // Registering takes the place of whatever is there; removing that leaves nothing.
    if (nativeToo && this.answers(key)) {
      this.portFor(key).register(this.container, key, ignore, "transient")();
    }
  }

  relocate(): void {
    const { scope, port } = this;
    let container = this.container;
    while (container) {
      container = port.parentOf(container);
      const parent = container?.[LINK]?.scope;
      if (!parent) continue;
      if (parent !== scope.parent) {
        release(scope.parent, scope);
        scope.parent = parent;
        scope.tree = parent.tree;
        scope.changedAt = runtime.tick;
        if (scope.held?.size) hold(parent, scope);
      }
      return;
    }
  }

  reopen(): void {
    const { scope } = this;
    if (!this.reusable || scope.held?.size) return;
    try {
      this.connect();
    } catch {
      // The container is unusable for good, so the scope stays closed and says `Disposed`.
      return;
    }
    for (const id of scope.bindings?.keys() ?? []) unbind(scope, id, false);
    scope.closed = this.reusable = false;
    scope.scoped = undefined;
    scope.changedAt = ++runtime.tick;
  }

  adopt(child: Scope): void {
    new Link(this.port, child);
  }
}
