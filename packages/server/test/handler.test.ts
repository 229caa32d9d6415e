import { scopedHandler } from "@anywire/server";
import { expect, test, vi } from "vitest";
import { pause, setUp, userWire } from "./support.js";

async function call(respond, init) {
  const { container, whoami, closed } = await setUp();
  const handler = (_, ...rest) => whoami() && respond(whoami, ...rest);
  const scoped = scopedHandler(container, handler, () => [userWire.withValue("ada")]);
  return { closed, answer: scoped(new Request("http://localhost/", init), "extra") };
}

/** A body that never ends, and notes who was current when it was cancelled. */
const endless = (cancelled) => (whoami) =>
  new Response(
    new ReadableStream({
      pull: (controller) => pause().then(() => controller.enqueue(Buffer.from("."))),
      cancel: () => void cancelled.push(whoami()),
    }),
  );

test("the scope is current for a streamed body, and lasts until it ends", async () => {
  const { answer, closed } = await call((whoami, extra) => {
    async function* lines() {
      for (let line = 0; line < 5; line++) yield Buffer.from(await pause().then(whoami));
    }
    const headers = ["a", "b"].map((cookie) => ["set-cookie", cookie]);
    return new Response(ReadableStream.from(lines()), { status: 201, statusText: extra, headers });
  });
  const response = await answer;
  const { status, statusText, headers } = response;
  expect([status, statusText, headers.getSetCookie(), closed]).toEqual([
    201,
    "extra",
    ["a", "b"],
    [],
  ]);
  expect([await response.text(), closed]).toEqual(["ada".repeat(5), ["ada"]]);
});

test("cancelling the body cancels its source, then closes the scope", async () => {
  const cancelled = [];
  const { answer, closed } = await call(endless(cancelled));
  await (await answer).body.cancel();
  expect([cancelled, closed]).toEqual([["ada"], ["ada"]]);
});

test("aborting the request fails the body and closes the scope", async () => {
  const [cancelled, abort] = [[], new AbortController()];
  const { answer, closed } = await call(endless(cancelled), { signal: abort.signal });
  const text = (await answer).text();
  abort.abort();
  await expect(text).rejects.toThrow(/abort/);
  expect([cancelled, closed]).toEqual([["ada"], ["ada"]]);
});

test("the body of an answer to HEAD is cancelled", async () => {
  const cancelled = [];
  const { answer, closed } = await call(endless(cancelled), { method: "HEAD" });
  expect([(await answer).body, cancelled, closed]).toEqual([null, ["ada"], ["ada"]]);
});

test.each([
  ["no body", () => new Response(null, { status: 204 })],
  ["no response", () => undefined],
  ["a body that is never read", () => new Response("text")],
])("with %s the scope closes", async (_, respond) => {
  const { answer, closed } = await call(respond);
  await answer;
  await vi.waitFor(() => expect(closed).toEqual(["ada"]));
});

test("a failure of the handler or of its body is passed on, and closes the scope", async () => {
  const error = new Error("failed");
  const fail = () => Promise.reject(error);
  for (const respond of [fail, () => new Response(new ReadableStream({ pull: fail }))]) {
    const { answer, closed } = await call(respond);
    await expect(answer.then((response) => response.text())).rejects.toBe(error);
    expect(closed).toEqual(["ada"]);
  }
});
