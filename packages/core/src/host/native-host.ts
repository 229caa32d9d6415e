import { contest, noteOverrides, unbind } from "../engine/binding.js";
import { close } from "../engine/disposal.js";
import type { Binding, Frame, Host, Scope } from "../engine/model.js";
import { resolve } from "../engine/resolve.js";
import {
  bindingsIn,
  decidingKey,
  find,
  hold,
  newScope,
  newTree,
  release,
} from "../engine/scope.js";
import { refresh } from "../engine/staleness.js";
import { refuseOtherVersion } from "../errors.js";
import { ignore } from "../thenable.js";
import type { TypeData } from "../wire/recipe.js";
import type { NativeKey } from "../wire/types.js";
import { ask, type Border, provide } from "./crossing.js";
import type { ContainerPort, KeyPort, PlainKey, PortedKey, Provide, Registration } from "./port.js";

type Port = ContainerPort<object>;

/** Where a container keeps its host. A WeakMap would make each request's scope outlive a collection. */
const HOST: unique symbol = Symbol.for("anywire.host.2");
/** Every version marks its containers here, where version 0.1 keeps its own data. */
const MARK: unique symbol = Symbol.for("anywire.link.1");
type Hosted = { [HOST]?: () => NativeHost; [MARK]?: object };

const FOREIGN_DATA: object = Object.create({
  get scope(): never {
    return refuseOtherVersion("adapter");
  },
});

/**
 * How many containers have been given an adapter with none above them. A container does not know
 * its children, so this is how one that had an adapter first learns to look for its parent again.
 */
function roots(): { count: number } {
  const shared = globalThis as Record<symbol, { count: number }>;
  return (shared[Symbol.for("anywire.roots.2")] ??= { count: 0 });
}

export function knownHostOf(container: Hosted): NativeHost | undefined {
  if (container[MARK] && !container[HOST]) refuseOtherVersion("adapter");
  return container[HOST]?.();
}

/** The host of a container, made on first sight. */
export function hostOf(port: Port, container: Hosted): NativeHost {
  const known = knownHostOf(container);
  if (known) return known;
  const alias = port.aliasOf?.(container);
  const host = (alias && knownHostOf(alias)) ?? newHost(port, container);
  host.attach(container);
  return host;
}

function newHost(port: Port, container: object): NativeHost {
  const parent = parentScopeOf(port, container);
  if (!parent) roots().count++;
  // A port that skips containers may have put this one's children under its parent.
  else if (!port.announcesChanges) parent.tree.revision++;
  return new NativeHost(port, newScope(parent, parent?.tree ?? newTree()));
}

/** The scope of a container's parent, if that or any other ancestor has a host. */
function parentScopeOf(port: Port, container: object): Scope | undefined {
  const parent = port.parentOf(container);
  for (let above = parent; above; above = port.parentOf(above)) {
    if (!knownHostOf(above)) continue;
    const { scope } = hostOf(port, parent as object);
    refresh(scope);
    return scope;
  }
}

/**
 * For a port that `announcesChanges`: a native binding of `key` was made in, or removed from, a
 * container that has an adapter. With no key, anything may have changed, its parent too.
 */
export function nativeChanged(container: object, key?: NativeKey): void {
  const host = knownHostOf(container);
  if (!host || host.isRegistering) return;
  const { scope } = host;
  noteOverrides(scope);
  if (key) contest(find(scope, key));
  else {
    bindingsIn(scope).forEach(contest);
    scope.tree.revision++;
  }
}

/** Answers for one of a binding's keys or, with none given, for its type's symbol. */
function providerOf(owner: NativeHost, type: TypeData, key?: NativeKey): Provide<object> {
  const provider: Provide<object> & { owner?: Scope } = (asked, lookup, request) => {
    const binding = key ? find(owner.scope, key) : undefined;
    return provide(hostOf(owner.port, asked), key ?? type.symbol, binding, type, lookup, request);
  };
  provider.owner = owner.scope;
  return provider;
}

/** Ties one scope to its native container. */
export class NativeHost implements Host, Border {
  /** Absent in a scope from `createScope` until native code is reached. */
  declare container: Hosted | undefined;
  /** How to remove the registration of each native key. */
  declare removers: Map<NativeKey, () => void>;
  declare steps: Map<NativeKey, Binding> | undefined;
  /** Whether the application still uses the container, so that `apply` may open the scope again. */
  declare isReusable: boolean | undefined;
  /** Whether the container is being changed by this host, which needs no telling. */
  declare isRegistering: boolean | undefined;
  /** Registrations saved up for the port's `registerAll`. */
  declare unregistered: Registration<object>[] | undefined;
  declare readonly port: Port;
  declare readonly scope: Scope;
  declare readonly hearsChanges: boolean;
  declare private readonly roots: { count: number };
  declare private rootsSeen: number;

  constructor(port: Port, scope: Scope) {
    this.port = port;
    this.scope = scope;
    this.hearsChanges = !!port.announcesChanges;
    this.roots = (scope.parent?.host as NativeHost | undefined)?.roots ?? roots();
    this.rootsSeen = this.roots.count;
    scope.host = this;
  }

  /** The native container, made now if need be. */
  native(): object {
    if (!this.container) {
      this.attach(this.port.createChild(this.parentHost().native()));
      for (const binding of new Set(this.scope.bindings?.values())) this.register(binding);
    }
    return this.container as object;
  }

  private parentHost(): NativeHost {
    return (this.scope.parent as Scope).host as NativeHost;
  }

  attach(container: object): void {
    this.container = container;
    this.removers = new Map();
    this.connect();
    this.port.attach?.(container);
  }

  connect(): void {
    const container = this.container as Hosted;
    this.port.connect(container, () => {
      this.isReusable = true;
      return close(this.scope);
    });
    const alias: Hosted = this.port.aliasOf?.(container) ?? container;
    // A function, which a logger or a reactive proxy does not look into.
    const self = (): NativeHost => this;
    container[HOST] = alias[HOST] = self;
    container[MARK] = alias[MARK] = FOREIGN_DATA;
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
      : this.scope.bindings?.has(key) || this.parentHost().has(key, implicit);
  }

  keyToAsk(id: NativeKey, found: Binding | undefined): NativeKey | undefined {
    if (found && !found.keys.includes(id)) {
      const isOwnSymbol = id === found.wire.type.symbol;
      if (this.hearsChanges && isOwnSymbol && !this.wireUnder(id)) return id;
      if (!found.keys.length) return;
    }
    const key = decidingKey(id, found);
    return this.answers(key) ? key : undefined;
  }

  ask(key: NativeKey, from: Frame, asIs?: boolean): unknown {
    const binding = this.wireUnder(key);
    return binding ? resolve(binding, from) : ask(this, key, from, asIs);
  }

  /** The binding that the container would answer with, if that can be told without asking it. */
  wireUnder(key: NativeKey): Binding | undefined {
    if (!this.container) return this.scope.bindings?.get(key) ?? this.parentHost().wireUnder(key);
    const provider = (this.portFor(key) as Port).providerOf?.(this.container, key as PlainKey);
    return find((provider as { owner?: Scope } | undefined)?.owner, key);
  }

  register({ keys, origin, wire: { type }, lifetime }: Binding, mayWait?: boolean): void {
    this.change((container) => {
      for (const key of origin === "stand-in" ? [] : keys) {
        // An entry of a multi-binding is left where it is, which keeps its place among its siblings.
        if (!this.accepts(key) || (!this.answers(key) && this.removers.has(key))) continue;
        this.commit();
        this.removers.get(key)?.();
        const provider = providerOf(this, type, key);
        this.removers.set(key, this.portFor(key).register(container, key, provider, lifetime));
      }
      if (keys.includes(type.symbol)) return;
      const provider = providerOf(this, type);
      if (mayWait && this.port.registerAll) {
        (this.unregistered ??= []).push([type.symbol, provider, lifetime]);
      } else this.port.register(container, type.symbol, provider, lifetime);
    });
  }

  /** Also called before a key is read or written, since a key may be another wire's symbol. */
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

  mayHaveMoved(): boolean {
    return this.rootsSeen !== this.roots.count;
  }

  relocate(): void {
    const { scope, container } = this;
    this.rootsSeen = this.roots.count;
    if (!container) refresh(scope.parent as Scope);
    const parent = (container && parentScopeOf(this.port, container)) ?? scope.parent;
    if (parent && (parent !== scope.parent || parent.tree !== scope.tree)) move(scope, parent);
  }

  reopen(): void {
    const { scope } = this;
    if (!this.isReusable || scope.held?.size) return;
    try {
      this.connect();
    } catch {
      // The container is unusable for good, so the scope stays closed and says `Disposed`.
      return;
    }
    for (const id of scope.bindings?.keys() ?? []) unbind(scope, id, false);
    scope.state = "open";
    this.isReusable = false;
    scope.scoped = undefined;
    scope.changedAt = ++scope.tree.revision;
  }

  adopt(child: Scope): void {
    new NativeHost(this.port, child);
  }
}

/** Puts a scope under another parent. Anything that it has found or built may be wrong there. */
function move(scope: Scope, parent: Scope): void {
  const { tree } = parent;
  for (const each of [scope.parent, parent]) if (each) bindingsIn(each).forEach(contest);
  release(scope.parent, scope);
  // Its own scopes are still of the old tree, and follow when they see that change.
  tree.revision = Math.max(++scope.tree.revision, tree.revision) + 1;
  tree.intercept ??= scope.tree.intercept;
  tree.isolate ??= scope.tree.isolate;
  scope.parent = parent;
  scope.tree = tree;
  scope.changedAt = tree.revision;
  noteOverrides(scope);
  if (scope.held?.size) hold(parent, scope);
}
