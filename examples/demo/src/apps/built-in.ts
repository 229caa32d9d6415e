import { preload, TypeWireContainer, typeWireGroupOf } from "@anywire/core";
import { type Logger, loggerWire, ordersWire, unitOfWorkWire } from "@example/orders";
import { route } from "../routes.js";
import { type Application, serve } from "../server.js";

export async function startBuiltIn(logger: Logger): Promise<Application> {
  const container = new TypeWireContainer();
  await typeWireGroupOf([ordersWire, loggerWire.withValue(logger)]).apply(container);
  await preload(container);

  return serve(
    async (method, path) => {
      await using scope = container.createScope();
      const orders = await ordersWire.getInstance(scope);
      return await route(orders, await unitOfWorkWire.getInstance(scope), method, path);
    },
    () => container.dispose(),
  );
}
