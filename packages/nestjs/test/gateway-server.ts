import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { IoAdapter } from "@nestjs/platform-socket.io";
import { onTestFinished } from "vitest";
import { QUIET } from "./support.js";

/** Serves a module over HTTP and socket.io until the test ends, and gives its address. */
export async function listen(module) {
  const app = await NestFactory.create(module, new ExpressAdapter(), QUIET);
  app.useWebSocketAdapter(new IoAdapter(app.getHttpServer()));
  await app.listen(0, "127.0.0.1");
  onTestFinished(() => app.close());
  return app.getUrl();
}
