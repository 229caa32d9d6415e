import { type TypeWire, typeWireOf } from "@anywire/core";
import { count } from "./counts";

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
  token: "Customer",
  creator: () => ({ user: "guest", shop: { name: "corner" } }),
});

/** Slow to load, so that a fallback would have time to show. */
export const cartWire: TypeWire<Cart> = typeWireOf({
  token: "Cart",
  scope: "scoped",
  imports: { customer: customerWire },
  async createWith({ customer }) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    count("carts opened");
    return { title: `The ${customer.shop.name} cart of ${customer.user}`, items: 0 };
  },
  dispose: () => count("carts closed"),
});
