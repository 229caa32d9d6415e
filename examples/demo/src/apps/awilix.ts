import { type CradleOf, cradleWiresOf, createAwilixAdapter } from "@anywire/awilix";
import { preload } from "@anywire/core";
import { type Logger, ordersWire, unitOfWorkWire } from "@example/orders";
import { asFunction, asValue, createContainer } from "awilix";
import { type Answer, route } from "../routes.js";
import { type Application, serve } from "../server.js";

const wires = { orders: ordersWire, work: unitOfWorkWire };

interface Cradle extends CradleOf<typeof wires> {
  logger: Logger;
  handle(method: string, path: string): Promise<Answer>;
}

function makeHandler({ orders, work }: Cradle): Cradle["handle"] {
  return (method, path) => route(orders, work, method, path);
}

export async function startAwilix(logger: Logger): Promise<Application> {
  const container = createContainer<Cradle>({ strict: true });
  container.register({ logger: asValue(logger), handle: asFunction(makeHandler) });
  const adapter = createAwilixAdapter(container);
  await cradleWiresOf(wires).apply(adapter);
  // awilix cannot await, so the database is opened before anything injects it.
  await preload(adapter);

  return serve(
    async (method, path) => {
      const scope = container.createScope();
      try {
        return await scope.cradle.handle(method, path);
      } finally {
        await scope.dispose();
      }
    },
    () => container.dispose(),
  );
}
