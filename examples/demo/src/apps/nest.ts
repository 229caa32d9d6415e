import "reflect-metadata";
import type { IncomingMessage, ServerResponse } from "node:http";
import { AnywireModule, InjectWire } from "@anywire/nestjs";
import {
  type Logger,
  type Orders,
  ordersWire,
  type UnitOfWork,
  unitOfWorkWire,
} from "@example/orders";
import { All, Controller, type DynamicModule, Module, Req, Res } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { route } from "../routes.js";
import type { Application } from "../server.js";

@Controller("orders")
class OrdersController {
  constructor(
    @InjectWire(ordersWire) private readonly orders: Orders,
    @InjectWire(unitOfWorkWire) private readonly work: UnitOfWork,
  ) {}

  @All(":id")
  async handle(
    @Req() { method = "GET", url = "/" }: IncomingMessage,
    @Res() response: ServerResponse,
  ): Promise<void> {
    const { status, text } = await route(this.orders, this.work, method, url);
    response.writeHead(status, { "content-type": "text/plain" }).end(text);
  }
}

@Module({ imports: [AnywireModule.forFeature([ordersWire])], controllers: [OrdersController] })
class OrdersModule {}

export async function startNest(logger: Logger): Promise<Application> {
  const logging: DynamicModule = {
    module: class LoggingModule {},
    providers: [{ provide: "logger", useValue: logger }],
    exports: ["logger"],
  };
  const root: DynamicModule = {
    module: class AppModule {},
    imports: [AnywireModule.forRoot({ wires: [], imports: [logging] }), OrdersModule],
  };
  const app = await NestFactory.create(root, { logger: ["error", "warn"] });
  await app.listen(0, "127.0.0.1");
  return { url: await app.getUrl(), stop: () => app.close() };
}
