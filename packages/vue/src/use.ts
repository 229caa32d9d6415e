import type { TypeWire, WireCollection, WireContainer } from "@anywire/core";
import { nearestProvision, refuse, within } from "./provision.js";

/** The instance of a wire, or the members of a collection. Throws `AsyncOnlyBinding` if it is pending. */
export function useTypeWire<T>(wire: TypeWire<T>): T;
export function useTypeWire<T>(collection: WireCollection<T>): T[];
export function useTypeWire(wire: TypeWire<unknown> | WireCollection<unknown>): unknown {
  const provision = nearestProvision("useTypeWire");
  if (typeof wire?.getInstanceSync !== "function") refuse("useTypeWire", "pass a wire.");
  return within(provision, () => wire.getInstanceSync(provision.container));
}

/** The nearest container or scope. */
export function useContainer(): WireContainer {
  return nearestProvision("useContainer").container;
}
