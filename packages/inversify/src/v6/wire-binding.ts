import { type ContainerPort, type PlainKey, type Provide, sourceOf } from "@anywire/core/adapter";
import { isActivated, SingletonCache } from "../activation.js";
import { blueprintOf, refuse } from "../blueprint.js";
import { isConstrained, type Query } from "../query.js";
import { droppable } from "../thenable.js";
import { dynamicValueOf, insteadOfPreDestroy, throwPastInversify } from "./dynamic-value.js";
import type { Binding6, Context6, Request6 } from "./internals.js";
import { sharedOf } from "./requests.js";

const NATIVE_SCOPES = { singleton: "Singleton", transient: "Transient", request: "Request" };

export function acceptAll(): boolean {
  return true;
}

export function constraintOf(query: Query): Binding6["constraint"] {
  if (!isConstrained(query)) return acceptAll;
  const { name, tags = [], isUnnamed } = query;
  return ({ target }: Request6) =>
    (!isUnnamed || !(target.isNamed() || target.isTagged())) &&
    (name === undefined || target.matchesTag("named")(name)) &&
    tags.every(({ key, value }) => target.matchesTag(key)(value));
}

/** A binding that asks the engine. It shows a singleton's instance as its cache. */
export class WireBinding6 implements Binding6 {
  readonly id: object = this;
  readonly type = "DynamicValue";
  implementationType: unknown;
  moduleId: unknown = undefined;
  onActivation: Binding6["onActivation"] = null;
  onDeactivation: Binding6["onDeactivation"] = null;
  private readonly isRequest: boolean;
  private readonly singleton: SingletonCache | undefined;

  constructor(
    private readonly view: {
      readonly isTakingSnapshot: boolean;
      readonly port: ContainerPort<object>;
    },
    readonly serviceIdentifier: PlainKey,
    readonly provide: Provide<object>,
    public constraint: Binding6["constraint"],
  ) {
    const source = sourceOf(provide);
    this.implementationType = source?.Class ?? null;
    this.isRequest = source?.scope === "request";
    if (source?.scope !== "singleton") return;
    this.singleton = new SingletonCache(serviceIdentifier, source);
    this.onDeactivation = insteadOfPreDestroy(() => source.retire());
  }

  dynamicValue(context: Context6): unknown {
    const { container, currentRequest } = context;
    try {
      const value = this.provide(container, sharedOf(context), currentRequest);
      this.singleton?.expectActivation();
      return droppable(value);
    } catch (error) {
      return throwPastInversify(this, error);
    }
  }

  get scope(): string {
    // The engine shares the instance, and Inversify what its handlers make of it.
    if (this.isRequest && isActivated(this.serviceIdentifier)) return "Request";
    // Not a singleton while it is pending, since Inversify leaves such a rejection unhandled.
    return this.singleton?.isActivating || this.activated ? "Singleton" : "Transient";
  }

  get activated(): boolean {
    return !!this.singleton?.read();
  }

  set activated(_isActivated: boolean) {}

  get cache(): unknown {
    const cached = this.singleton?.read();
    return cached ? cached.value : null;
  }

  set cache(value: unknown) {
    this.singleton?.write(value);
  }

  /** A snapshot keeps this binding. `Container.merge` gets one like `toWire`'s, with state of its own. */
  clone(): Binding6 {
    const { view, serviceIdentifier, implementationType, constraint, activated, cache } = this;
    const wire = !view.isTakingSnapshot && sourceOf(this.provide)?.wire;
    if (!wire) return this;
    const blueprint = blueprintOf(wire);
    const { label, scope, close } = blueprint;
    const copy = {
      id: Symbol(),
      type: this.type,
      serviceIdentifier,
      implementationType,
      constraint,
      activated,
      cache,
      scope: scope === "scoped" ? "Transient" : NATIVE_SCOPES[scope],
      dynamicValue:
        scope === "scoped"
          ? () => refuse(label, "a scoped wire cannot be merged. Apply it to the merged container.")
          : dynamicValueOf(blueprint, view.port),
      onActivation: null,
      // An instance that came along is still its first container's to close.
      onDeactivation: insteadOfPreDestroy((value) => value !== cache && close?.(value)),
      clone(): Binding6 {
        return { ...this };
      },
    };
    return copy;
  }
}
