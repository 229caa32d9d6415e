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
  // Nest
  "onModule(Init|Destroy)|onApplication(Bootstrap|Shutdown)|beforeApplicationShutdown",
];

/** A wire of the same type whose value has only the members given. Using another one throws. */
export function mockOf<T extends object>(
  wire: TypeWire<T>,
  partial: NoInfer<Partial<T>>,
): TypeWire<T> {
  const label = labelOf(wireDataOf(wire, "mockOf").type.symbol);
  if (Object(partial) !== partial)
    refuse(label, "give mockOf an object of the members to stand in.");
  const probe = new RegExp(`^(${PROBES.join("|")})$`);
  const mock = new Proxy(partial, {
    get(target, member, receiver) {
      const isProbe = typeof member === "symbol" || probe.test(member);
      if (!isProbe && !(member in target)) {
        refuse(label, `its mock has no "${member}". Add that member to mockOf().`);
      }
      return Reflect.get(target, member, receiver);
    },
  });
  return wire.withValue(mock as T);
}
