import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { preview } from "vite";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { cafeOn } from "./cafe-page.js";
import { errorsOf, launchChromium } from "./chromium.js";

// One library of wires, examples/cafe, under the production build of each framework.

const browser = await launchChromium();
afterAll(() => browser.close());

const APPS = [
  { name: "react-app", outDir: "dist" },
  { name: "vue-app", outDir: "dist" },
  // Too slow for every `npm run build`.
  {
    name: "angular-app",
    outDir: "dist/browser",
    build: ["node_modules/@angular/cli/bin/ng.js", "build"],
  },
];

test.each(APPS)(
  "the café works in $name",
  { timeout: 300_000 },
  async ({ name, outDir, build }) => {
    const root = join(import.meta.dirname, "../../examples", name);
    if (build) execFileSync(process.execPath, build, { cwd: root, encoding: "utf8" });
    const server = await preview({
      root,
      configFile: false,
      build: { outDir },
      preview: { host: "127.0.0.1", port: 0 },
    });
    onTestFinished(() => server.close());

    const page = await browser.newPage({ viewport: { width: 960, height: 600 } });
    const errors = errorsOf(page);
    const { press, window, garden, totals } = cafeOn(page);

    await page.goto(server.resolvedUrls.local[0]);
    await press("Add Espresso", window);
    await press("Add Flat white", window);
    await press("Add Green tea", garden);
    await expect.poll(totals).toEqual(["€6.70", "€3.20"]);
    await page.getByRole("alert").getByText("The kitchen did not answer.").waitFor();
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });

    await press("Try again");
    await page.getByText("Cardamom bun").waitFor();
    await press("Pay and leave", window);
    await expect.poll(totals).toEqual(["€0.00", "€3.20"]);
    await press("Add Espresso", window);
    await expect.poll(totals).toEqual(["€2.80", "€3.20"]);
    // React logs the error that the boundary caught.
    expect(errors.filter((text) => !text.includes("The kitchen did not answer"))).toEqual([]);
    await page.close();
  },
);
