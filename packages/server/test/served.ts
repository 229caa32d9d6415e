import { createServer } from "node:http";
import { TypeWireContainer } from "@anywire/core";
import { scopedHandler, scopeMiddleware, scopeOfRequest } from "@anywire/server";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import Koa from "koa";
import { transaction } from "../../core/test/support/transaction.js";
import { listening } from "./support.js";

/** Each gives a listener for `node:http`. `handle(scope)` gives a status, or else that is 200. */
export const FRAMEWORKS = {
  "node:http": (parent, handle, options) => {
    const middleware = scopeMiddleware(parent, undefined, options);
    return (request, response) =>
      middleware(request, response, async (error) => {
        const status = error ? 503 : await handle(scopeOfRequest(request)).catch(() => 500);
        response.writeHead(status ?? 200).end("done");
      });
  },
  Express: (parent, handle, options) =>
    express()
      .set("env", "test")
      .use(scopeMiddleware(parent, undefined, options))
      .get("/", async (request, response) => {
        response.status((await handle(scopeOfRequest(request))) ?? 200).send("done");
      }),
  Fastify: async (parent, handle, options) => {
    const app = Fastify().register(scopeMiddleware(parent, undefined, options));
    app.get("/", async (request, reply) => {
      reply.code((await handle(scopeOfRequest(request))) ?? 200);
      return "done";
    });
    await app.ready();
    return app.routing;
  },
  Koa: (parent, handle, options) =>
    Object.assign(new Koa(), { silent: true })
      .use(scopeMiddleware(parent, undefined, options))
      .use(async (context) => {
        context.status = (await handle(scopeOfRequest(context))) ?? 200;
        context.body = "done";
      })
      .callback(),
  Hono: (parent, handle, options) => {
    const app = new Hono().get("/", async (c) => c.text("done", await handle(scopeOfRequest(c))));
    app.onError((_, c) => c.text("failed", 500));
    const handler = scopedHandler(parent, app.fetch, undefined, options);
    return getRequestListener(handler, { overrideGlobalObjects: false });
  },
};

/** A container with a transaction, and `txOf`, which gives a request's. */
export async function withTransaction() {
  const [container, tx] = [new TypeWireContainer(), transaction()];
  await tx.wire.apply(container);
  return { ...tx, container, txOf: (request) => tx.wire.getInstanceSync(scopeOfRequest(request)) };
}

/** Serves `handle(transaction, scope)` on a framework. */
export async function serve(framework, handle, options) {
  const state = await withTransaction();
  const inScope = async (scope) => handle(await state.wire.getInstance(scope), scope);
  const server = createServer(await FRAMEWORKS[framework](state.container, inScope, options));
  return { ...state, server, url: await listening(server) };
}
