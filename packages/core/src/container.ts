import { signalIn } from "./deadline.js";
import { apply } from "./engine/apply.js";
import { bindAll, unbind } from "./engine/binding.js";
import { startCall } from "./engine/call.js";
import { close, settleRemoval } from "./engine/disposal.js";
import type { Scope } from "./engine/model.js";
import { get, getSync, lookup } from "./engine/resolve.js";
import { assertOpen, bindingsIn, isBound, newScope, newTree, SCOPE } from "./engine/scope.js";
import { refresh } from "./engine/staleness.js";
import { refuseOtherVersion } from "./errors.js";
import { boxOf } from "./thenable.js";
import { hide, Loggable } from "./wire/loggable.js";
import { idOf, labelOf, type WireData } from "./wire/recipe.js";
import type {
  AnyTypeSymbol,
  AnyTypeWire,
  AnyTypeWireGroup,
  Deadline,
  TypeSymbol,
  WireContainer,
  Wiring,
} from "./wire/types.js";
import { wiresOf } from "./wire/wiring.js";

/** Options of a container or an adapter. */
export interface ContainerOptions {
  /** How many labels, from the end of the path, an error's message shows. All, if 0 or not given. */
  numberOfPathsToPrint?: number;
}

/** The built-in container. */
export class TypeWireContainer extends Loggable implements WireContainer {
  /** @internal */
  declare [SCOPE]: () => Scope;

  constructor(options?: ContainerOptions) {
    super();
    const scope = newScope(undefined, newTree());
    if (options) scope.numberOfPathsToPrint = options.numberOfPathsToPrint;
    this[SCOPE] = hide(scope);
  }

  get<T>(type: TypeSymbol<T>): Promise<T> {
    return get(this[SCOPE](), type) as Promise<T>;
  }

  getSync<T>(type: TypeSymbol<T>): T {
    return getSync(this[SCOPE](), type) as T;
  }

  /** Every bound wire's instance, under its type's symbol. A root has none of a `scoped` wire. */
  async getAllAsync(): Promise<Map<symbol, unknown>> {
    const scope = this[SCOPE]();
    const entries = bindingsIn(scope)
      .filter(({ lifetime }) => scope.parent || lifetime !== "scoped")
      .map(async ({ id, wire: { type } }) => {
        // Boxed, so that an `asIs` value is not awaited.
        const [value] = await boxOf(lookup(type, startCall(scope, id, "async")));
        return [type.symbol, value] as const;
      });
    return new Map(await Promise.all(entries));
  }

  async bind(wire: AnyTypeWire | AnyTypeWireGroup): Promise<void> {
    return apply(this[SCOPE](), wiresOf(wire));
  }

  async unbind(type: AnyTypeSymbol | AnyTypeWireGroup): Promise<void> {
    const scope = this[SCOPE]();
    const wires: readonly Partial<WireData>[] = (type as AnyTypeWireGroup)?.wires ?? [
      { type } as WireData,
    ];
    for (const { type, recipe } of wires as WireData[]) {
      // Applying the group bound nothing for an external wire, whose key is the application's.
      if (recipe?.external) continue;
      scope.refuseChange?.(labelOf(idOf(type)));
      unbind(scope, idOf(type), true);
    }
    return settleRemoval(scope);
  }

  isBound(type: AnyTypeSymbol): boolean {
    const scope = this[SCOPE]();
    refresh(scope);
    return isBound(scope, idOf(type));
  }

  createScope(wires?: Wiring): this;
  createScope(wires?: Wiring, more?: unknown): this {
    const parent = this[SCOPE]();
    refresh(parent);
    assertOpen(parent, "createScope");
    const scope = newScope(parent, parent.tree);
    parent.host?.attachChild(scope);
    if (wires) bindAll(scope, wiresOf(wires, more));
    return containerOver(scope, Object.getPrototypeOf(this));
  }

  async dispose(options?: Deadline): Promise<void> {
    const scope = this[SCOPE]();
    refresh(scope);
    return close(scope, options && signalIn(options, "dispose"));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose();
  }

  /** @internal */
  toJSON(): object {
    return { wires: bindingsIn(this[SCOPE]()).map(({ label }) => label) };
  }

  /**
   * Where the helpers of version 0.1 look for the engine's data.
   * @internal
   */
  get scope(): never {
    return refuseOtherVersion("helper");
  }
}

/** A container of some class over a scope that exists, made without running a constructor. */
export function containerOver<C extends TypeWireContainer>(scope: Scope, prototype: C): C {
  const container: C = Object.create(prototype);
  container[SCOPE] = hide(scope);
  return container;
}
