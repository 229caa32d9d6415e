import { once } from "node:events";
import { createServer } from "node:http";
import http2 from "node:http2";
import { connect } from "node:net";
import { Readable } from "node:stream";
import { scopedHandler, scopeMiddleware } from "@anywire/server";
import compression from "compression";
import express from "express";
import { describe, expect, test } from "vitest";
import { latch, sleep } from "../../core/test/support/transaction.js";
import { withTransaction } from "./served.js";
import { errorsLogged, listening } from "./support.js";

/** What a client makes of a response: its status, or "broken". */
const verdictOf = (answer) =>
  answer.then((response) => response.text().then(() => response.status)).catch(() => "broken");

const LONG = "x".repeat(5000);

describe.each([
  ["alone", [], []],
  ["after compression", [compression()], []],
  ["before compression", [], [compression()]],
])("with the middleware %s", (_, before, after) => {
  const endLater = (response) => setTimeout(() => response.end(), 20);
  test.each([
    ["end", "GET", 200, (response) => response.end("a")],
    ["a long send", "GET", 200, (response) => response.send(LONG)],
    ["writeHead", "GET", 201, (response) => response.writeHead(201, ["a", "1"]).end("a")],
    ["a redirect", "GET", 302, (response) => response.redirect("/next")],
    [
      "a flushed 204",
      "GET",
      204,
      (response) => endLater(response, response.status(204).flushHeaders()),
    ],
    ["a flushed HEAD", "HEAD", 200, (response) => endLater(response, response.flushHeaders())],
    [
      "all of its length",
      "GET",
      200,
      (response) => endLater(response, response.set("content-length", 2).write("ab")),
    ],
    ["chunks", "GET", 200, (response) => endLater(response, response.write("ab"))],
    [
      "a pipe",
      "GET",
      200,
      (response) => Readable.from(["a", "b"]).pipe(response.set("content-length", 2)),
    ],
  ])("a response by %s is complete only if it is committed", async (_, method, status, respond) => {
    errorsLogged();
    const { container, txOf, log, ends } = await withTransaction();
    const app = express().use([...before, scopeMiddleware(container), ...after]);
    app.get(
      "/:text",
      (request, response) => void respond(response, txOf(request).write(request.params.text)),
    );
    const url = await listening(createServer(app));
    const ask = (text) => verdictOf(fetch(`${url}/${text}`, { method, redirect: "manual" }));
    expect([await ask("a"), log.slice(0, 2)]).toEqual([status, ["a", "commit"]]);
    await ends("a commit release");
    expect(await ask("bad")).toBeOneOf([500, "broken"]);
    await ends("a commit release bad rollback release");
  });
});

describe("on node:http", () => {
  async function listenerOf(respond) {
    errorsLogged();
    const state = await withTransaction();
    const middleware = scopeMiddleware(state.container);
    const listener = (request, response) =>
      middleware(request, response, () =>
        respond(response, state.txOf(request).write(request.url.slice(1))),
      );
    return { ...state, listener };
  }

  test("a refusal drops the result's headers, and keeps those of CORS", async () => {
    const headers = { "set-cookie": "a=1", location: "/1", "access-control-allow-origin": "*" };
    const { listener } = await listenerOf((response) => response.writeHead(201, headers).end("a"));
    const response = await fetch(`${await listening(createServer(listener))}/bad`);
    expect(Object.keys(headers).map((name) => response.headers.get(name))).toEqual([
      null,
      null,
      "*",
    ]);
  });

  test("a response looks ended to the application while its commit runs", async () => {
    const seen = [];
    const { listener } = await listenerOf((response) => {
      response.end("a");
      seen.push(response.headersSent, response.writableEnded);
    });
    await fetch(`${await listening(createServer(listener))}/a`);
    expect(seen).toEqual([true, true]);
  });

  test.each([
    ["a redirect", (response) => response.writeHead(303, { location: "/a" })],
    ["a short body", (response) => response.writeHead(200, { "content-length": 2 })],
  ])("%s that is written in pieces can still become a 500", async (_, head) => {
    const { listener } = await listenerOf((response) => {
      head(response).write("a");
      setTimeout(() => response.end("b"), 20);
    });
    expect((await fetch(`${await listening(createServer(listener))}/bad`)).status).toBe(500);
  });

  test("a second answer during the commit is dropped, and logged", async () => {
    const logged = errorsLogged();
    const { container, txOf } = await withTransaction();
    const app = express().use(scopeMiddleware(container));
    app.get("/", (request, response) => void response.json(txOf(request).written).json("second"));
    expect(await (await fetch(await listening(createServer(app)))).json()).toEqual([]);
    expect(logged).toEqual([expect.stringContaining("dropped a second answer to GET /")]);
  });

  test.each([
    ["a second middleware's isSuccess counts", () => false, 200],
    ["an asynchronous isSuccess is refused", async () => true, 500],
  ])("%s", async (_, isSuccess, status) => {
    errorsLogged();
    const { container, txOf, ends } = await withTransaction();
    const app = express().use(
      scopeMiddleware(container),
      scopeMiddleware(container, undefined, { isSuccess }),
    );
    app.get("/", (request, response) => void response.json(txOf(request).written));
    expect((await fetch(await listening(createServer(app)))).status).toBe(status);
    await ends("rollback release");
  });

  test("a handler that fails after its body has begun is not committed", async () => {
    const { container, txOf, ends } = await withTransaction();
    const app = express().use(scopeMiddleware(container));
    app.get("/", async (request, response) => {
      response.write("a", txOf(request).write("a"));
      throw new Error("failed");
    });
    app.use((_error, _request, response, _next) => response.end());
    expect(await verdictOf(fetch(await listening(createServer(app))))).toBe("broken");
    await ends("a rollback release");
  });

  test("an HTTP/1.0 client, whose body ends with the connection, sees a reset", async () => {
    const { listener } = await listenerOf((response) => response.write("a", () => response.end()));
    const { port } = new URL(await listening(createServer(listener)));
    const socket = connect(port, "127.0.0.1").resume();
    socket.write("GET /bad HTTP/1.0\r\n\r\n");
    await expect(once(socket, "close")).rejects.toThrow(/ECONNRESET/);
  });

  test("HTTP/2 has the same outcomes", async () => {
    const { listener } = await listenerOf((response) =>
      response.req.headers.streamed ? response.write("a", () => response.end()) : response.end("a"),
    );
    const session = http2.connect(await listening(http2.createServer(listener)));
    const ask = async (path, headers) => {
      const stream = session.request({ ":path": path, ...headers });
      const [head] = await once(stream, "response");
      return stream.toArray().then(
        () => head[":status"],
        () => "broken",
      );
    };
    const verdicts = [await ask("/a"), await ask("/bad"), await ask("/bad", { streamed: 1 })];
    session.close();
    expect(verdicts).toEqual([200, 500, "broken"]);
  });
});

describe("a Request handler's streamed body", () => {
  async function answer(text, headers, rest = sleep(20)) {
    errorsLogged();
    const state = await withTransaction();
    async function* body() {
      yield Buffer.from("a");
      await rest;
      yield Buffer.from("b");
    }
    const handler = scopedHandler(state.container, (request) => {
      state.txOf(request).write(text);
      return new Response(ReadableStream.from(body()), { headers });
    });
    return { ...state, response: await handler(new Request("http://localhost")) };
  }

  test("is committed at its end", async () => {
    const { response, log } = await answer("a");
    expect(log).toEqual(["a"]);
    expect([await response.text(), log]).toEqual(["ab", ["a", "commit", "release"]]);
  });

  test("fails short of its length if the commit is refused", async () => {
    const { response, ends } = await answer("bad", { "content-length": "2" });
    const received = [];
    const read = async () => {
      for await (const chunk of response.body) received.push(`${chunk}`);
    };
    await expect(read()).rejects.toThrow(/not committed/);
    expect(received).toEqual(["a"]);
    await ends("bad rollback release");
  });

  test("is rolled back if it is cancelled, once its source has ended", async () => {
    const rest = latch();
    const { response, log, ends } = await answer("a", {}, rest);
    void response.body.cancel();
    await sleep(20);
    expect(log).toEqual(["a"]);
    rest.open();
    await ends("a rollback release");
  });
});
