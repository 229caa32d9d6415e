import type { WireContainer } from "@anywire/core";
import { type Core, withAnyCore } from "./cores.js";
import { copiesNear } from "./near.js";

interface InversifyPackage {
  createInversifyAdapter(container: object): WireContainer;
}

const NAMES = ["anywire/inversify", "@anywire/inversify"];
const MEMBERS = ["bind", "rebind", "isBound", "snapshot"];

/**
 * An adapter over an Inversify container that has wires but no adapter, as `toWire` leaves it. It is
 * made by the copy of the package that `files` can import.
 */
export function adapterOverPlacedWires(
  value: object,
  files: readonly string[],
  cores: readonly Core[],
): WireContainer | undefined {
  if (!MEMBERS.every((name) => name in value)) return undefined;
  for (const { name, require } of copiesNear(files, NAMES)) {
    const adapter = (require(name) as InversifyPackage).createInversifyAdapter(value);
    const { nodes } = withAnyCore(cores, (core) => core.describeGraph(adapter));
    if (nodes.length) return adapter;
  }
  return undefined;
}
