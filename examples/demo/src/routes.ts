import { InvalidOrder, type Orders, type UnitOfWork } from "@example/orders";

export interface Answer {
  readonly status: number;
  readonly text: string;
}

/** `PUT /orders/:id?item=&quantity=` and `GET /orders/:id`, which every application serves. */
export async function route(
  orders: Orders,
  work: UnitOfWork,
  method: string,
  path: string,
): Promise<Answer> {
  const { pathname, searchParams } = new URL(path, "http://localhost");
  const id = /^\/orders\/(\w+)$/.exec(pathname)?.[1];
  if (id && method === "PUT") {
    try {
      orders.place(id, searchParams.get("item") ?? "", Number(searchParams.get("quantity")));
    } catch (error) {
      if (error instanceof InvalidOrder) return { status: 400, text: error.message };
      throw error;
    }
    // Exactly one, if `orders` has this unit of work and no other request does.
    return { status: 201, text: `saved ${await work.commit()}` };
  }
  const order = id && method === "GET" ? await orders.find(id) : undefined;
  return order
    ? { status: 200, text: `${order.quantity} ${order.item} $${(order.cents / 100).toFixed(2)}` }
    : { status: 404, text: "not found" };
}
