import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { errorsOf, launchChromium } from "./chromium.js";

const SITE = join(import.meta.dirname, "../../site");
const DIST = join(SITE, "dist");
const ORIGIN = "http://127.0.0.1";

let browser: Awaited<ReturnType<typeof launchChromium>>;
beforeAll(async () => {
  execFileSync(process.execPath, [join(SITE, "build.js")], { env: { PATH: process.env.PATH } });
  browser = await launchChromium();
}, 300_000);
afterAll(() => browser?.close());

/** A page with no network, which gets the site's files from the disk and notes any other request. */
async function open(width) {
  const context = await browser.newContext({ viewport: { width, height: 800 }, offline: true });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const problems = errorsOf(page);
  await context.route("**", (route) => {
    const { origin, pathname, href } = new URL(route.request().url());
    const path = join(DIST, pathname.replace(/\/$/, "/index.html"));
    if (origin === ORIGIN && existsSync(path)) return route.fulfill({ path });
    problems.push(`asked for ${href}`);
    return route.abort();
  });
  return { page, problems };
}

test("every page loads with no network, and fits a phone", async () => {
  const { page, problems } = await open(375);
  const files = readdirSync(DIST, { recursive: true }).filter((it) => /(?<!404)\.html$/.test(it));
  expect(files.length).toBeGreaterThan(45);
  for (const file of files) {
    await page.goto(`${ORIGIN}/${file}`);
    await page.locator("h1").first().waitFor();
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    if (width > 375) problems.push(`${file} is ${width} pixels wide`);
  }
  expect(problems).toEqual([]);
}, 180_000);

test("a search leads to the API reference, which has the TSDoc", async () => {
  const { page, problems } = await open(1280);
  await page.goto(`${ORIGIN}/`, { waitUntil: "networkidle" });
  await page.getByRole("button", { name: "Search" }).click();
  await page.locator("#localsearch-input").fill("closeOnSignals");
  await page.locator('.result[href*="api/anywire/server"]').first().click();
  await page.waitForURL(/anywire\/server/);
  await page.getByText("SIGTERM").first().waitFor();
  expect(problems).toEqual([]);
});
