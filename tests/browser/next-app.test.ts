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
  const server = spawn(process.execPath, [next, "start", "-H", "127.0.0.1", "-p", "0"], {
    cwd,
    env,
  });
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
  await expect.poll(counts).toEqual({
    "visits opened": 50,
    "visits recorded while open": 25,
    "visits closed": 50,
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
  // The button is on the page before React is, and a click until then is lost.
  const isHydrated = (it) => Object.keys(it).some((key) => key.startsWith("__reactProps"));
  await expect.poll(() => button.evaluate(isHydrated)).toBe(true);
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
