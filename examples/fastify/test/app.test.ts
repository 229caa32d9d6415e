import { asFunction } from "awilix";
import { expect, test, vi } from "vitest";
import { buildApp } from "../src/app.js";

test("each request's scoped wires close when its response ends, failed or not", async () => {
  const journal = [];
  const app = await buildApp(journal);
  const url = await app.listen({ port: 0, host: "127.0.0.1" });
  const visit = async ([user, path]) =>
    (await fetch(url + path, { headers: { "x-user": user } })).status;
  try {
    const visits = Object.entries({ ada: "/hello", bo: "/hello", cy: "/broken" });
    expect(await Promise.all(visits.map(visit))).toEqual([200, 200, 500]);
    await vi.waitFor(() =>
      expect(journal.toSorted()).toEqual([
        "ada: /hello, greeted",
        "bo: /hello, greeted",
        "cy: /broken",
      ]),
    );
  } finally {
    await app.close();
  }
  expect(journal).toHaveLength(3);
});

test.each(["the client has hung up", "it has replied"])(
  "a request's wires and services close after its handler if %s",
  async (event) => {
    const [journal, abort] = [[], new AbortController()];
    const app = await buildApp(journal);
    const service = asFunction(() => ({})).scoped();
    app.diContainer.register({ service: service.disposer(() => journal.push("service closed")) });
    app.get("/slow", async (request, reply) => {
      request.diScope.resolve("service");
      if (event === "it has replied") reply.send("early");
      else abort.abort();
      await new Promise((resolve) => reply.raw.on("close", () => setTimeout(resolve, 10)));
      request.diScope.cradle.audit.note("finished");
    });
    const url = await app.listen({ port: 0, host: "127.0.0.1" });
    try {
      const answer = await fetch(`${url}/slow`, { signal: abort.signal }).catch(() => undefined);
      expect(await answer?.text()).toBe(event === "it has replied" ? "early" : undefined);
      await vi.waitFor(() =>
        expect(journal.toSorted()).toEqual(["guest: /slow, finished", "service closed"]),
      );
    } finally {
      app.server.closeAllConnections();
      await app.close();
    }
  },
);

test("closing the application waits for a request's services, and then closes the singletons", async () => {
  const [journal, abort] = [[], new AbortController()];
  const app = await buildApp(journal);
  const sleep = () => new Promise((resolve) => setTimeout(resolve, 30));
  app.diContainer.register({
    db: asFunction(() => ({}))
      .singleton()
      .disposer(() => journal.push("db closed")),
    unit: asFunction(({ db }) => ({ db }))
      .scoped()
      .disposer(() => sleep().then(() => journal.push("unit closed"))),
  });
  app.get("/slow", async (request) => {
    request.diScope.resolve("unit");
    abort.abort();
    await sleep();
  });
  const url = await app.listen({ port: 0, host: "127.0.0.1" });
  await expect(fetch(`${url}/slow`, { signal: abort.signal })).rejects.toThrow();
  app.server.closeAllConnections();
  await app.close();
  expect(journal).toEqual(["guest: /slow", "unit closed", "db closed"]);
});
