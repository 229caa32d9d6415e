import { pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import { errorsOf } from "./chromium.js";

/** Opens a page of `anywire graph`, which must log no error and request nothing but itself. */
export async function openGraph(browser, path, height = 480) {
  const url = pathToFileURL(path).href;
  const page = await browser.newPage({ viewport: { width: 1280, height }, offline: true });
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
