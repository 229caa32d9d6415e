import { preload } from "@anywire/core";
import { createInversifyAdapter, injectWire } from "@anywire/inversify";
import { currentScope, scopeMiddleware } from "@anywire/server";
import {
  type Logger,
  type Orders,
  ordersWire,
  type UnitOfWork,
  unitOfWorkWire,
} from "@example/orders";
import { Container, injectable } from "inversify";
import { type Answer, route } from "../routes.js";
import { type Application, serve } from "../server.js";

@injectable()
class OrdersController {
  @injectWire(ordersWire) orders!: Orders;
  @injectWire(unitOfWorkWire) work!: UnitOfWork;

  handle(method: string, path: string): Promise<Answer> {
    return route(this.orders, this.work, method, path);
  }
}

export async function startInversify(logger: Logger): Promise<Application> {
  const container = new Container();
  container.bind("logger").toConstantValue(logger);
  container.bind(OrdersController).toSelf();
  const adapter = createInversifyAdapter(container);
  await ordersWire.apply(adapter);
  await preload(adapter);

  return serve(
    async (method, path) => {
      const scope = currentScope() as typeof adapter;
      const controller = await scope.container.getAsync(OrdersController);
      return controller.handle(method, path);
    },
    () => container.unbindAllAsync(),
    scopeMiddleware(adapter),
  );
}
