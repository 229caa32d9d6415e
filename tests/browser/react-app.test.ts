import { join } from "node:path";
import { createServer } from "vite";
import { afterAll, expect, test } from "vitest";
import { cafeOn } from "./cafe-page.js";
import { errorsOf, launchChromium } from "./chromium.js";

// The development server, because StrictMode does nothing in a production build.
const root = join(import.meta.dirname, "../../examples/react-app");
const server = await createServer({
  root,
  logLevel: "error",
  server: { host: "127.0.0.1", port: 0 },
});
await server.listen();
const browser = await launchChromium();
afterAll(() => Promise.all([browser.close(), server.close()]));

test.each(["Built-in", "Inversify", "tsyringe", "awilix"])("the café works on %s", async (name) => {
  const page = await browser.newPage({ viewport: { width: 960, height: 860 } });
  const errors = errorsOf(page);
  const { press, window, garden, totals } = cafeOn(page);
  const count = (event) =>
    page
      .getByRole("listitem")
      .filter({ hasText: new RegExp(`^${event}$`) })
      .count();

  await page.goto(server.resolvedUrls.local[0]);
  // Away and back, so that the built-in container is switched to as well.
  await press(name === "Built-in" ? "awilix" : "Built-in");
  await Promise.all([window.getByText("Fetching the menu").waitFor(), press(name)]);

  await press("Add Espresso", window);
  await press("Add Flat white", window);
  await press("Add Green tea", garden);
  await expect.poll(totals).toEqual(["€6.70", "€3.20"]);
  await expect
    .poll(() => page.getByRole("alert").textContent())
    .toContain("The kitchen did not answer.");
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

  await press("Try again");
  await page.getByText("Cardamom bun").waitFor();
  await press("Pay and leave", window);
  await expect.poll(totals).toEqual(["€0.00", "€3.20"]);
  const events = [
    "created Menu",
    "failed Special",
    "created Special",
    "created Tab",
    "disposed Tab",
  ];
  await expect.poll(() => Promise.all(events.map(count))).toEqual([1, 1, 1, 3, 1]);
  // React logs the error that the boundary caught.
  expect(errors.filter((text) => !text.includes("The kitchen did not answer"))).toEqual([]);
  await page.close();
});
