import { type PlainKey, type Provide, sourceOf } from "@anywire/core/adapter";
import { SingletonView } from "../activation.js";
import { isConstrained, type Query } from "../query.js";
import { droppable } from "../thenable.js";
import type { Injection } from "./ancestry.js";
import { siteOfContext } from "./hooks.js";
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

  constructor(private readonly view: SingletonView) {}

  get isRight(): boolean {
    const cached = this.view.read();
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
  readonly onActivation = undefined;
  private readonly view: SingletonView | undefined;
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
    this.scope = isSingleton ? "Singleton" : "Transient";
    this.view = isSingleton ? new SingletonView(serviceIdentifier, source) : undefined;
    this.shown = this.view ? new LiveCache(this.view) : EMPTY;
  }

  /** Some versions call it with no `this`. */
  readonly value = (context: Context7): unknown => this.answer(siteOfContext(context) as object);

  answer(asked: object, lookup?: object, injection?: Injection): unknown {
    const value = this.provide(asked, lookup, injection);
    this.view?.expectActivation();
    return droppable(value);
  }

  /** Called with no `this`. */
  get onDeactivation(): () => unknown {
    return () => sourceOf(this.provide)?.retire();
  }

  get cache(): Cache7 {
    return this.shown;
  }

  set cache({ value }: Cache7) {
    this.view?.write(value);
  }
}

export function wireBindingOf({ id }: Binding7): WireBinding7 | undefined {
  return typeof id === "object" ? (id as WireBinding7) : undefined;
}
