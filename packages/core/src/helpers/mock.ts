import { refuse } from "../errors.js";
import { labelOf } from "../wire/recipe.js";
import type { TypeWire } from "../wire/types.js";
import { wireDataOf } from "../wire/wire-data.js";

/** What other code looks for on any value that passes through it, and must find missing. */
const PROBES: readonly string[] = [
  // `await`, JSON, printing, and tsyringe
  "then|toJSON|inspect|dispose",
  // Jest and Vitest
  "asymmetricMatch|nodeType|tagName|hasAttribute|_isMockFunction|calls",
  // React, Vue, Immutable and module loaders
  "\\$\\$typeof|_owner|_store|_debugInfo|@@.*|__.*",
  // MobX
  "isMobX.*",
  // Angular
  "ngOnDestroy",
  // Nest
  "onModule(Init|Destroy)|onApplication(Bootstrap|Shutdown)|beforeApplicationShutdown",
];

type Method = (...values: unknown[]) => unknown;

/** A wire of the same type whose value has only the members given. Using another one throws. */
export function mockOf<T extends object>(
  wire: TypeWire<T>,
  partial: NoInfer<Partial<T>>,
): TypeWire<T> {
  const label = labelOf(wireDataOf(wire, "mockOf").type.symbol);
  if (Object(partial) !== partial)
    refuse(label, "give mockOf an object of the members to stand in.");
  const probe = new RegExp(`^(${PROBES.join("|")})$`);
  const methods = new WeakMap<Method, Method>();
  const onPartial: ProxyHandler<Method> = {
    apply(method, self, values) {
      const result = Reflect.apply(method, self === mock ? partial : self, values);
      return self === mock && result === partial ? mock : result;
    },
  };
  const mock: object = new Proxy(partial, {
    get(target, member, receiver) {
      const isProbe = typeof member === "symbol" || probe.test(member);
      if (!isProbe && !(member in target)) {
        refuse(label, `its mock has no "${member}". Add that member to mockOf().`);
      }
      if (!isOfClass(target, member)) return Reflect.get(target, member, receiver);
      const value = Reflect.get(target, member) as Method;
      if (typeof value !== "function") return value;
      if (!methods.has(value)) methods.set(value, new Proxy(value, onPartial));
      return methods.get(value);
    },
    set: (target, member, value, receiver) =>
      Reflect.set(target, member, value, isOfClass(target, member) ? target : receiver),
  });
  return wire.withValue(mock as T);
}

/**
 * Whether a member is a class's method or accessor, or a spy on one. It must run on the object
 * itself, since a proxy has neither `#private` fields nor the contents of a `Map`.
 */
function isOfClass(partial: object, member: string | symbol): boolean {
  if (member in {} || !(member in Object(Object.getPrototypeOf(partial)))) return false;
  const own = Object.getOwnPropertyDescriptor(partial, member);
  return !own || !!own.value?._isMockFunction;
}
