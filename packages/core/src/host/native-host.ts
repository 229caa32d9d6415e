import { unbind } from "../engine/binding.js";
import { close } from "../engine/disposal.js";
import type { Binding, Frame, Host, Scope } from "../engine/model.js";
import { resolve } from "../engine/resolve.js";
import { decidingKey, find, newScope, newTree } from "../engine/scope.js";
import { refresh } from "../engine/staleness.js";
import type { TypeData } from "../wire/recipe.js";
import type { NativeKey } from "../wire/types.js";
import { noteChange } from "./changes.js";
import { ask, type Border } from "./crossing.js";
import { knownHostOf, setHost } from "./known-host.js";
import { originOf } from "./origin.js";
import type { PlainKey } from "./port.js";
import { newProvider, type Provider } from "./provider.js";
import { type Port, Registrar } from "./registrar.js";
import { move, roots } from "./relocation.js";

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

/** Ties one scope to its native container. */
export class NativeHost extends Registrar implements Host, Border {
  declare steps: Map<NativeKey, Binding> | undefined;
  /** Whether the application still uses the container, so that `apply` may open the scope again. */
  declare isReusable: boolean | undefined;
  declare readonly scope: Scope;
  declare readonly hearsChanges: boolean;
  declare private readonly roots: { count: number };
  declare private rootsSeen: number;

  constructor(port: Port, scope: Scope) {
    super(port);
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

  protected providerFor(binding: Binding, key?: NativeKey): Provider {
    return newProvider(this, binding, key);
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
    scope.scoped = scope.rolledBack = undefined;
    scope.changedAt = ++scope.tree.revision;
  }

  /** Opens this child and those above it again, if their own shutdown only emptied them. */
  reopenEmptied(): void {
    if (!this.port.isEmptiedByShutdown || !this.scope.parent) return;
    this.parentHost().reopenEmptied();
    if (this.scope.state === "closed") this.reopen();
  }

  attachChild(child: Scope): void {
    new NativeHost(this.port, child);
  }
}
