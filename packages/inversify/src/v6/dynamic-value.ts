import { TypeWireError } from "@anywire/core";
import { type ContainerPort, contextOf } from "@anywire/core/adapter";
import { type Asker, type Blueprint, lookupsBy } from "../blueprint.js";
import type { Query } from "../query.js";
import { isThenable, whenSettled } from "../thenable.js";
import { assertNoImportDisplaced } from "./displaced.js";
import { inject } from "./inject.js";
import type { Binding6, Container6, Context6, DynamicValue } from "./internals.js";
import { assertNoCycle } from "./requests.js";

type Port = ContainerPort<object>;

export function dynamicValueOf(blueprint: Blueprint, port: Port): DynamicValue {
  const { queries, create, needsAsker, needsEngine } = blueprint;
  return function (this: Binding6, context: Context6): unknown {
    const { container, currentRequest } = context;
    try {
      if (needsEngine) startEngine(port, holderOf(this, container));
      const asker = needsAsker ? askerOf(context, port) : undefined;
      if (!queries.length) return create([], asker);
      assertNoCycle(currentRequest);
      const values = inject(container, queries, currentRequest);
      return whenSettled(values, (settled) => create(settled as unknown[], asker));
    } catch (error) {
      return throwPastInversify(this, error);
    }
  };
}

function startEngine(port: Port, container: Container6): void {
  assertNoImportDisplaced(container);
  contextOf(port, container);
}

function holderOf(binding: Binding6, asked: Container6): Container6 {
  const isHere = asked._bindingDictionary
    .getMap()
    .get(binding.serviceIdentifier)
    ?.includes(binding);
  return isHere || !asked.parent ? asked : holderOf(binding, asked.parent);
}

function askerOf(context: Context6, port: Port): Asker {
  const { container } = context;
  return {
    context,
    container: () => container,
    engine: () => contextOf(port, container),
    lookups: () =>
      lookupsBy((query, isAsync) => {
        const value = lookUp(container, query);
        if (isAsync || !isThenable(value)) return value;
        value.then(undefined, () => {});
        const advice = "it is pending. Use get(), and await it.";
        throw new TypeWireError("AsyncOnlyBinding", [String(query.serviceIdentifier)], advice);
      }),
  };
}

/** A lookup of its own, through the container's middleware where `get` can express the query. */
export function lookUp(container: Container6, query: Query): unknown {
  const { serviceIdentifier, name, tags = [], isMultiple } = query;
  const [tag, ...more] = name === undefined ? tags : [{ key: "named", value: name }, ...tags];
  if (!isMultiple && !more.length) return container._get({ serviceIdentifier, ...tag });
  const values = inject(container, [{ ...query, optional: isMultiple }], null);
  return whenSettled(values, (settled) => (settled as unknown[])[0]);
}

/**
 * Inversify 6 takes any `RangeError` from a dynamic value for a cycle. It leaves an activation
 * handler's errors alone, so one that is no stack overflow is thrown from there.
 */
export function throwPastInversify(binding: Binding6, error: unknown): undefined {
  if (!(error instanceof RangeError) || error.message.includes("call stack")) throw error;
  const { onActivation } = binding;
  binding.onActivation = (): never => {
    binding.onActivation = onActivation;
    throw error;
  };
}

/** Inversify 6 calls `@preDestroy` on any binding's value, straight after its handler. */
export function insteadOfPreDestroy(
  close: (value: unknown) => unknown,
): (value: unknown) => unknown {
  return (value) => whenSettled(close(value), () => skipPreDestroy(value));
}

function skipPreDestroy(value: unknown): void {
  const { getMetadata } = Reflect as {
    getMetadata?(name: string, target: object): { value: string };
  };
  const Class = Object(value) === value && Object.getPrototypeOf(value)?.constructor;
  const method = Class && getMetadata?.("pre_destroy", Class)?.value;
  if (!method) return;
  const instance = value as object;
  const own = Object.getOwnPropertyDescriptor(instance, method);
  const putBack = (): void => {
    if (own) Object.defineProperty(instance, method, own);
    else Reflect.deleteProperty(instance, method);
  };
  Reflect.defineProperty(instance, method, { value: putBack, configurable: true });
}
