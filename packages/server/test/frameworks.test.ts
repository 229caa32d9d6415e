import { once } from "node:events";
import { createServer, request } from "node:http";
import { connect } from "node:net";
import { Readable } from "node:stream";
import { scopedHandler, scopeMiddleware } from "@anywire/server";
import { getRequestListener } from "@hono/node-server";
import { bodyParser } from "@koa/bodyparser";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import Koa from "koa";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { compile } from "../../core/test/support/compile.js";
import { errorsLogged, pause, setUp, userWire } from "./support.js";

function wiresOf(user) {
  if (user === "refused") throw new Error("refused");
  if (user === "refused later") return pause().then(() => Promise.reject(new Error("refused")));
  const wires = [userWire.withValue(user)];
  return user === "slow" ? pause().then(() => wires) : wires;
}
const wiresFor = ({ headers }) => wiresOf(headers.user);
const OPTIONS = { giveUpAfter: 20 };

/** Each gives a listener for `node:http` that answers with `answer(parsedBody)`. */
const FRAMEWORKS = {
  "node:http": (container, answer) => {
    const middleware = scopeMiddleware(container, wiresFor, OPTIONS);
    return (request, response) =>
      middleware(request, response, (error) => {
        const fail = () => response.writeHead(500).end();
        if (error) return fail();
        let text = "";
        request.on("data", (chunk) => (text += chunk));
        request.on("end", () => answer(JSON.parse(text)).then((it) => response.end(it), fail));
      });
  },
  Express: (container, answer) =>
    express()
      .use(scopeMiddleware(container, wiresFor, OPTIONS))
      .use(express.json())
      .post("/", async (request, response) => response.send(await answer(request.body))),
  Fastify: async (container, answer) => {
    const app = Fastify().addHook("onRequest", scopeMiddleware(container, wiresFor, OPTIONS));
    await app.post("/", (request) => answer(request.body)).ready();
    return app.routing;
  },
  Koa: (container, answer) =>
    Object.assign(new Koa(), { silent: true })
      .use(scopeMiddleware(container, wiresFor, OPTIONS))
      .use(bodyParser())
      .use(async (context) => (context.body = await answer(context.request.body)))
      .callback(),
  Hono: (container, answer) => {
    const app = new Hono().post("/", async (c) => c.text(await answer(await c.req.json())));
    app.onError((_, c) => c.text("failed", 500));
    const handler = scopedHandler(
      container,
      app.fetch,
      (it) => wiresOf(it.headers.get("user")),
      OPTIONS,
    );
    return getRequestListener(handler, { overrideGlobalObjects: false });
  },
};

async function start(framework) {
  const state = await setUp();
  const answer = async ({ action }) => {
    state.whoami();
    await pause();
    if (action === "fail") throw new Error("failed");
    if (action === "hang") await new Promise(() => {});
    return state.whoami();
  };
  const server = createServer(await FRAMEWORKS[framework](state.container, answer));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();

  /** Sends the body after the headers, so that the parser's events come from the socket. */
  const send = (user, action = "answer") => {
    const headers = { user, "content-type": "application/json" };
    const outgoing = request({ host: "127.0.0.1", port, method: "POST", headers });
    outgoing.flushHeaders();
    pause().then(() => outgoing.end(`{"action":"${action}"}`));
    const answered = once(outgoing, "response").then(async ([response]) =>
      response.resume().statusCode === 200
        ? (await response.toArray()).join("")
        : response.statusCode,
    );
    return Object.assign(answered, { abort: () => outgoing.destroy() });
  };
  return { ...state, port, send };
}

describe.each(Object.keys(FRAMEWORKS))("on %s", (framework) => {
  test("each request has its own scope, past the body parser, until it is answered", async () => {
    const { send, closed } = await start(framework);
    const users = ["a", "b", "slow"];
    expect(await Promise.all(users.map((user) => send(user)))).toEqual(users);
    expect(await send("z")).toBe("z");
    await vi.waitFor(() => expect(closed.toSorted()).toEqual([...users, "z"]));
  });

  test("a failed request's scope closes, and a failure of wiresFor is the framework's", async () => {
    const { send, closed } = await start(framework);
    const failures = [send("a", "fail"), send("refused"), send("refused later")];
    expect(await Promise.all(failures)).toEqual([500, 500, 500]);
    await vi.waitFor(() => expect(closed).toEqual(["a"]));
  });

  test("an aborted request whose handler never finishes is given up on", async () => {
    const logged = errorsLogged();
    const { send, opened, closed } = await start(framework);
    const answer = send("a", "hang");
    await vi.waitFor(() => expect(opened).toEqual(["a"]), 10_000);
    answer.abort();
    await expect(answer).rejects.toThrow();
    await vi.waitFor(() => expect(closed).toEqual(["a"]));
    expect(logged).toEqual([
      expect.stringMatching(/gave up on POST .*, which had not finished 20 ms/),
    ]);
  });
});

test("pipelined requests' scopes close when their connection is lost", async () => {
  errorsLogged();
  const { port, opened, closed } = await start("Express");
  const socket = connect(port, "127.0.0.1");
  const headers = "host: localhost\r\ncontent-type: application/json\r\ncontent-length: 17";
  for (const user of "ab")
    socket.write(`POST / HTTP/1.1\r\nuser: ${user}\r\n${headers}\r\n\r\n{"action":"hang"}`);
  await vi.waitFor(() => expect(opened).toEqual(["a", "b"]), 10_000);
  socket.destroy();
  await vi.waitFor(() => expect(closed.toSorted()).toEqual(["a", "b"]));
});

test.each([
  ["Node's", (chunks) => Readable.from(chunks)],
  ["the web's", (chunks) => ReadableStream.from(chunks)],
])("in Koa, a body that is a stream of %s has the scope", async (_, streamed) => {
  const { container, whoami } = await setUp();
  async function* chunks() {
    yield Buffer.from(whoami());
    await pause();
    yield Buffer.from(whoami());
  }
  const app = new Koa().use(scopeMiddleware(container, wiresFor));
  const server = app.use((context) => (context.body = streamed(chunks()))).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  const ask = async (user) => (await fetch(url, { headers: { user } })).text();
  expect(await Promise.all(["a", "b"].map(ask))).toEqual(["aa", "bb"]);
});

test("Fastify's inject() has a scope too", async () => {
  const { container, whoami, closed } = await setUp();
  const app = Fastify().addHook("onRequest", scopeMiddleware(container, wiresFor));
  app.get("/", async () => whoami());
  expect((await app.inject({ url: "/", headers: { user: "a" } })).body).toBe("a");
  await vi.waitFor(() => expect(closed).toEqual(["a"]));
});

test("each framework's types take it in one line", () => {
  const source = `
    import { externalWireOf, TypeWireContainer } from "@anywire/core";
    import { scopedHandler, scopeMiddleware, scopeOfRequest, scopePoolOf } from "@anywire/server";
    import express from "express";
    import Fastify, { type FastifyRequest } from "fastify";
    import { Hono } from "hono";
    import Koa from "koa";
    const container = new TypeWireContainer();
    const named = (name: string) => [externalWireOf<string>("user").withValue(name)];
    express().use(scopeMiddleware(container));
    express().use(scopeMiddleware(container, (request) => named(request.headers.host ?? "")));
    express().use(scopeMiddleware(container, (request: express.Request) => named(request.path)));
    Fastify().addHook("onRequest", scopeMiddleware(container));
    Fastify().addHook("onRequest", scopeMiddleware(container, (request) => named(request.headers.host ?? "")));
    Fastify().addHook("onRequest", scopeMiddleware(container, (request: FastifyRequest) => named(request.id)));
    new Koa().use(scopeMiddleware(container));
    new Koa().use(scopeMiddleware(container, (context) => named(context.headers.host ?? "")));
    new Koa().use(scopeMiddleware(container, async (context: Koa.Context) => named(context.path)));
    const hono: Promise<Response> = scopedHandler(container, new Hono().fetch, (it) => named(it.url))(new Request(""));
    const plain: Promise<Response> = scopedHandler(container, () => new Response())(new Request(""));
    Fastify().register(scopeMiddleware(container));
    Fastify().register(scopeMiddleware(container, (request: FastifyRequest) => named(request.id)));
    express().use(scopeMiddleware(container, undefined, { isSuccess: (status, request) => status < 300 && request.method !== "GET" }));
    const pool = scopePoolOf(container, (key: string) => named(key), { max: 2 });
    express().use(scopeMiddleware(pool.by((request: express.Request) => request.hostname), (request) => named(request.path)));
    scopedHandler(pool.by((request: Request) => request.url), () => new Response());
    const used: Promise<number> = pool.use("a", async () => 1);
    new Hono().get("/", (context) => context.json(typeof scopeOfRequest(context).dispose));
    // @ts-expect-error
    pool.use(1, () => {});
    // @ts-expect-error
    scopeMiddleware(container, () => "ada");`;
  expect(compile(import.meta.dirname, source, { skipLibCheck: true, types: ["node"] })).toEqual([]);
});
