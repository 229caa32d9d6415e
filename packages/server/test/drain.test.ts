import { once } from "node:events";
import { Agent, createServer, get } from "node:http";
import http2 from "node:http2";
import https from "node:https";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import tls from "node:tls";
import { shutdownSignalOf, TypeWireContainer, typeWireOf } from "@anywire/core";
import { drainOnShutdown, drainServer } from "@anywire/server";
import express from "express";
import Fastify from "fastify";
import { describe, expect, test } from "vitest";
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

// A shared key spares the tests a certificate.
const psk = Buffer.alloc(32, 1);
const TLS = { ciphers: "PSK+HIGH", maxVersion: "TLSv1.2" };
const TLS_SERVER = { ...TLS, pskCallback: () => psk };
const TLS_CLIENT = {
  ...TLS,
  pskCallback: () => ({ psk, identity: "test" }),
  checkServerIdentity() {},
};

describe.each([
  ["drainServer", (server) => () => drainServer(server)],
  [
    "drainOnShutdown",
    (server) => {
      const container = new TypeWireContainer();
      drainOnShutdown(container, server);
      return () => container.dispose();
    },
  ],
])("%s", (_, watch) => {
  describe.each([
    ["HTTP", (listener) => createServer(listener), connect],
    ["HTTPS", (listener) => https.createServer(TLS_SERVER, listener), tls.connect],
    [
      "allowHTTP1",
      (listener) => http2.createSecureServer({ ...TLS_SERVER, allowHTTP1: true }, listener),
      tls.connect,
    ],
  ])("on %s", (_, serverOf, open) => {
    const REQUEST = "GET / HTTP/1.1\r\nhost: localhost\r\n\r\n";
    async function start(body) {
      const server = serverOf((_, response) => response.end(body));
      const drain = watch(server);
      const port = await listening(server);
      return { drain, port, client: () => open({ ...TLS_CLIENT, port, host: "127.0.0.1" }) };
    }

    test("delivers an ended response in full to a slow reader", async () => {
      const { drain, client } = await start(Buffer.alloc(16e6, "x"));
      const socket = client();
      socket.write(REQUEST);
      await once(socket, "readable");
      const drained = drain();
      await setTimeout(150);
      expect((await text(socket)).split("\r\n\r\n")[1].length).toBe(16e6);
      await drained;
    });

    test("ends connections that are idle, silent or before their handshake", async () => {
      const { drain, client, port } = await start("answer");
      const sockets = [connect(port, "127.0.0.1"), client(), client()];
      sockets[2].write(REQUEST);
      await once(sockets[2], "data");
      await pause();
      const closings = sockets.map(
        (it) => new Promise((end) => it.resume().on("error", end).on("close", end)),
      );
      await Promise.all([drain(), ...closings]);
      expect(sockets.map(({ destroyed }) => destroyed)).toEqual([true, true, true]);
    });
  });
});

test("drainOnShutdown drains before the stop of a wire that was built later", async () => {
  const [container, order] = [new TypeWireContainer(), []];
  const hub = typeWireOf({
    token: "Hub",
    creator: () => ({}),
    stop: () => void order.push("stop"),
  });
  await hub.apply(container);
  const server = createServer((_, response) => {
    hub.getInstanceSync(container);
    response.write("hi");
    shutdownSignalOf(container).addEventListener("abort", () =>
      pause().then(() => response.end(", bye")),
    );
  });
  drainOnShutdown(
    container,
    server.on("close", () => order.push("drained")),
  );
  const response = await fetch(`http://127.0.0.1:${await listening(server)}`);
  const closing = container.dispose();
  expect(server.listening).toBe(false);
  await closing;
  expect([await response.text(), order]).toEqual(["hi, bye", ["drained", "stop"]]);
});
