import { once } from "node:events";
import { createServer } from "node:http";
import { TypeWireContainer } from "@anywire/core";
import {
  closeOnSignals,
  drainOnShutdown,
  scopedHandler,
  scopeMiddleware,
  scopeOfRequest,
} from "@anywire/server";
import { transactionWire, transfer } from "./bank.js";

// Serves the bank on the framework that its argument names.

const handle = async (request, url) =>
  transfer(await transactionWire.getInstance(scopeOfRequest(request)), url);

const LISTENERS = {
  async Express(container) {
    const { default: express } = await import("express");
    return express()
      .use(scopeMiddleware(container))
      .post("/", async (request, response) => response.send(await handle(request, request.url)));
  },
  async Koa(container) {
    const { default: Koa } = await import("koa");
    const route = async (context) => {
      context.body = await handle(context, context.url);
    };
    return new Koa().use(scopeMiddleware(container)).use(route).callback();
  },
  async Fastify(container) {
    const { default: Fastify } = await import("fastify");
    const app = Fastify().register(scopeMiddleware(container));
    await app.post("/", (request) => handle(request, request.url)).ready();
    return app.routing;
  },
  async Hono(container) {
    const { Hono } = await import("hono");
    const { getRequestListener } = await import("@hono/node-server");
    const app = new Hono().post("/", async (c) => c.text(await handle(c, c.req.url)));
    return getRequestListener(scopedHandler(container, app.fetch));
  },
};

async function serve(listenerOf) {
  const container = new TypeWireContainer();
  await transactionWire.apply(container);
  const server = createServer(await listenerOf(container));
  drainOnShutdown(container, server);
  closeOnSignals(container);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

async function serveNest() {
  const { Controller, HttpCode, Post, Req } = await import("@nestjs/common");
  const { NestFactory } = await import("@nestjs/core");
  const { AnywireModule, InjectWire } = await import("@anywire/nestjs");
  class Transfers {
    post(request) {
      return transfer(this.client, request.url);
    }
  }
  const { prototype } = Transfers;
  InjectWire(transactionWire)(prototype, "client");
  Req()(prototype, "post", 0);
  for (const decorate of [Post(), HttpCode(200)])
    decorate(prototype, "post", Object.getOwnPropertyDescriptor(prototype, "post"));
  Controller()(Transfers);
  const imports = [AnywireModule.forRoot({ wires: [transactionWire] })];
  const module = { module: class Bank {}, imports, controllers: [Transfers] };
  const app = await NestFactory.create(module, { logger: false });
  return app.enableShutdownHooks().listen(0, "127.0.0.1");
}

const framework = process.argv[2];
const server = await (framework === "Nest" ? serveNest() : serve(LISTENERS[framework]));
console.log(JSON.stringify({ port: server.address().port }));
