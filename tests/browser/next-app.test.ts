import { execFile, spawn } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { errorsOf, launchChromium } from "./chromium.js";

const cwd = join(import.meta.dirname, "../../examples/next-app");
const next = join(cwd, "node_modules/next/dist/bin/next");
const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };

let url: string;
let log = "";
beforeAll(async () => {
  await promisify(execFile)(process.execPath, [next, "build"], { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  // A server's WireScope closes when its render is collected, which an idle process puts off.
  const collecting = [
    "--expose-gc",
    "--import",
    "data:text/javascript,setInterval(gc,500).unref()",
  ];
  const server = spawn(
    process.execPath,
    [...collecting, next, "start", "-H", "127.0.0.1", "-p", "0"],
    {
      cwd,
      env,
    },
  );
  for (const output of [server.stdout, server.stderr]) output.on("data", (text) => (log += text));
  url = await new Promise((resolve, reject) => {
    server.stdout.on("data", () => /Ready/.test(log) && resolve(log.match(/http:\/\/[\d.:]+/)[0]));
    server.on("exit", () => reject(new Error(log)));
  });
  return () => server.kill();
}, 600_000);

const browser = await launchChromium();
afterAll(() => browser.close());

const get = (path, user = "guest") => fetch(url + path, { headers: { cookie: `user=${user}` } });
const counts = async () => (await get("/api/counts")).json();

/** A button is on the page before React is, and a click until then is lost. */
async function hydration(page) {
  const isHydrated = (it) => Object.keys(it).some((key) => key.startsWith("__reactProps"));
  await expect.poll(() => page.locator("button").last().evaluate(isHydrated)).toBe(true);
}

async function visitAs(user) {
  const page = await browser.newPage();
  await page.context().addCookies([{ name: "user", value: user, url }]);
  await page.goto(`${url}/shop/tea`);
  await page.getByRole("button", { name: "Add one" }).waitFor();
  await hydration(page);
  return { page, title: () => page.locator("h2:visible").allTextContents() };
}

test("50 requests each have a scope of their own, and as many close as opened", async () => {
  const ids = await Promise.all(
    Array.from({ length: 50 }, async (_, at) => {
      const user = `user${at}`;
      if (at % 2) {
        const visit = await (await get("/api/visit", user)).json();
        expect(visit.user).toBe(user);
        return visit.id;
      }
      const html = (await (await get("/shop/tea", user)).text()).replaceAll("<!-- -->", "");
      expect(html).toContain(`<h2>The tea cart of ${user}</h2>`);
      // The layout and the page each show the visit.
      const shown = [...html.matchAll(/data-visit="([^"]+)"/g)].map(([, id]) => id);
      expect(shown).toEqual([shown[0], shown[0]]);
      return shown[0];
    }),
  );
  expect(new Set(ids).size).toBe(50);
  // React keeps the contexts of its last render.
  await (await get("/")).text();
  await expect.poll(counts).toEqual({
    "databases opened": 1,
    "visits opened": 51,
    "visits recorded while open": 25,
    "visits closed": 51,
    "carts opened": 25,
    "carts closed": 25,
  });
  expect(log).not.toMatch(/error/i);
});

test("a cart survives a refresh, and navigation shows no fallback", async () => {
  const page = await browser.newPage();
  const errors = errorsOf(page);
  await page.goto(`${url}/shop/tea`);
  const button = page.getByRole("button", { name: "Add one" });
  await hydration(page);
  const add = () => button.click();
  const cart = async () =>
    (await page.locator("section :is(h2, output)").allTextContents()).join(": ");
  await add();
  await expect.poll(cart).toBe("The tea cart of guest: 1");

  await page.evaluate(() => {
    window.seen = new Set();
    const note = () =>
      window.seen.add(document.querySelector("h2")?.checkVisibility() ? "cart" : "no cart");
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  });
  const visit = () => page.locator("main [data-visit]").getAttribute("data-visit");
  const before = await visit();
  await page.getByRole("button", { name: "Refresh" }).click();
  await expect.poll(visit).not.toBe(before);
  await add();
  await expect.poll(cart).toBe("The tea cart of guest: 2");

  await page.getByRole("link", { name: "Coffee" }).click();
  await expect.poll(cart).toBe("The coffee cart of guest: 0");
  expect(await page.evaluate(() => [...window.seen])).toEqual(["cart"]);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  expect(errors).toEqual([]);
});

test("a wire that fails reaches error.tsx after one run, and a reset tries again", async () => {
  const { page, title } = await visitAs("ada");
  await page.getByRole("link", { name: "Flaky" }).click();
  // It would succeed if it ran a second time.
  await page.getByText("The flaky shop did not answer.").waitFor();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect.poll(title).toEqual(["The flaky cart of ada"]);
});

test("a slow query runs once in the browser, and once on the server", async () => {
  const { page, title } = await visitAs("ada");
  const html = get("/report").then((response) => response.text());
  await page.getByRole("link", { name: "Report" }).click();
  await expect.poll(title).toEqual(["Sales are up"]);
  expect(await html).toContain("<h2>Sales are up</h2>");
  expect([await page.evaluate(() => window.shopCounts.queries), (await counts()).queries]).toEqual([
    1, 1,
  ]);
});

test("the render after an action that logs out has the new user's scope", async () => {
  const { page, title } = await visitAs("bo");
  await page.getByRole("button", { name: "Log out" }).click();
  await expect.poll(title).toEqual(["The tea cart of guest"]);
  expect(await page.locator("nav").textContent()).toContain("Hello, guest.");
  expect(await counts()).toMatchObject({ "logouts of bo": 1, "databases opened": 1 });
  await expect.poll(() => counts().then((it) => it["visits opened"] - it["visits closed"])).toBe(0);
});
