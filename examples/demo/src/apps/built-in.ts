import { appOf } from "@anywire/core/checked";
import { type Logger, ordersWire, unitOfWorkWire } from "@example/orders";
import { route } from "../routes.js";
import { type Application, serve } from "../server.js";

export async function startBuiltIn(logger: Logger): Promise<Application> {
  // Without the logger this would not compile, nor would reading the orders outside a scope.
  const app = await appOf([ordersWire], { logger }).start();

  return serve(
    async (method, path) => {
      await using scope = app.createScope();
      return await route(
        await scope.get(ordersWire),
        await scope.get(unitOfWorkWire),
        method,
        path,
      );
    },
    () => app.dispose(),
  );
}
