import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { typeWireGroupOf, typeWireOf } from "@anywire/core";
import { closeOnSignals, currentScope, drainServer, scopeMiddleware } from "@anywire/server";
import { databaseWire, loggerWire, ordersWire, unitOfWorkWire } from "@example/orders";
import express from "express";
import { CONTAINERS } from "./soak-containers.js";

// The server that soak-shutdown.js loads. It prints each thing that happens as `subject: event`.

const container = CONTAINERS[process.argv[2]]();
const loggerOf = (subject) => ({ info: (event) => console.log(`${subject}: ${event}`) });

const app = express()
  .use(scopeMiddleware(container, ({ url }) => [loggerWire.withValue(loggerOf(url))]))
  .use(express.json())
  .put("/:id", async ({ params, body }, response) => {
    // The scope's wires are first built after a wait, and so for some requests after the signal.
    await setTimeout(body.wait);
    (await ordersWire.getInstance(currentScope())).place(params.id, "plug", 1);
    const work = await unitOfWorkWire.getInstance(currentScope());
    response.send(`saved ${await work.commit()}`);
  });

const serverWire = typeWireOf({
  token: "Server",
  imports: [databaseWire],
  createWith: async () => {
    const server = app.listen(0, "127.0.0.1");
    await once(server, "listening");
    return server.prependListener("request", ({ url }) => loggerOf(url).info("accepted"));
  },
  stop: (server) => {
    loggerOf("server").info("stopping");
    return drainServer(server);
  },
});

const wires = [serverWire, ordersWire, loggerWire.withValue(loggerOf("server"))];
await typeWireGroupOf(wires).apply(container);
closeOnSignals(container, { timeout: 30_000 });
loggerOf("port").info((await serverWire.getInstance(container)).address().port);
