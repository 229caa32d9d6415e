import {
  type Async,
  type CheckedWire,
  classWireOf,
  type Needs,
  type Scoped,
} from "@anywire/core/checked";
import { type Config, configWire } from "./config.js";
import type { Env } from "./logger.js";
import { type Order, type OrderRepository, repositoryWire } from "./repository.js";
import { type UnitOfWork, unitOfWorkWire } from "./unit-of-work.js";

/** An order that cannot be placed as it is. */
export class InvalidOrder extends Error {}

/** Places and finds orders. A placed order is saved when the unit of work is committed. */
export class Orders {
  constructor(
    private readonly config: Config,
    private readonly repository: OrderRepository,
    private readonly work: UnitOfWork,
  ) {}

  place(id: string, item: string, quantity: number): Order {
    const price = this.config.pricesInCents.get(item);
    if (price === undefined) throw new InvalidOrder(`no such item: ${item}`);
    if (!Number.isInteger(quantity) || quantity < 1 || quantity > 1000) {
      throw new InvalidOrder("order 1 to 1000");
    }
    const order = { id, item, quantity, cents: price * quantity };
    this.work.stage(order);
    return order;
  }

  find(id: string): Promise<Order | undefined> {
    return this.repository.find(id);
  }
}

export const ordersWire: CheckedWire<Orders, Needs<Env> | Async | Scoped> = classWireOf(
  Orders,
  [configWire, repositoryWire, unitOfWorkWire],
  { scope: "transient" },
);
