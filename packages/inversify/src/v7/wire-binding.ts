import { type PlainKey, type Provide, sourceOf } from "@anywire/core/adapter";
import { SingletonCache } from "../activation.js";
import { isConstrained, type Query } from "../query.js";
import { droppable } from "../thenable.js";
import { viewOfContext } from "./hooks.js";
import { acceptAll, type Binding7, type Cache7, type Context7, EMPTY } from "./internals.js";

export function constraintOf(query: Query): Binding7["isSatisfiedBy"] {
  if (!isConstrained(query)) return acceptAll;
  const { name, tags = [], isUnnamed } = query;
  return (asked) =>
    (!isUnnamed || (asked.name === undefined && !asked.tags.size)) &&
    (name === undefined || asked.name === name) &&
    tags.every(({ key, value }) => asked.tags.has(key) && asked.tags.get(key) === value);
}

/** Inversify reads `value` straight after `isRight`, so one look at the wire serves both. */
class LiveCache implements Cache7 {
  value: unknown = undefined;

  constructor(private readonly singleton: SingletonCache) {}

  get isRight(): boolean {
    const cached = this.singleton.read();
    this.value = cached?.value;
    return cached !== undefined;
  }
}

/** A binding that asks the engine. It shows a singleton's instance as its cache. */
export class WireBinding7 implements Binding7 {
  /** A snapshot copies a binding's plain fields, and the copy leads back here by this one. */
  readonly id: WireBinding7 = this;
  readonly type = "DynamicValue";
  readonly scope: string;
  readonly isRequest: boolean;
  readonly mayImport: boolean;
  readonly onActivation = undefined;
  private readonly singleton: SingletonCache | undefined;
  private readonly shown: Cache7;

  constructor(
    readonly serviceIdentifier: PlainKey,
    readonly provide: Provide<object>,
    public isSatisfiedBy: Binding7["isSatisfiedBy"],
    readonly moduleId: unknown,
  ) {
    const source = sourceOf(provide);
    const isSingleton = source?.scope === "singleton";
    this.isRequest = source?.scope === "request";
    this.mayImport = !!source?.mayImport;
    this.scope = isSingleton ? "Singleton" : "Transient";
    this.singleton = isSingleton ? new SingletonCache(serviceIdentifier, source) : undefined;
    this.shown = this.singleton ? new LiveCache(this.singleton) : EMPTY;
  }

  /** Some versions call it with no `this`. Only a `SharingBinding` gives more than the context. */
  readonly value = (context: Context7, lookup?: object, injection?: unknown): unknown => {
    const value = this.provide(viewOfContext(context) as object, lookup, injection);
    this.singleton?.expectActivation();
    return droppable(value);
  };

  /** Called with no `this`. */
  get onDeactivation(): () => unknown {
    return () => sourceOf(this.provide)?.retire();
  }

  get cache(): Cache7 {
    return this.shown;
  }

  set cache({ value }: Cache7) {
    this.singleton?.write(value);
  }
}

export function wireBindingOf({ id }: Binding7): WireBinding7 | undefined {
  return typeof id === "object" ? (id as WireBinding7) : undefined;
}
