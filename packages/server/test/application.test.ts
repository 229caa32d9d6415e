import { once } from "node:events";
import { appOf, scopeExternalsOf, typeWireOf } from "@anywire/core/checked";
import {
  currentScope,
  drainOnShutdown,
  runInScope,
  scopedHandler,
  scopeMiddleware,
  scopeOfRequest,
  scopePoolOf,
} from "@anywire/server";
import express from "express";
import { expect, onTestFinished, test } from "vitest";

function shop() {
  const log = [];
  const session = typeWireOf({
    token: "Session",
    scope: "scoped",
    imports: [scopeExternalsOf()("user")],
    createWith: ([user]) => ({ user }),
    commit: ({ user }) => log.push(`commit ${user}`),
    rollback: ({ user }) => log.push(`rollback ${user}`),
  });
  const app = appOf([session]);
  onTestFinished(() => app.dispose());
  return { app, session, log };
}

test("runInScope gives an application's scope, and commits or rolls it back", async () => {
  const { app, session, log } = shop();
  const user = await runInScope(app, { user: "ada" }, async (scope) => {
    expect(currentScope().getSync(session.type)).toBe(await scope.get(session));
    return runInScope(scope, undefined, (inner) => inner.getSync(session).user);
  });
  const failing = runInScope(app, { user: "bo" }, (scope) => scope.getSync(session).missing());
  await expect(failing).rejects.toThrow(TypeError);
  expect([user, log]).toEqual(["ada", ["commit ada", "commit ada", "rollback bo"]]);
});

test("wires in place of an application's values are refused", async () => {
  const { app, session } = shop();
  for (const given of [[session], session, null])
    await expect(runInScope(app, given, () => {})).rejects.toThrow("an object of values");
});

test("two requests at once each reach their own scope, and a shutdown drains them", async () => {
  const { app, session, log } = shop();
  const inScope = scopeMiddleware(app, async ({ headers }) => ({ user: headers.user }));
  const arrived = [];
  const server = express()
    .use(inScope)
    .get("/", async (request, response) => {
      const before = scopeOfRequest(request, inScope).getSync(session);
      await new Promise((resolve) => arrived.push(resolve));
      response.json([before.user, scopeOfRequest(request, app).getSync(session) === before]);
    })
    .listen(0, "127.0.0.1");
  drainOnShutdown(app, server);
  await once(server, "listening");
  const answers = ["ada", "bo"].map((user) =>
    fetch(`http://127.0.0.1:${server.address().port}`, { headers: { user } }).then((it) =>
      it.json(),
    ),
  );
  await expect.poll(() => arrived.length).toBe(2);
  const closing = app.dispose();
  for (const proceed of arrived) proceed();
  expect(await Promise.all(answers)).toEqual([
    ["ada", true],
    ["bo", true],
  ]);
  await closing;
  expect([log.sort(), server.listening]).toEqual([["commit ada", "commit bo"], false]);
});

test("a handler reaches its scope, and no other application's", async () => {
  const { app, session } = shop();
  const GET = scopedHandler(
    app,
    (request) => {
      expect(() => scopeOfRequest(request, appOf([]))).toThrow("another application");
      return new Response(scopeOfRequest(request, GET).getSync(session).user);
    },
    (request) => ({ user: request.headers.get("user") }),
  );
  const response = await GET(new Request("http://localhost/", { headers: { user: "cy" } }));
  expect(await response.text()).toBe("cy");
});

test("a pool keeps scopes of an application", async () => {
  const { app, session } = shop();
  const pool = scopePoolOf(app, (key) => [session.withValue({ user: key })]);
  expect(await pool.use("di", (scope) => session.getInstanceSync(scope).user)).toBe("di");
});

test("a forgotten await, a Map, and values in place of a function are named", async () => {
  const { app } = shop();
  const work = expect.unreachable;
  await expect(runInScope(app, Promise.resolve({ user: "a" }), work)).rejects.toThrow("Await it");
  await expect(runInScope(app, new Map(), work)).rejects.toThrow("Object.fromEntries");
  await expect(runInScope(app.start(), {}, work)).rejects.toThrow("Await app.start()");
  expect(() => scopeMiddleware(app, { user: "a" })).toThrow("a function as valuesFor");
});
