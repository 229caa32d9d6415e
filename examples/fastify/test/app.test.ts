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

test("a request's scoped wires close after its handler if the client has hung up", async () => {
  const [journal, abort] = [[], new AbortController()];
  const app = await buildApp(journal);
  app.get("/slow", async (request, reply) => {
    abort.abort();
    await new Promise((resolve) => reply.raw.on("close", () => setTimeout(resolve, 10)));
    request.diScope.cradle.audit.note("finished");
    return "done";
  });
  const url = await app.listen({ port: 0, host: "127.0.0.1" });
  try {
    await expect(fetch(`${url}/slow`, { signal: abort.signal })).rejects.toThrow();
    await vi.waitFor(() => expect(journal).toEqual(["guest: /slow, finished"]));
  } finally {
    app.server.closeAllConnections();
    await app.close();
  }
});
