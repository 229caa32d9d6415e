import { AsyncResource } from "node:async_hooks";
import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { keepOpen, shutdownSignalOf, TypeWireContainer, typeWireOf } from "@anywire/core";
import {
  currentScope,
  runInScope,
  scopeMiddleware,
  scopeOfRequest,
  scopePoolOf,
} from "@anywire/server";
import serverlessExpress from "@codegenie/serverless-express";
import express from "express";
import Fastify from "fastify";
import Koa from "koa";
import serverless from "serverless-http";
import { describe, expect, test, vi } from "vitest";
import { latch, sleep } from "../../core/test/support/transaction.js";
import { FRAMEWORKS, serve, withTransaction } from "./served.js";
import { errorsLogged, listening, userWire } from "./support.js";

/** Sends a request, and hangs up once `started` has resolved. */
async function hangUp(url, started) {
  const abort = new AbortController();
  const answer = fetch(url, { signal: abort.signal }).then((it) => it.text());
  await started;
  abort.abort();
  await expect(answer).rejects.toThrow();
}

describe.each(Object.keys(FRAMEWORKS))("on %s", (framework) => {
  test.each([
    ["succeeds", () => {}, "commit"],
    ["throws", () => Promise.reject(new Error("failed")), "rollback"],
    ["answers 409", () => 409, "rollback"],
  ])("a hang-up closes nothing under a handler that then %s", async (_, finish, outcome) => {
    const started = latch();
    const { url, ends } = await serve(framework, async (tx, scope) => {
      tx.write("debit");
      started.open();
      await once(shutdownSignalOf(scope), "abort");
      await sleep(20);
      tx.write("credit");
      return finish();
    });
    await hangUp(url, started);
    await ends(`debit credit ${outcome} release`);
  });

  test("a hang-up aborts a creation in flight", async () => {
    const started = latch();
    const slow = typeWireOf({
      token: "Slow",
      scope: "scoped",
      creator: async ({ signal }) => {
        started.open();
        await once(signal, "abort");
        throw signal.reason;
      },
    });
    const { url, container, ends } = await serve(framework, (_, scope) => slow.getInstance(scope));
    await slow.apply(container);
    await hangUp(url, started);
    await ends("rollback release");
  });

  test("a success is committed before the client has it", async () => {
    const { url, log } = await serve(framework, (tx) => tx.write("a"));
    const response = await fetch(url);
    expect([response.status, log.slice(0, 2)]).toEqual([200, ["a", "commit"]]);
    expect(await response.text()).toBe("done");
  });

  test("a refused commit is a 500, and is logged", async () => {
    const logged = errorsLogged();
    const { url, ends } = await serve(framework, (tx) => tx.write("bad"));
    const response = await fetch(url);
    expect([response.status, await response.text()]).toEqual([500, "Internal Server Error"]);
    await ends("bad rollback release");
    expect(logged).toEqual([expect.stringMatching(/could not commit the work of GET .*refused/)]);
  });

  test.each([
    [399, undefined, "commit"],
    [400, undefined, "rollback"],
    [404, { isSuccess: (status) => status < 500 }, "commit"],
    [200, { isSuccess: () => false }, "rollback"],
  ])("the status %i with %o ends in a %s", async (status, options, outcome) => {
    const { url, ends } = await serve(framework, () => status, options);
    expect((await fetch(url)).status).toBe(status);
    await ends(`${outcome} release`);
  });

  test("work that is kept open does not delay the answer, and delays a shutdown", async () => {
    const answered = latch();
    const { url, log, container } = await serve(framework, (tx, scope) => {
      keepOpen(
        scope,
        answered.then(() => sleep(20)).then(() => tx.write("audit")),
      );
      return 202;
    });
    expect(await (await fetch(url)).text()).toBe("done");
    answered.open();
    await container.dispose();
    expect(log).toEqual(["commit", "audit", "release"]);
  });

  test("a shutdown waits for a running handler, which hears of it", async () => {
    const started = latch();
    const { url, log, container } = await serve(framework, async (tx, scope) => {
      started.open();
      await once(shutdownSignalOf(scope), "abort");
      await sleep(20);
      tx.write("last");
    });
    const answer = fetch(url);
    await started;
    await container.dispose();
    expect([log, (await answer).status]).toEqual([["last", "commit", "release"], 200]);
  });
});

describe("on Express", () => {
  async function start(route, ...before) {
    const state = await withTransaction();
    const app = express()
      .set("env", "test")
      .use(scopeMiddleware(state.container), ...before);
    app.get("/", (request, response, next) => route(state.txOf(request), response, next));
    return { ...state, app, url: await listening(createServer(app)) };
  }

  test("a handler without a promise has finished when it ends the response", async () => {
    const started = latch();
    const { url, ends } = await start((tx, response) => {
      started.open();
      response.on("close", () => setTimeout(() => response.end(tx.write("late")), 20));
    });
    await hangUp(url, started);
    await ends("late commit release");
  });

  test("a handler that goes on after it has answered keeps its scope", async () => {
    const { url, ends } = await start(async (tx, response) => {
      response.sendStatus(404);
      await sleep(40);
      tx.write("after");
    });
    await fetch(url);
    await ends("after rollback release");
  });

  test("the response's close listeners have the scope", async () => {
    const { url, ends, wire } = await start((_, response) => {
      response.on("close", () => wire.getInstanceSync(currentScope()).write("closed")).end();
    });
    await fetch(url);
    await ends("commit closed release");
  });

  test("a piped body that is cut off is rolled back", async () => {
    const body = new Readable({ read() {} });
    const { url, ends } = await start((_, response) => void body.pipe(response));
    body.push("a");
    await (await fetch(url)).body.cancel();
    await ends("rollback release");
  });

  test("an event stream's scope closes when its client leaves", async () => {
    const { url, ends } = await start((_, response) => {
      response.writeHead(200, { "content-type": "text/event-stream" }).write("data: 1\n\n");
    });
    await (await fetch(url)).body.cancel();
    await ends("rollback release");
  });

  test("a shutdown does not wait for a stream that a stop ends", async () => {
    const open = new Set();
    const hub = typeWireOf({
      token: "Hub",
      creator: () => open,
      stop: () => {
        for (const response of open) response.end("bye");
      },
    });
    const { url, container } = await start(
      (_, response) => open.add(response) && response.write("hi "),
    );
    await hub.apply(container);
    await hub.getInstance(container);
    const response = await fetch(url);
    await container.dispose();
    expect(await response.text()).toBe("hi bye");
  });

  test("scopeOfRequest is right where the async context is another request's", async () => {
    let pool: AsyncResource;
    const app = express()
      .use(
        scopeMiddleware(new TypeWireContainer(), ({ headers }) => [
          userWire.withValue(headers.user),
        ]),
      )
      .use((_request, _response, next) =>
        (pool ??= new AsyncResource("pool")).runInAsyncScope(next),
      )
      .get("/", (request, response) =>
        response.send(userWire.getInstanceSync(scopeOfRequest(request))),
      );
    const url = await listening(createServer(app));
    const ask = async (user) => (await fetch(url, { headers: { user } })).text();
    expect([await ask("a"), await ask("b")]).toEqual(["a", "b"]);
  });

  test("a second middleware enters the first one's scope again, and adds its wires", async () => {
    const { container, wire, txOf, ends } = await withTransaction();
    const outside = new AsyncResource("pool");
    const app = express()
      .use(scopeMiddleware(container))
      .use((request, _, next) => outside.runInAsyncScope(next, txOf(request).write("first")))
      .use(scopeMiddleware(container, () => [userWire.withValue("ada")]))
      .get("/", (_, response) => {
        response.end(
          wire.getInstanceSync(currentScope()).write(userWire.getInstanceSync(currentScope())),
        );
      });
    await fetch(await listening(createServer(app)));
    await ends("first ada commit release");
  });
});

test("scopeOfRequest says why a request has no scope", () => {
  expect(() => scopeOfRequest(new Request("http://localhost"))).toThrow(/Add scopeMiddleware/);
  expect(() => scopeOfRequest(undefined)).toThrow(/pass the request/);
});

test("all of Fastify's onResponse hooks have the scope", async () => {
  const { container, txOf, ends } = await withTransaction();
  const hook = (text) => async (request) => {
    await sleep();
    txOf(request).write(text);
  };
  const app = Fastify().addHook("onResponse", hook("earlier"));
  await app.register(scopeMiddleware(container));
  app.addHook("onResponse", hook("later"));
  app.register(async (child) => {
    child.addHook("onResponse", (request, _, done) => void hook("child")(request).then(done));
    child.get("/", { onResponse: hook("route") }, async (request) => txOf(request).written);
  });
  await app.ready();
  await fetch(await listening(createServer(app.routing)));
  await ends("commit earlier later child route release");
});

test("Fastify's scope closes if the client leaves before the body is read", async () => {
  const { container, txOf, ends } = await withTransaction();
  const [app, abort] = [Fastify().register(scopeMiddleware(container)), new AbortController()];
  app.addHook("onRequest", async (request, reply) => {
    abort.abort();
    await once(reply.raw, "close");
    await sleep();
    txOf(request).write("hook");
  });
  await app.post("/", async () => "done").ready();
  const init = { method: "POST", body: "text", signal: abort.signal };
  await expect(fetch(await listening(createServer(app.routing)), init)).rejects.toThrow();
  await ends("hook rollback release");
});

test("work that nothing will commit is logged", async () => {
  const logged = errorsLogged();
  const { container, wire } = await withTransaction();
  await scopePoolOf(container, () => []).use("a", (scope) => wire.getInstance(scope));
  await wire.withScope("singleton").apply(container);
  await runInScope(container, [], (scope) => wire.getInstance(scope));
  expect(logged).toEqual([
    expect.stringContaining("pool.use"),
    expect.stringMatching(/commit Transaction .* a singleton/),
  ]);
});

describe.each([
  ["serverless-express", (app) => serverlessExpress({ app })],
  ["serverless-http", (app) => serverless(app)],
])("behind %s", (_, wrap) => {
  const event = (text) => ({
    version: "2.0",
    rawPath: "/",
    rawQueryString: `text=${text}`,
    headers: { host: "localhost" },
    requestContext: { http: { method: "GET", path: "/", sourceIp: "127.0.0.1" } },
  });
  const apps = {
    Express: ({ container, txOf }) =>
      express()
        .use(scopeMiddleware(container))
        .get("/", (request, response) =>
          response.json(txOf(request).write(request.query.text) ?? 1),
        ),
    Koa: ({ container, txOf }) =>
      new Koa().use(scopeMiddleware(container)).use((context) => {
        context.body = txOf(context).write(context.query.text) ?? 1;
      }),
  };

  test.each(Object.keys(apps))("a request to %s is committed, and closes", async (name) => {
    errorsLogged();
    const state = await withTransaction();
    const lambda = wrap(apps[name](state));
    expect(await lambda(event("a"), {})).toMatchObject({ statusCode: 200, body: "1" });
    await state.ends("a commit release");
    expect(await lambda(event("bad"), {})).toMatchObject({ statusCode: 500 });
    await state.ends("a commit release bad rollback release");
  });
});

describe("a job", () => {
  test.each([
    ["a", undefined, "a commit release"],
    ["bad", "refused", "bad rollback release"],
    ["throw", "failed", "throw rollback release"],
  ])("that writes %s", async (text, failure, expected) => {
    const { container, wire, log } = await withTransaction();
    const job = runInScope(container, [], (scope) => {
      wire.getInstanceSync(scope).write(text);
      if (text === "throw") throw new Error("failed");
    });
    expect(await job.catch((error) => error.message)).toBe(failure);
    expect(log.join(" ")).toBe(expected);
  });

  test.each([
    ["its scope", (scope) => scope.dispose()],
    ["the container", (_, container) => container.dispose()],
    [
      "the container from an inner job",
      (scope, container) => runInScope(scope, [], () => container.dispose()),
    ],
  ])("can dispose %s", async (_, dispose) => {
    const container = new TypeWireContainer();
    const work = (scope) =>
      sleep()
        .then(() => dispose(scope, container))
        .then(() => "done");
    expect(await runInScope(container, [], work)).toBe("done");
  });

  test("that never finishes is given up on by a shutdown", async () => {
    const logged = errorsLogged();
    const { container, wire, log } = await withTransaction();
    const work = (scope) => wire.getInstance(scope).then(latch);
    void runInScope(container, [], work, { giveUpAfter: 10 });
    await sleep(30);
    expect(log).toEqual([]);
    await container.dispose();
    expect([log, logged]).toEqual([
      ["rollback", "release"],
      [expect.stringContaining("gave up on runInScope")],
    ]);
  });

  test("is refused once a shutdown waits only for late work", async () => {
    const container = new TypeWireContainer();
    const [first, late] = [latch(), latch()];
    const jobs = [runInScope(container, [], () => first)];
    const closing = container.dispose();
    await sleep();
    jobs.push(runInScope(container, [], () => late));
    first.open();
    await sleep();
    await expect(runInScope(container, [], vi.fn())).rejects.toThrow(/shutting down/);
    late.open();
    await Promise.all([closing, ...jobs]);
  });

  test("refuses a bad giveUpAfter", async () => {
    const job = runInScope(new TypeWireContainer(), [], vi.fn(), { giveUpAfter: "1s" });
    await expect(job).rejects.toThrow(/giveUpAfter as a number/);
  });
});
