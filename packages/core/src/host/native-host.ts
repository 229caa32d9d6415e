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
import { ignore } from "../thenable.js";
import type { TypeData } from "../wire/recipe.js";
import type { NativeKey } from "../wire/types.js";
import { ask, type Border } from "./crossing.js";
import { knownHostOf, setHost } from "./known-host.js";
import { originOf } from "./origin.js";
import type { ContainerPort, KeyPort, PlainKey, PortedKey, Registration } from "./port.js";
import { newProvider, type Provider } from "./provider.js";

type Port = ContainerPort<object>;

/** The key that `placeWire` was given, and the binding that it made for it. */
export type Place = PortedKey<object> & { placed?: Binding };

/**
 * How many containers have been given an adapter with none above them. A container does not know
 * its children, so this is how one that had an adapter first learns to look for its parent again.
 */
function roots(): { count: number } {
  const shared = globalThis as Record<symbol, { count: number }>;
  return (shared[Symbol.for("anywire.roots.2")] ??= { count: 0 });
}

/** The host of a container, made on first sight. */
export function hostOf(port: Port, container: object): NativeHost {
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
  const host = new NativeHost(port, newScope(parent, parent?.tree ?? newTree()));
  host.reopenEmptied();
  for (const key of (parent && port.ownKeys?.(container)) ?? []) noteChange(host.scope, key);
  return host;
}

function noteChange(scope: Scope, key: NativeKey): void {
  noteOverrides(scope);
  contest(find(scope, key));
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
  if (key) noteChange(scope, key);
  else {
    noteOverrides(scope);
    bindingsIn(scope).forEach(contest);
    scope.tree.revision++;
  }
}

/**
 * For a port that `announcesChanges` but may miss some in this container. The wires in and above
 * it, later ones too, then ask the container at each lookup.
 */
export function expectSilentChanges(container: object): void {
  nativeChanged(container);
  (knownHostOf(container) as NativeHost).scope.isOverridden = true;
}

/** Ties one scope to its native container. */
export class NativeHost implements Host, Border {
  /** Absent in a scope from `createScope` until native code is reached. */
  declare container: object | undefined;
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
    this.removers ??= new Map();
    this.connect();
    this.port.attach?.(container);
  }

  connect(): void {
    const container = this.container as object;
    this.port.connect(container, () => {
      this.isReusable = true;
      const closing = close(this.scope);
      // A container may linger after its shutdown, and should not make its instances linger too.
      if (!closing && this.scope.state === "closed") this.scope.scoped = this.steps = undefined;
      return closing;
    });
    setHost(container, this);
    if (this.port.aliasOf) setHost(this.port.aliasOf(container), this);
  }

  /** The host of another container of this kind. */
  hostOf(container: object): NativeHost {
    return hostOf(this.port, container);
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

  has(key: NativeKey, implicit?: boolean, from?: Frame): boolean {
    if (this.unregistered && this.scope.bindings?.has(key) && typeof key !== "object") return true;
    const lookup = from && { origin: () => originOf(from) };
    return this.container
      ? this.portFor(key).has(this.container, key, implicit, lookup)
      : this.scope.bindings?.has(key) || this.parentHost().has(key, implicit, from);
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

  ask(key: NativeKey, from: Frame, type: TypeData, asIs?: boolean): unknown {
    const binding = this.wireUnder(key);
    return binding ? resolve(binding, from) : ask(this, key, from, "key" in type, asIs);
  }

  /** The binding that the container would answer with, if that can be told without asking it. */
  wireUnder(key: NativeKey): Binding | undefined {
    if (!this.container) return this.scope.bindings?.get(key) ?? this.parentHost().wireUnder(key);
    if (this.port.intercepts?.(this.container, key as PlainKey)) return;
    const provider = this.portFor(key).providerOf?.(this.container, key) as Provider | undefined;
    return find(provider?.owner, provider?.key ?? key);
  }

  placedUnder(key: NativeKey): Binding[] {
    if (!this.container) return this.parentHost().placedUnder(key);
    const wires = this.accepts(key) ? this.portFor(key).placedWires?.(this.container, key) : [];
    return (wires ?? []).flatMap(({ type }) => find(this.scope, type.symbol) ?? []);
  }

  register(binding: Binding, mayWait?: boolean): void {
    const { keys, origin } = binding;
    const { symbol } = binding.wire.type;
    // It was closed when the container unbound it.
    if (binding.singleton?.extras?.dispose) binding.singleton = undefined;
    this.change((container) => {
      if (this.port.intercepts?.(container, symbol)) contest(binding);
      for (const key of origin === "stand-in" ? [] : keys) {
        // An entry of a multi-binding is left where it is, which keeps its place among its siblings.
        if (!this.accepts(key) || (!this.answers(key) && this.removers.has(key))) continue;
        if (isInPlace(binding, key)) continue;
        if (this.port.intercepts?.(container, key as PlainKey)) contest(binding);
        this.registerKey(binding, key, mayWait);
        const { within } = key as PortedKey<object>;
        // Which of a key's bindings answers is for the container to say, each time.
        if (within) [binding, find(this.scope, within)].forEach(contest);
      }
      if (!keys.includes(symbol) && !isInPlace(binding, symbol))
        this.registerSymbol(binding, mayWait);
    });
  }

  private registerKey(binding: Binding, key: NativeKey, mayWait?: boolean): void {
    const { port } = this;
    const container = this.container as object;
    const provider = newProvider(this, binding, key);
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
    const { lifetime, origin } = binding;
    const { symbol } = binding.wire.type;
    const provider = newProvider(this, binding);
    if (mayWait && this.port.registerAll) {
      (this.unregistered ??= []).push([symbol, provider, lifetime, true]);
      return;
    }
    const remove = this.port.register(this.container as object, symbol, provider, lifetime);
    if (origin === "placed") this.removers.set(symbol, remove);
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

  /** Opens this child and those above it again, if their own shutdown only emptied them. */
  reopenEmptied(): void {
    if (!this.port.isEmptiedByShutdown || !this.scope.parent) return;
    this.parentHost().reopenEmptied();
    if (this.scope.state === "closed") this.reopen();
  }

  adopt(child: Scope): void {
    new NativeHost(this.port, child);
  }
}

/** A placed wire is registered already, and what replaces it takes that one binding's place. */
function isInPlace(binding: Binding, key: NativeKey): boolean {
  const place = binding.keys[0] as Place | undefined;
  if (!place?.placed) return false;
  return key === place ? place.placed === binding : ((key as Place).within ?? key) === place.within;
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
