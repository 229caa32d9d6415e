import { type AnyTypeWireGroup, type TypeWire, typeWireGroupOf, typeWireOf } from "@anywire/core";
import { count, counts } from "./counts";

export interface Customer {
  readonly user: string;
  readonly shop: { readonly name: string };
}

export interface Cart {
  readonly title: string;
  items: number;
}

/** Each shop's `WireScope` overrides this. */
export const customerWire: TypeWire<Customer> = typeWireOf({
  token: Symbol.for("shop.Customer"),
  creator: () => ({ user: "guest", shop: { name: "corner" } }),
});

/** Slow to load, so that a fallback would have time to show. The flaky shop fails once. */
export const cartWire: TypeWire<Cart> = typeWireOf({
  token: Symbol.for("shop.Cart"),
  scope: "scoped",
  imports: { customer: customerWire },
  async createWith({ customer }) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    if (customer.shop.name === "flaky" && !counts["carts refused"]) {
      count("carts refused");
      throw new Error("The flaky shop did not answer.");
    }
    count("carts opened");
    return { title: `The ${customer.shop.name} cart of ${customer.user}`, items: 0 };
  },
  dispose: () => count("carts closed"),
});

/** Ready at once, with a query that takes four seconds. */
export const salesWire: TypeWire<{ query: Promise<string> }> = typeWireOf({
  token: Symbol.for("shop.Sales"),
  scope: "scoped",
  creator() {
    count("queries");
    return { query: new Promise<string>((resolve) => setTimeout(resolve, 4000, "Sales are up")) };
  },
});

export const clientWires: AnyTypeWireGroup = typeWireGroupOf([customerWire, cartWire, salesWire]);
