import { type TypeWire, typeWireOf } from "@anywire/core";
import { Store } from "./store.js";

export interface Drink {
  readonly name: string;
  readonly cents: number;
}

const MENU: readonly Drink[] = [
  { name: "Espresso", cents: 280 },
  { name: "Flat white", cents: 390 },
  { name: "Green tea", cents: 320 },
];

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** An asynchronous singleton: both tables wait for the one load. */
export const menuWire: TypeWire<readonly Drink[]> = typeWireOf({
  token: "Menu",
  creator: () => sleep(700).then(() => MENU),
});

const kitchenWire: TypeWire<{ askForSpecial(): Promise<string> }> = typeWireOf({
  token: "Kitchen",
  creator: () => {
    let calls = 0;
    return {
      async askForSpecial() {
        await sleep(500);
        if (++calls === 1) throw new Error("The kitchen did not answer.");
        return "Cardamom bun, still warm";
      },
    };
  },
});

/** Fails the first time. A failure is not cached, so asking again works. */
export const specialWire: TypeWire<string> = typeWireOf({
  token: "Special",
  imports: { kitchen: kitchenWire },
  createWith: ({ kitchen }) => kitchen.askForSpecial(),
});

/** Each table's scope overrides this. */
export const tableWire: TypeWire<string> = typeWireOf({ token: "Table", creator: () => "Counter" });

/** One for each table's scope. */
export const tabWire: TypeWire<Store<readonly Drink[]>> = typeWireOf({
  token: "Tab",
  scope: "scoped",
  imports: { table: tableWire, menu: menuWire },
  createWith: () => new Store<readonly Drink[]>([]),
  dispose: (tab) => tab.set([]),
});
