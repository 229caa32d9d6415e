import "reflect-metadata";
import { preload } from "@anywire/core";
import { currentScope, scopeMiddleware } from "@anywire/server";
import { createTsyringeAdapter, injectWire } from "@anywire/tsyringe";
import {
  type Logger,
  type Orders,
  ordersWire,
  type UnitOfWork,
  unitOfWorkWire,
} from "@example/orders";
import { container, injectable } from "tsyringe";
import { type Answer, route } from "../routes.js";
import { type Application, serve } from "../server.js";

@injectable()
class OrdersController {
  constructor(
    @injectWire(ordersWire) private readonly orders: Orders,
    @injectWire(unitOfWorkWire) private readonly work: UnitOfWork,
  ) {}

  handle(method: string, path: string): Promise<Answer> {
    return route(this.orders, this.work, method, path);
  }
}

export async function startTsyringe(logger: Logger): Promise<Application> {
  container.registerInstance("logger", logger);
  const adapter = createTsyringeAdapter(container);
  await ordersWire.apply(adapter);
  // tsyringe cannot await, so the database is opened before anything injects it.
  await preload(adapter);

  return serve(
    async (method, path) => {
      const scope = currentScope() as typeof adapter;
      return scope.container.resolve(OrdersController).handle(method, path);
    },
    () => container.dispose(),
    scopeMiddleware(adapter),
  );
}
