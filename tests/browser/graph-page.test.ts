import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { createProject, HOME, manyWires, PRELUDE } from "../../packages/cli/test/support.js";
import { errorsOf, launchChromium } from "./chromium.js";

const browser = await launchChromium();
afterAll(() => browser.close());
const { anywire, file, folder } = createProject();

/** Draws a module and opens the page, which must log no error and request nothing but itself. */
async function open(module, ...flags) {
  expect(await anywire("graph", module, "--out", "page.html", ...flags)).toMatchObject({
    status: 0,
  });
  const url = pathToFileURL(join(folder, "page.html")).href;
  const page = await browser.newPage({ viewport: { width: 1280, height: 480 }, offline: true });
  const mishaps = errorsOf(page);
  page.on("request", (request) => request.url() !== url && mishaps.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(mishaps).toEqual([]);
  });
  await page.goto(url);

  const list = (name) => page.getByRole("list", { name, exact: true });
  const inPicture = (read, argument) => page.locator(".picture").evaluate(read, argument);
  return {
    page,
    details: page.getByRole("complementary"),
    items: (name) => list(name).getByRole("listitem").allTextContents(),
    press: (name, label) => list(name).getByRole("button", { name: label, exact: true }).click(),
    search: (text) => page.getByRole("searchbox").fill(text),
    // Cytoscape draws on a canvas, and keeps its instance on the element.
    drawn: () =>
      inPicture(({ _cyreg }) =>
        _cyreg.cy.nodes().map((node) => node.data("caption").split("\n")[0]),
      ),
    async clickDrawn(label) {
      const position = await inPicture(
        ({ _cyreg }, start) =>
          _cyreg.cy
            .nodes()
            .find((node) => node.data("caption").startsWith(start))
            .renderedPosition(),
        `${label}\n`,
      );
      await page.locator(".picture").click({ position });
    },
  };
}

test("migrated sprotty can be searched and followed", async () => {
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
  if (process.env.GRAPH_SCREENSHOT) await page.screenshot({ path: process.env.GRAPH_SCREENSHOT });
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
