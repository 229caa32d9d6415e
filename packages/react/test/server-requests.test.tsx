import "./clock.js";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { typeWireOf } from "@anywire/core";
import { WireScope } from "@anywire/react";
import { lazy, Suspense } from "react";
import { renderToPipeableStream, renderToString } from "react-dom/server";
import { beforeEach, expect, test } from "vitest";
import { pass, passLease } from "./clock.js";
import { app, CONTAINERS, Show, sleep } from "./support.js";

const [[, start]] = CONTAINERS;
// Only a test runs the string and stream renderers in one process.
const { error } = console;
console.error = (message, ...rest) => /multiple renderers/.test(message) || error(message, ...rest);

function stream(container, tree) {
  const output = new PassThrough();
  const { pipe } = renderToPipeableStream(app(container, <Suspense>{tree}</Suspense>), {
    onAllReady: () => pipe(output),
    onError() {},
  });
  return text(output).then((html) => [...html.matchAll(/<p>(\w+)/g)].map(([, it]) => it).join());
}

let built: number;
let closed: number[];
beforeEach(() => {
  [built, closed] = [0, []];
});
const cart = typeWireOf({
  token: "Cart",
  scope: "scoped",
  creator: () => ++built,
  dispose: (it) => closed.push(it),
});

test("a failure fails one request", () => {
  const config = typeWireOf({
    token: "Config",
    creator() {
      if (++built === 1) throw new Error("blip");
      return "up";
    },
  });
  const tree = app(start(config), <Show wire={config} />);
  expect(() => renderToString(tree)).toThrow("blip");
  expect(renderToString(tree)).toBe("<p>up</p>");
});

test("each request has its own asynchronous transient, or its own failure", async () => {
  const nonce = typeWireOf({
    token: "Nonce",
    scope: "transient",
    async creator() {
      const it = ++built;
      await sleep(10);
      if (it === 1) throw new Error("blip");
      return it;
    },
  });
  const container = start(nonce);
  const request = () => stream(container, <Show wire={nonce} />);
  const pages = [request(), request()];
  await pass(50);
  pages.push(request());
  await pass(50);
  expect(await Promise.all(pages)).toEqual(["", "2", "3"]);
});

test("the scopes of a render with no request scope close five minutes after it", async () => {
  const inner = (
    <WireScope>
      <Show wire={cart} />
    </WireScope>
  );
  renderToString(
    app(
      start(cart),
      <WireScope>
        {[<Show key="a" wire={cart} />]}
        {inner}
      </WireScope>,
    ),
  );
  await passLease();
  expect([built, closed.toSorted()]).toEqual([2, [1, 2]]);
});

test("they close sooner once the render has been collected, and not while it waits", async () => {
  const container = start(cart);
  const [waiting, done] = [slowPage(container, lateCart()), slowPage(container, () => null)];
  await pass(10);
  await done;
  // React keeps the contexts of its last render.
  await Promise.all([stream(container, null), pass(10)]);
  for (let turn = 0; turn < 5; turn++) await pass(10).then(gc);
  expect(closed).toEqual([2]);
  await Promise.all([waiting, pass(1_020_000, { step: 10_000 })]);
});

function slowPage(container, Late) {
  return stream(
    container,
    <WireScope>
      <WireScope>
        <Show wire={cart} />
        <Late />
      </WireScope>
    </WireScope>,
  );
}
const lateCart = () =>
  lazy(() => sleep(400_000).then(() => ({ default: () => <Show wire={cart} /> })));

test("such a scope stays open for a slow wire", async () => {
  const slow = typeWireOf({
    token: "Slow",
    scope: "scoped",
    imports: [cart],
    createWith: ([it]) => sleep(400_000).then(() => it),
  });
  const page = slowPage(start(slow), () => <Show wire={slow} />);
  await pass(410_000, { step: 5000 });
  expect([await page, closed]).toEqual(["1,1", []]);
  await passLease();
  expect(closed).toEqual([1]);
});

test("a part that is streamed after it has closed gets a new one, which closes too", async () => {
  const page = slowPage(start(cart), lateCart());
  await pass(410_000, { step: 5000 });
  expect([await page, closed]).toEqual(["1,2", [1]]);
  await pass(610_000, { step: 10_000 });
  expect(closed).toEqual([1, 2]);
});

test("below a request's scope it stays open until that is disposed", async () => {
  const scope = start(cart).createScope();
  const page = slowPage(scope, lateCart());
  await pass(410_000, { step: 5000 });
  expect([await page, closed]).toEqual(["1,1", []]);
  await scope.dispose();
  expect(closed).toEqual([1]);
});
