import { setImmediate } from "node:timers/promises";
import { externalWireOf, reset } from "@anywire/core";
import { appOf } from "@anywire/core/checked";
import { currentScope, runInScope } from "@anywire/server";
import { provideWires, useTypeWire, useTypeWireRef, wirePlugin } from "@anywire/vue";
import { expect, test } from "vitest";
import { createSSRApp, h } from "vue";
import { renderToString } from "vue/server-renderer";
import { wire } from "../../core/test/support/wire.js";

function shop() {
  const log = [];
  const menu = wire("Menu", { createWith: async () => log.push("menu") });
  const cart = wire("Cart", {
    scope: "scoped",
    imports: [externalWireOf("user"), menu],
    createWith: ([user]) => user,
    dispose: (user) => log.push(`closed ${user}`),
  });
  const Page = {
    async setup() {
      provideWires();
      const it = await useTypeWireRef(cart);
      return () => h("p", it.value);
    },
  };
  return {
    log,
    menu,
    cart,
    render: (it) => renderToString(createSSRApp(Page).use(wirePlugin(it))),
  };
}

test("two requests at once close their scopes, and follow nothing afterwards", async () => {
  const { log, menu, cart, render } = shop();
  const app = appOf([cart]);
  const pages = await Promise.all(["ada", "bo"].map((user) => runInScope(app, { user }, render)));
  expect(pages).toEqual(["<p>ada</p>", "<p>bo</p>"]);
  await reset(app, menu);
  await setImmediate();
  expect(log).toEqual(["menu", "closed ada", "closed bo"]);
});

test("below a root, a scope is closed once its render has been collected", async () => {
  const { log, cart, render } = shop();
  const app = appOf([cart], { user: "cy" });
  expect(await render(app)).toBe("<p>cy</p>");
  await expect.poll(() => globalThis.gc() ?? log).toEqual(["menu", "closed cy"]);
  await app.dispose();
});

test("a singleton's creator still has no current scope", async () => {
  const nosy = wire("Nosy", { createWith: () => currentScope() });
  const asking = runInScope(appOf([nosy]), undefined, (scope) =>
    createSSRApp({})
      .use(wirePlugin(scope))
      .runWithContext(() => useTypeWire(nosy)),
  );
  await expect(asking).rejects.toThrow("a singleton outlives every request");
});
