import { type Async, type CheckedWire, typeWireOf } from "@anywire/core/checked";

export interface Config {
  readonly databaseUrl: string;
  readonly pricesInCents: ReadonlyMap<string, number>;
}

/** Asynchronous, as configuration from a file or a vault would be. */
export const configWire: CheckedWire<Config, Async> = typeWireOf({
  token: "Config",
  creator: async () => {
    const { PRICES } = await import("./prices.js");
    return { databaseUrl: "memory://", pricesInCents: new Map(Object.entries(PRICES)) };
  },
});
