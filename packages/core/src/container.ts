import { apply } from "./engine/apply.js";
import { bindAll, unbind } from "./engine/binding.js";
import { close, settleChange } from "./engine/disposal.js";
import type { Scope } from "./engine/model.js";
import { enter, lookupSync } from "./engine/resolve.js";
import { assertOpen, isBound, newScope, newTree } from "./engine/scope.js";
import { lookupLinked, readyIn } from "./engine/shortcuts.js";
import { refresh } from "./engine/staleness.js";
import { idOf } from "./wire/recipe.js";
import type {
  AnyTypeSymbol,
  AnyTypeWire,
  AnyTypeWireGroup,
  TypeSymbol,
  WireContainer,
  Wiring,
} from "./wire/types.js";
import { wiresOf } from "./wire/wiring.js";

/** Options of a container or an adapter. */
export interface ContainerOptions {
  /** How many labels, from the end of the path, an error's message shows. All, unless given. */
  numberOfPathsToPrint?: number;
}

/** The built-in container. */
export class TypeWireContainer implements WireContainer {
  /** @internal */
  declare scope: Scope;

  constructor(options?: ContainerOptions) {
    this.scope = newScope(undefined, newTree(options?.numberOfPathsToPrint));
  }

  async get<T>(type: TypeSymbol<T>): Promise<T> {
    return (readyIn(this.scope, type) ?? lookupLinked(type, enter(this.scope, type))) as T;
  }

  getSync<T>(type: TypeSymbol<T>): T {
    return (readyIn(this.scope, type) ??
      lookupSync(type, enter(this.scope, type), lookupLinked)) as T;
  }

  async bind(wire: AnyTypeWire | AnyTypeWireGroup): Promise<void> {
    return apply(this.scope, wiresOf(wire));
  }

  async unbind(type: AnyTypeSymbol): Promise<void> {
    unbind(this.scope, idOf(type), true);
    return settleChange(this.scope);
  }

  isBound(type: AnyTypeSymbol): boolean {
    refresh(this.scope);
    return isBound(this.scope, type);
  }

  createScope(wires?: Wiring): this {
    const parent = this.scope;
    refresh(parent);
    assertOpen(parent, "createScope");
    const child: this = Object.create(Object.getPrototypeOf(this));
    child.scope = newScope(parent, parent.tree);
    parent.host?.adopt(child.scope);
    if (wires) bindAll(child.scope, wiresOf(wires));
    return child;
  }

  async dispose(): Promise<void> {
    refresh(this.scope);
    return close(this.scope);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose();
  }
}
