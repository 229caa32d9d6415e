import { refuseOtherVersion } from "../errors.js";
import { MARK } from "../wire/context.js";
import type { NativeHost } from "./native-host.js";

/** Where a container keeps its host. A WeakMap would make each request's scope outlive a collection. */
const HOST: unique symbol = Symbol.for("anywire.host.4");
type Hosted = { [HOST]?: () => NativeHost; [MARK]?: object };

const FOREIGN_DATA: object = Object.create({
  get scope(): never {
    return refuseOtherVersion("adapter");
  },
});

/** The host of a container that has one. */
export function knownHostOf(container: Hosted): NativeHost | undefined {
  if (container[MARK] && !container[HOST]) refuseOtherVersion("adapter");
  return container[HOST]?.();
}

export function setHost(container: Hosted, host: NativeHost): void {
  // A function, which a logger or a reactive proxy does not look into.
  const reveal = (): NativeHost => host;
  container[HOST] = reveal;
  container[MARK] = FOREIGN_DATA;
}
