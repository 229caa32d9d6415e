// @vitest-environment jsdom
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { typeWireOf } from "@anywire/core";
import { WireScope } from "@anywire/react";
import { waitFor } from "@testing-library/react";
import { Suspense } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToPipeableStream, renderToString } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { app, CONTAINERS, Show, sleep } from "./support.js";

// Only a test runs the string, stream and client renderers in one process.
const { error } = console;
console.error = (message, ...rest) => /multiple renderers/.test(message) || error(message, ...rest);

const user = typeWireOf({ token: "user", creator: () => "nobody" });
const cartOf = (dispose = undefined) =>
  typeWireOf({
    token: "cart",
    scope: "scoped",
    imports: [user],
    createWith: vi.fn(([name]) => sleep().then(() => `cart of ${name}`)),
    dispose,
  });

function stream(tree, when = "onShellReady") {
  const output = new PassThrough();
  const { pipe } = renderToPipeableStream(tree, { [when]: () => pipe(output) });
  return text(output);
}

test.each(["index.js", "index.cjs"])("%s starts with the client directive", (file) => {
  expect(readFileSync(join(import.meta.dirname, "../dist", file), "utf8")).toMatch(
    /^"use client";/,
  );
});

describe.each(CONTAINERS)("on %s", (_, start) => {
  test("renderToString renders what is ready, and the fallback for what is not", async () => {
    const cart = cartOf();
    const scope = start(cart).createScope([user.withValue("ada")]);
    const tree = app(
      scope,
      <>
        <Show wire={user} />
        <Suspense fallback="loading">
          <Show wire={cart} />
        </Suspense>
      </>,
    );
    expect(renderToString(tree)).toMatch(/<p>ada<\/p>.*loading/s);
    await sleep(30);
    expect(renderToString(tree)).toContain("<p>cart of ada</p>");
  });

  test("concurrent streams share nothing, and disposing a request's scope closes all of it", async () => {
    const closed = [];
    const cart = cartOf((it) => closed.push(it));
    const container = start(cart);
    const pages = await Promise.all(
      ["ada", "bo"].map(async (name) => {
        const scope = container.createScope([user.withValue(name)]);
        const tree = (
          <Suspense fallback="loading">
            <Show wire={cart} />
            <WireScope>
              <Show wire={cart} />
            </WireScope>
          </Suspense>
        );
        const page = await stream(app(scope, <main>{tree}</main>));
        await scope.dispose();
        return page.match(/loading|cart of \w+/g);
      }),
    );
    expect(pages).toEqual(
      ["ada", "bo"].map((name) => ["loading", `cart of ${name}`, `cart of ${name}`]),
    );
    expect(closed).toHaveLength(4);
  });

  test("a WireScope directly under the shared container is still each request's own", async () => {
    const cart = cartOf();
    const container = start(cart);
    const page = (name) =>
      stream(
        app(
          container,
          <WireScope wires={[user.withCreator(() => name)]}>
            <Show wire={cart} />
          </WireScope>,
        ),
      );
    expect(await Promise.all([page("ada"), page("bo")])).toEqual([
      "<p>cart of ada</p>",
      "<p>cart of bo</p>",
    ]);
  });

  test("hydration keeps the server's markup, though a scope's child suspends", async () => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const closed = [];
    const cart = cartOf((it) => closed.push(it));
    const Page = () => (
      <Suspense fallback="loading">
        <WireScope wires={[user.withValue("ada")]}>
          <Show wire={cart} />
          <b ref={hydrated} />
        </WireScope>
      </Suspense>
    );
    const hydrated = vi.fn(() => {});
    const element = document.body.appendChild(document.createElement("div"));
    element.innerHTML = await stream(app(start(cart), <Page />), "onAllReady");
    const paragraph = element.querySelector("p");
    const onRecoverableError = vi.fn();
    const client = start(cart);
    const root = hydrateRoot(element, app(client, <Page />), { onRecoverableError });
    await waitFor(() => expect(hydrated).toHaveBeenCalled(), { timeout: 10_000 });
    expect(element.querySelector("p")).toBe(paragraph);
    expect(onRecoverableError).not.toHaveBeenCalled();
    root.unmount();
    await waitFor(() => expect(closed).toHaveLength(1));
    await client.dispose();
    expect(closed).toEqual(["cart of ada"]);
  });
});
