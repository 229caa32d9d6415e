import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createProject, HOME, manyWires, PRELUDE } from "../../packages/cli/test/support.js";
import { launchChromium } from "./chromium.js";
import { openGraph } from "./graph-page.js";

const browser = await launchChromium();
afterAll(() => browser.close());
const { anywire, file, folder } = createProject();

/** Draws a module and opens the page. */
async function open(module, ...flags) {
  expect(await anywire("graph", module, "--out", "page.html", ...flags)).toMatchObject({
    status: 0,
  });
  return openGraph(browser, join(folder, "page.html"));
}

test("partly migrated sprotty can be searched and followed", async () => {
  const migration = JSON.stringify(join(HOME, "../../examples/sprotty/src/migration.ts"));
  const { page, details, items, press, search, drawn, clickDrawn } = await open(
    file(
      "sprotty.ts",
      `import { migrate, STEPS } from ${migration}; export default migrate(STEPS);`,
    ),
  );
  expect(await page.getByRole("banner").textContent()).toContain(
    "5 moved to wires · 3 native keys that they need · 0 problems",
  );

  await search("ilogger");
  expect(await items("Wires")).toEqual(["NullLogger"]);
  await press("Wires", "NullLogger");
  expect(await items("Needed by")).toEqual(["IdPostprocessor", "ViewRegistry"]);
  expect(await details.getByRole("definition").allTextContents()).toEqual([
    "wire",
    "singleton",
    "ILogger",
  ]);

  await search("");
  await clickDrawn("IdPostprocessor");
  expect(await items("Needs")).toEqual(["NullLogger", "DOMHelper"]);
  expect(await drawn()).toContain("ViewerOptions");
  await page.getByLabel("Depth").selectOption("1");
  expect((await drawn()).sort()).toEqual(["DOMHelper", "IdPostprocessor", "NullLogger"]);
});

test("of 3,000 wires only a bounded part is drawn or listed, and the logger can be hidden", async () => {
  const { page, items, press, search, drawn } = await open(file("large.mjs", manyWires(3000)));
  expect(await page.getByRole("status").textContent()).toMatch(/of 3,000 nodes drawn, around/);
  expect(await items("Wires")).toHaveLength(201);
  await page.getByRole("button", { name: "Show more" }).click();
  expect(await items("Wires")).toHaveLength(401);

  await search("service2999");
  await page.keyboard.press("Enter");
  expect(await items("Needs")).toEqual(["Logger", "Service1499", "Service999"]);
  expect(await drawn()).toContain("Logger");
  await page.getByLabel("Logger (2999)").check();
  expect(await drawn()).not.toContain("Logger");

  await press("Needs", "Logger");
  expect(await drawn()).toHaveLength(50);
  expect(await drawn()).toContain("Logger");
});

test("problems are shown, --focus selects, and labels stay text", async () => {
  const label = '</script><!-- <b id="bold">&amp; $& 数据库';
  const { page, details, items, drawn } = await open(
    file(
      "odd.mjs",
      `${PRELUDE}export default wire(${JSON.stringify(label)}, [externalWireOf("<i>key")]);`,
    ),
    "--focus",
    label,
  );
  expect(await details.getByRole("heading", { level: 2 }).textContent()).toBe(label);
  expect(await items("Problems")).toEqual([expect.stringContaining(`${label} -> <i>key`)]);
  expect(await drawn()).toEqual([label, "<i>key"]);
  expect(await page.locator("b, i").count()).toBe(0);
  expect(await page.getByRole("banner").textContent()).toContain("0 native keys");
});

test("a new application is not spoken of as a migration", async () => {
  const { page, details, press, search } = await open(
    file(
      "app.ts",
      `import { appOf, scopeExternalsOf, typeWireOf } from "@anywire/core/checked";
      const imports = [scopeExternalsOf<{ user: string }>()("user")];
      export default appOf([typeWireOf({ token: "Session", scope: "scoped", imports, createWith() {} })]);`,
    ),
  );
  expect(await page.getByRole("banner").textContent()).toContain(
    "1 wire · 1 external of each scope · 0 problems",
  );
  await search("user");
  await press("Wires", "user");
  expect(await details.getByRole("definition").first().textContent()).toBe(
    "external of each scope",
  );
  expect(await page.locator("body").innerText()).not.toMatch(/native|moved/);
});
