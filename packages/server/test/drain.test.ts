import { once } from "node:events";
import { Agent, createServer, get } from "node:http";
import http2 from "node:http2";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { drainServer } from "@anywire/server";
import express from "express";
import Fastify from "fastify";
import { expect, test } from "vitest";
import { pause } from "./support.js";

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

test("drainServer answers what it accepted, and ends though a client keeps asking", async () => {
  const counts = { accepted: 0, answered: 0 };
  const drains = [];
  const server = createServer((_, response) => {
    if (++counts.accepted === 3) drains.push(drainServer(server));
    pause().then(() => response.end());
  });
  const target = {
    host: "127.0.0.1",
    port: await listening(server),
    agent: new Agent({ keepAlive: true }),
  };
  const keepAsking = async () => {
    for (; counts.answered < 50; counts.answered++)
      await text((await once(get(target), "response"))[0]);
  };
  await expect(keepAsking()).rejects.toMatchObject({ code: expect.stringMatching(/^ECONN/) });
  await Promise.all(drains);
  expect(counts.answered).toBe(counts.accepted);
});

test("a connection that sends nothing is ended, and one with half a request is answered", async () => {
  const server = createServer((_, response) => response.end("answer"));
  const port = await listening(server);
  const silent = connect(port, "127.0.0.1").resume();
  await once(server, "connection");
  const slow = connect(port, "127.0.0.1");
  await new Promise((resolve) => slow.write("GET / HTTP/1.1\r\n", resolve));
  await new Promise((resolve) => {
    const check = () =>
      server.getConnections((_, n) => (n === 2 ? resolve() : setImmediate(check)));
    check();
  });
  const drained = drainServer(server);
  await once(silent, "close");
  slow.write("host: localhost\r\n\r\n");
  expect(await text(slow)).toMatch(/200 OK.*answer$/s);
  await drained;
});

test("an HTTP/2 session is answered, then closed", async () => {
  const server = http2.createServer((_, response) => response.end("answer"));
  const session = http2.connect(`http://127.0.0.1:${await listening(server)}`);
  await text(session.request());
  const drained = drainServer(server);
  // Later versions of Node close the session themselves.
  await setTimeout(120);
  if (!session.closed) expect(await text(session.request())).toBe("answer");
  await drained;
});

test("Fastify closes after a request on a connection that is kept alive", async () => {
  const app = Fastify();
  const order = [];
  const stops = [];
  app.addHook("preClose", async () => void order.push("preClose"));
  app.addHook("onClose", async () => void order.push("onClose"));
  app.get("/", async () => {
    stops.push(drainServer(app.server), app.close());
    await setTimeout(100);
    order.push("answered");
    return "answer";
  });
  const url = await app.listen({ port: 0, host: "127.0.0.1" });
  const [response] = await once(get(url, { agent: new Agent({ keepAlive: true }) }), "response");
  expect(await text(response)).toBe("answer");
  await Promise.all(stops);
  expect(order).toEqual(["preClose", "answered", "onClose"]);
});

test("an application is refused in place of its server", () => {
  for (const app of [express(), Fastify(), undefined])
    expect(() => drainServer(app)).toThrow(/drainServer: pass Node's server/);
});
